#include "devices/links/serial/serial_link.h"

#include "devices/core/scanning.h"
#include "devices/links/scan/scanners.h"
#include "devices/links/serial/serial_dissector.h"
#include "devices/links/serial/serial_transport.h"

#include <QCoreApplication>

namespace devices::links {
namespace {

struct ListeningText {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)
};

/// Whoever runs a device must poll it within its time-out, so a line that is quiet for longer has no master.
Duration listeningTimeOf(const StationLayout& layout, std::size_t link)
{
    constexpr Duration allowance = 100ms;
    Duration longest{};
    for (const Device* device : layout.devicesOn(link)) {
        // RS-232 has no room for a second master.
        if (device->config.options.find<QString>("interface") != u"rs232") {
            const Fingerprint* known = device->config.model->fingerprint();
            longest = std::max(longest, allowance + (known != nullptr ? known->habits().longestPause : 1s));
        }
    }
    return layout.links[link].options.find<Duration>("listen_time").value_or(longest);
}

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
    std::vector<Option> all = serialOptions();
    all.push_back({"listen_time", OptionType::Time,
                   ListeningText::tr("How long the line must be quiet before the first frame is sent. Without it, a "
                                     "little longer than the devices let a master pause."),
                   std::nullopt, Range{0, 60}});
    return all;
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
                                             *framing(layout, link), listeningTimeOf(layout, link));
}

const SerialLinkKind& serialLink()
{
    static const PlainSerialLink instance;
    return instance;
}

} // namespace devices::links
