#include "tests/support/profibus/gateway_rig.h"

#include "devices/links/modbus/rtu_link.h"

namespace tests {
namespace {

class GatewayLink final : public devices::links::SerialLinkKind {
public:
    QString key() const override { return QStringLiteral("modbus-tcp"); }
    const devices::Framing* framing(const devices::StationLayout& /*layout*/, std::size_t /*link*/) const override
    {
        return &devices::links::modbus::rtuFraming();
    }
};

} // namespace

devices::StationLayout gatewayLayout(const std::vector<DeviceSpec>& specs)
{
    static const GatewayLink kind;
    return oneLinkLayout(kind, specs, {{{"baud", std::int64_t{115'200}}}});
}

} // namespace tests
