#include "devices/seren/raw_access.h"

namespace devices::seren {
namespace {

namespace dnet = links::devicenet;

class GeneratorRawAccess final : public RawAccess {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    std::vector<RawSpace> spaces(const Device& /*device*/, const LinkConfig& /*link*/) const override
    {
        return {{"attribute",
                 tr("Attribute"),
                 {{"class", tr("Class"), 1, 255},
                  {"instance", tr("Instance"), 0, 255},
                  {"number", tr("Attribute"), 1, 255}},
                 RawFormat::Bytes,
                 dnet::Connection::longestValue}};
    }

    std::optional<QString> usedFor(const Device& /*device*/, const LinkConfig& /*link*/,
                                   const AccessRaw& action) const override
    {
        switch (action.address[0]) {
        case dnet::AssemblyClass:
            return tr("RF on and off, set points and settings");
        case dnet::DeviceNetClass:
        case dnet::ConnectionClass:
            return tr("the connection");
        default:
            return std::nullopt;
        }
    }
};

} // namespace

const RawAccess& rawAccess()
{
    static const GeneratorRawAccess instance;
    return instance;
}

void accessAttribute(DriverHost& host, dnet::Connection& connection, RequestId request, const AccessRaw& action)
{
    const dnet::Attribute attribute{static_cast<quint8>(action.address[0]), static_cast<quint8>(action.address[1]),
                                    static_cast<quint8>(action.address[2])};
    const auto ask = [&connection, request](const QByteArray& body, const RawSteps::Handler& then) {
        connection.askOnce(request, body, [then](const dnet::Response* response) {
            if (response == nullptr) {
                then(std::unexpected(std::nullopt));
            } else if (*response) {
                then(**response);
            } else {
                then(std::unexpected(
                    QCoreApplication::translate("Seren", "The generator refuses: %1.").arg(response->error().text())));
            }
        });
    };
    const auto read = [=](const RawSteps::Handler& then) { ask(dnet::getRequest(attribute), then); };
    const auto write = [=](const QByteArray& data, const RawSteps::Handler& then) {
        ask(dnet::setRequest(attribute, data), then);
    };
    carryOutRaw(host, request, action, {read, write});
}

} // namespace devices::seren
