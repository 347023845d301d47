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

    const auto section = [&](const char* title, const auto& counts) {
        out << (counts.empty() ? "" : title);
        for (const auto& [label, count] : counts) {
            row(label, count);
        }
    };

    out << "Station\n";
    row("simulated hours", hours(time));
    if (framesSent > 0) {
        row("frames sent", framesSent);
        row("frames received", framesReceived);
        out << "Hours by poll\n";
    }
    for (const auto& [poll, span] : polls) {
        row(poll, hours(span));
    }
    section("Requests\n", requests);
    section("Outputs switched on\n", switchOns);
    section("Visits\n", visits);
    section("Runs\n", runs);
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
