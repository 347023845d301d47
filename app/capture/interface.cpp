#include "app/capture/interface.h"

#include "devices/core/model.h"

namespace app::capture {
namespace {

struct InterfaceText {
    Q_DECLARE_TR_FUNCTIONS(Capture)
};

constexpr QLatin1StringView anyVersion("# Chamberlain capture ");
constexpr QLatin1StringView thisVersion("# Chamberlain capture 1\n");
constexpr QLatin1StringView simulatedMark("# simulated\n");

/// Appends a link of `from`, with its devices.
void adoptLink(devices::StationLayout& to, const devices::StationLayout& from, std::size_t link)
{
    for (const devices::Device* device : from.devicesOn(link)) {
        to.devices.emplace_back(*device).config.link = to.links.size();
    }
    to.links.push_back(from.links[link]);
}

std::expected<devices::StationLayout, QString> stationIn(const Interface& interface, const ParseStation& parse)
{
    const qsizetype start = interface.comment.indexOf(anyVersion);
    if (start < 0 && devices::WireFormat{interface.linkType} == devices::WireFormat::SocketCan) {
        return parse(commentOfBareLink("can"));
    }
    if (start < 0) {
        return std::unexpected(InterfaceText::tr("The capture does not say which devices are on it."));
    }
    const QString text = interface.comment.sliced(start);
    if (!text.startsWith(thisVersion)) {
        return std::unexpected(InterfaceText::tr("A newer version of Chamberlain has captured it."));
    }
    auto station = parse(text);
    if (station && station->links.size() != 1) {
        return std::unexpected(InterfaceText::tr("The capture's description of it is damaged."));
    }
    return station;
}

} // namespace

QString commentOfBareLink(const QString& kind)
{
    return thisVersion + ("kind = \"" + kind + "\"\n");
}

std::vector<Interface> describeLinks(const devices::StationLayout& layout, bool simulated, const FormatStation& format)
{
    std::vector<Interface> interfaces;
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        const devices::LinkConfig& config = layout.links[link];
        devices::StationLayout alone{.name = layout.name};
        adoptLink(alone, layout, link);
        const devices::LinkDissector* dissector = config.kind->dissector();
        interfaces.push_back(
            {static_cast<std::uint16_t>(dissector != nullptr ? dissector->format() : devices::WireFormat::Serial),
             config.name, config.name + " (" + config.kind->key() + ", " + config.port + u')',
             thisVersion + QString(simulated ? simulatedMark : QLatin1StringView()) + format(alone)});
    }
    return interfaces;
}

CapturedStation restoreStation(const std::vector<Interface>& interfaces, const ParseStation& parse)
{
    CapturedStation captured;
    for (const Interface& interface : interfaces) {
        captured.simulated = captured.simulated || interface.comment.contains(QString(thisVersion) + simulatedMark);
        const auto station = stationIn(interface, parse);
        const QString name = interface.name.isEmpty()
                                 ? InterfaceText::tr("Interface %1").arg(captured.layout.links.size())
                                 : interface.name;
        if (station) {
            captured.layout.name = station->name.isEmpty() ? captured.layout.name : station->name;
            adoptLink(captured.layout, *station, 0);
            captured.layout.links.back().name = name;
        } else {
            captured.layout.links.push_back({.name = name});
            captured.notes << InterfaceText::tr("%1 is shown as bytes only. %2").arg(name, station.error());
        }
    }
    return captured;
}

} // namespace app::capture
