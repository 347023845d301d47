#include "devices/links/serial/line_settings.h"

#include <QCoreApplication>
#include <QUrl>

namespace devices::links {
namespace {

struct LineText {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)
};

} // namespace

LineSettings LineSettings::of(const LinkConfig& link)
{
    const Options& options = link.options;
    const auto& parity = options.get<QString>("parity");
    return {.port = link.port,
            .baud = static_cast<int>(options.get<std::int64_t>("baud")),
            .parity = parity == u"even" ? Parity::Even : (parity == u"odd" ? Parity::Odd : Parity::None),
            .stopBits = static_cast<int>(options.get<std::int64_t>("stop_bits")),
            .timeout = options.get<Duration>("timeout"),
            .dtr = options.get<bool>("dtr"),
            .rts = options.get<bool>("rts"),
            .listensOnly = link.listensOnly()};
}

Duration LineSettings::wireTime(qsizetype characters) const
{
    const int bits = 1 + 8 + (parity == Parity::None ? 0 : 1) + stopBits;
    return (Duration(1s) * characters * bits + Duration(baud - 1)) / baud;
}

std::vector<Option> serialOptions()
{
    using enum OptionType;
    return {
        {"baud", Integer, LineText::tr("Speed of the line in bit/s."), std::int64_t{9600}, Range{300, 12e6}},
        {"parity",
         Text,
         LineText::tr("Parity bit."),
         QString("none"),
         {},
         {QString("none"), QString("even"), QString("odd")}},
        {"stop_bits", Integer, LineText::tr("Number of stop bits."), std::int64_t{1}, Range{1, 2}},
        {"timeout", Time, LineText::tr("How long a device may take to answer, besides the time on the wire."),
         Duration(250ms), Range{0.005, 10}},
        {"dtr", Flag, LineText::tr("Level of the DTR line, which powers some adapters."), true},
        {"rts", Flag, LineText::tr("Level of the RTS line, which powers some adapters."), true},
        {"listen_only", Flag, LineText::tr("Follow another master's traffic, and send nothing."), false},
    };
}

bool isTcpPort(const QString& port)
{
    return port.startsWith(u"tcp://", Qt::CaseInsensitive);
}

std::optional<TcpAddress> parseTcpAddress(const QString& port)
{
    const QUrl url(port, QUrl::StrictMode);
    if (!isTcpPort(port) || !url.isValid() || url.host().isEmpty() || url.port() <= 0 || url.path().size() > 1) {
        return std::nullopt;
    }
    return TcpAddress{url.host(), static_cast<quint16>(url.port())};
}

std::optional<ConfigProblem> checkSerialPort(const QString& port)
{
    if (port.trimmed().isEmpty() ||
        ((port.contains(u"://") || port.startsWith(u"tcp:", Qt::CaseInsensitive)) && !parseTcpAddress(port))) {
        return ConfigProblem{"port", LineText::tr("\"%1\" is no port. Write a device such as \"/dev/ttyUSB0\", "
                                                  "or \"tcp://host:port\" for a serial device server.")
                                         .arg(port)};
    }
    return std::nullopt;
}

} // namespace devices::links
