#include "tests/support/campaign/tally.h"

#include <QTextStream>

namespace tests::campaign {

const char* nameOf(Rule rule)
{
    constexpr std::array<const char*, ruleCount> names{
        "1 connecting only watches",
        "2 control is taken explicitly",
        "3 nothing switches on by itself",
        "4 switching off always wins",
        "5 writes are checked and logged",
        "6 a reply is matched to its request",
        "7 a frozen window",
        "8 release and quit",
        "9 the screen tells the truth",
        "deadlines",
        "spacings",
        "hold-offs",
        "periods",
        "order of samples",
    };
    return names.at(static_cast<std::size_t>(rule));
}

QString Tally::text() const
{
    QString all;
    QTextStream out(&all);
    const auto row = [&out](const QString& label, auto value) {
        out << "  " << label.leftJustified(38) << QString::number(value).rightJustified(12) << '\n';
    };
    const auto hours = [](devices::Duration span) { return std::round(devices::toSeconds(span) / 36) / 100; };

    out << "Station\n";
    row("simulated hours", hours(time));
    row("frames sent", framesSent);
    row("frames received", framesReceived);
    out << "Hours by poll\n";
    for (const auto& [poll, span] : polls) {
        row(poll, hours(span));
    }
    out << "Requests\n";
    for (const auto& [outcome, count] : requests) {
        row(outcome, count);
    }
    out << "Outputs switched on\n";
    for (const auto& [device, count] : switchOns) {
        row(device, count);
    }
    out << "Faults\n";
    for (const auto& [fault, count] : faults) {
        row(QString::fromUtf8(QByteArrayView(fault)), count);
    }
    out << "Checks\n";
    for (std::size_t rule = 0; rule < ruleCount; ++rule) {
        row(nameOf(static_cast<Rule>(rule)), checks.at(rule));
    }
    return all;
}

} // namespace tests::campaign
