#include "devices/links/can/can_settings.h"

#include "devices/links/can/slcan.h"
#include "devices/links/can/virtual_can.h"
#include "devices/links/serial/line_settings.h"

#include <QCanBus>
#include <QCoreApplication>

namespace devices::links {
namespace {

struct CanSettingsText {
    Q_DECLARE_TR_FUNCTIONS(CanLink)
};

/// A station file may be checked on another computer than the one it runs on, so Qt's own plugins always pass.
QStringList knownPlugins()
{
    QStringList names{"passthrucan", "peakcan", "slcan",     "socketcan",
                      "systeccan",   "tinycan", "vectorcan", "virtualcan"};
    for (const QString& installed : QCanBus::instance()->plugins()) {
        names << installed;
    }
    names.removeDuplicates();
    return names;
}

CanSettings splitCanPort(const QString& port)
{
    return {.plugin = port.section(u':', 0, 0).trimmed().toLower(), .interfaceName = port.section(u':', 1).trimmed()};
}

} // namespace

CanSettings CanSettings::of(const LinkConfig& link)
{
    CanSettings settings = splitCanPort(link.port);
    settings.bitrate = static_cast<int>(link.options.get<std::int64_t>("bitrate"));
    settings.timeout = link.options.get<Duration>("timeout");
    settings.baud = static_cast<int>(link.options.get<std::int64_t>("baud"));
    settings.silent = link.listensOnly() && !link.options.find<bool>("acknowledge").value_or(false);
    return settings;
}

std::vector<Option> canOptions()
{
    using enum OptionType;
    Option bitrate{"bitrate", Integer, CanSettingsText::tr("Speed of the bus in bit/s."), std::int64_t{125'000}};
    for (const int rate : slcan::bitrates) {
        bitrate.allowed.emplace_back(std::int64_t{rate});
    }
    return {
        bitrate,
        {"timeout", Time, CanSettingsText::tr("How long a device may take to answer, besides the time on the bus."),
         Duration(250ms), Range{0.005, 10}},
        {"baud", Integer, CanSettingsText::tr("Speed of an slcan adapter's serial port in bit/s."),
         std::int64_t{115'200}, Range{300, 12e6}},
        {"listen_only", Flag, CanSettingsText::tr("Show what another master reads, and send nothing."), false},
        {"acknowledge", Flag,
         CanSettingsText::tr(
             "With listen_only, let an slcan adapter acknowledge frames, as one must that cannot be silent."),
         false},
    };
}

std::optional<ConfigProblem> checkCanPort(const QString& port)
{
    const CanSettings settings = splitCanPort(port);
    if (settings.interfaceName.isEmpty()) {
        return ConfigProblem{"port", CanSettingsText::tr("\"%1\" is no CAN port. Write PLUGIN:INTERFACE, such as "
                                                         "\"socketcan:can0\" or \"slcan:/dev/ttyACM0\".")
                                         .arg(port)};
    }
    if (const QStringList known = knownPlugins(); !known.contains(settings.plugin)) {
        return ConfigProblem{"port", CanSettingsText::tr("There is no CAN plugin \"%1\". Write one of these: %2.")
                                         .arg(settings.plugin, known.join(u", "))};
    }
    if (settings.plugin == u"virtualcan" && !virtualcan::parseAddress(settings.interfaceName)) {
        return ConfigProblem{"port", CanSettingsText::tr("\"%1\" is no virtual bus. Write \"virtualcan:can0\" or "
                                                         "\"virtualcan:tcp://host:port/can0\", or can1 for can0.")
                                         .arg(port)};
    }
    return settings.plugin == u"slcan" ? checkSerialPort(settings.interfaceName) : std::nullopt;
}

} // namespace devices::links
