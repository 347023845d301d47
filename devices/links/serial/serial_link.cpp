#include "devices/links/serial/serial_link.h"

#include "devices/links/scan/scanners.h"
#include "devices/links/serial/serial_dissector.h"
#include "devices/links/serial/serial_transport.h"

#include <QCoreApplication>

namespace devices::links {
namespace {

class PlainSerialLink final : public SerialLinkKind {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    QString key() const override { return QStringLiteral("serial"); }
    const LinkDissector* dissector() const override { return &serialDissector(); }
    const LinkScanner* scanner() const override { return serialScanner(); }

    const Framing* framing(const StationLayout& layout, std::size_t link) const override
    {
        const auto devices = layout.devicesOn(link);
        return devices.empty() ? nullptr : devices.front()->config.model->framing();
    }

    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override
    {
        for (const Device* device : layout.devicesOn(link)) {
            if (device->config.model->framing() != framing(layout, link)) {
                return ConfigProblem{"kind",
                                     tr("%1 speaks another protocol than the other devices on this link. Give it "
                                        "a link of its own.")
                                         .arg(device->config.name)};
            }
        }
        return SerialLinkKind::check(layout, link);
    }
};

} // namespace

std::vector<Option> SerialLinkKind::options() const
{
    return serialOptions();
}

std::optional<ConfigProblem> SerialLinkKind::check(const StationLayout& layout, std::size_t link) const
{
    return checkSerialPort(layout.links[link].port);
}

std::unique_ptr<Transport> SerialLinkKind::makeTransport(const StationLayout& layout, std::size_t link) const
{
    return transportOn(makeBytePort(LineSettings::of(layout.links[link])), layout, link);
}

std::unique_ptr<Transport> SerialLinkKind::transportOn(std::unique_ptr<BytePort> port, const StationLayout& layout,
                                                       std::size_t link) const
{
    return std::make_unique<SerialTransport>(std::move(port), LineSettings::of(layout.links[link]),
                                             *framing(layout, link));
}

const SerialLinkKind& serialLink()
{
    static const PlainSerialLink instance;
    return instance;
}

} // namespace devices::links
