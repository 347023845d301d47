#include "app/alarms/limit.h"

#include "app/text/suggestion.h"
#include "devices/core/values.h"

#include <QCoreApplication>

namespace app::alarms {
namespace {

using namespace std::chrono_literals;
using devices::ValueType;

constexpr devices::Duration longestDelay = 24h;
constexpr qsizetype longestLimitText = 500;

/// Reads one spec. The first problem sticks.
class LimitChecker {
    Q_DECLARE_TR_FUNCTIONS(Limit)
public:
    LimitChecker(const LimitSpec& spec, const devices::StationLayout& layout) : m_spec(spec), m_layout(layout) {}

    std::expected<Limit, LimitProblem> check()
    {
        if (!has("signal")) {
            complain("signal", tr("The alarm has no signal."), tr("\"chamberlain-cli list\" shows every name."));
        } else if (const auto signal = findSignal("signal")) {
            m_limit.name = m_spec.name;
            m_limit.signal = *signal;
            isOrdered(info()) ? readBand() : readMatch();
            readTiming();
            readMessage();
        }
        if (m_problem) {
            return std::unexpected(*m_problem);
        }
        return m_limit;
    }

private:
    bool has(const QString& key) const { return m_spec.values.contains(key); }
    const devices::SignalInfo& info() const { return m_layout.info(m_limit.signal); }
    QString signalName() const { return m_layout.nameOf(m_limit.signal); }

    void complain(const QString& key, const QString& cause, const QString& suggestion = {})
    {
        m_problem = m_problem.value_or(LimitProblem{key, cause, suggestion});
    }

    std::optional<devices::SignalId> findSignal(const QString& key)
    {
        const QString name = m_spec.value(key).trimmed();
        const auto signal = m_layout.findSignal(name);
        if (!signal) {
            QStringList names;
            const auto device = m_layout.findDevice(name.section(u'.', 0, 0)); // A large station has 100,000 names.
            for (const devices::SignalId id : m_layout.allSignals()) {
                if (!device || id.device == *device) {
                    names << m_layout.nameOf(id);
                }
            }
            complain(key, tr("Unknown signal \"%1\".").arg(name),
                     text::suggest(name, names, tr("\"chamberlain-cli list\" shows every name.")));
        }
        return signal;
    }

    std::optional<double> number(const QString& key)
    {
        if (!has(key)) {
            return std::nullopt;
        }
        // A count may be compared with 2.5, and a float must be compared with a float.
        devices::SignalInfo scale = info();
        scale.type = scale.type == ValueType::Integer ? ValueType::Real : scale.type;
        const auto value = devices::parseValue(scale, m_spec.value(key));
        if (!value) {
            complain(key, key + ": " + value.error());
            return std::nullopt;
        }
        return *value;
    }

    QString quantity(double value) const
    {
        devices::SignalInfo scale = info();
        scale.type = scale.type == ValueType::Integer ? ValueType::Real : scale.type;
        return devices::formatQuantity(scale, value);
    }

    void readBand()
    {
        for (const char* key : {"equals", "differs_from"}) {
            if (has(key)) {
                complain(key, tr("%1 is a number.").arg(signalName()), tr("Compare it with above or below."));
            }
        }
        m_limit.above = number("above");
        m_limit.below = number("below");
        m_limit.hysteresis = number("hysteresis").value_or(0);
        const auto& [above, below] = std::tie(m_limit.above, m_limit.below);
        if (m_limit.hysteresis < 0) {
            complain("hysteresis", tr("The hysteresis cannot be negative."));
        }
        if (above && below) {
            if (*below > *above) {
                complain("below", tr("The lower limit lies above the upper one, so every value would raise the alarm."),
                         tr("Swap the two."));
            } else if (*below + m_limit.hysteresis > *above - m_limit.hysteresis) {
                complain("hysteresis", tr("With this hysteresis no value would end the alarm."),
                         tr("It can be half the distance between the limits at most."));
            }
            describe(tr("below %1 or above %2").arg(quantity(*below), quantity(*above)),
                     tr("%1 is outside %2 to %3.").arg(info().label, quantity(*below), quantity(*above)));
        } else if (above) {
            describe(tr("above %1").arg(quantity(*above)), tr("%1 is above %2.").arg(info().label, quantity(*above)));
        } else if (below) {
            describe(tr("below %1").arg(quantity(*below)), tr("%1 is below %2.").arg(info().label, quantity(*below)));
        } else {
            complain("above", tr("The alarm has no limit."), tr("Give a value for above, below, or both."));
        }
    }

    void readMatch()
    {
        for (const char* key : {"above", "below", "hysteresis"}) {
            if (has(key)) {
                complain(key, tr("%1 is not a number.").arg(signalName()),
                         tr("Compare it with equals or differs_from."));
            }
        }
        const bool equal = has("equals");
        if (equal == has("differs_from")) {
            complain("equals", tr("The alarm needs exactly one of equals and differs_from."));
            return;
        }
        const QString key = equal ? "equals" : "differs_from";
        QString shown = m_spec.value(key);
        m_limit.match = {shown, equal};
        if (info().type != ValueType::Text) {
            const double value = number(key).value_or(0);
            if (const auto possible = devices::checkValue(info(), value); !possible) {
                complain(key, key + ": " + possible.error());
            }
            m_limit.match->value = value;
            const auto choice = std::ranges::find(info().choices, value, &devices::Choice::value);
            shown = choice != info().choices.end() ? choice->label : value != 0 ? tr("on") : tr("off");
        }
        describe((equal ? tr("is %1") : tr("is not %1")).arg(shown),
                 (equal ? tr("\"%1\" is %2.") : tr("\"%1\" is not %2.")).arg(info().label, shown));
    }

    void describe(const QString& condition, const QString& sentence)
    {
        m_limit.condition = condition;
        m_limit.text = sentence;
    }

    void readTiming()
    {
        if (has("delay")) {
            const auto delay = devices::parseDuration(m_spec.value("delay"));
            if (!delay) {
                complain("delay", "delay: " + delay.error());
            } else if (*delay > longestDelay) {
                complain("delay", tr("The delay can be %1 at most.").arg(devices::formatDuration(longestDelay)));
            }
            m_limit.delay = delay.value_or(0s);
        }
        m_limit.onlyWhile = has("only_while") ? findSignal("only_while") : std::nullopt;
        if (m_limit.onlyWhile && m_layout.info(*m_limit.onlyWhile).type != ValueType::Flag) {
            complain("only_while", tr("%1 is not a flag.").arg(m_layout.nameOf(*m_limit.onlyWhile)),
                     tr("Name a signal that is on or off, such as an output's output_on."));
        }
    }

    void readMessage()
    {
        const auto severity = has("priority") ? parsePriority(m_spec.value("priority")) : m_limit.severity;
        if (!severity) {
            complain("priority", tr("Unknown priority \"%1\".").arg(m_spec.value("priority")),
                     tr("Write \"alarm\" or \"warning\"."));
        }
        m_limit.severity = severity.value_or(m_limit.severity);
        for (const auto& [key, target] : {std::pair("text", &m_limit.text), std::pair("hint", &m_limit.hint)}) {
            const QString given = m_spec.value(key).simplified();
            if (given.size() > longestLimitText) {
                complain(key, tr("%1 can have %2 characters at most.").arg(key).arg(longestLimitText));
            } else if (!given.isEmpty()) {
                *target = given;
            }
        }
    }

    const LimitSpec& m_spec;
    const devices::StationLayout& m_layout;
    Limit m_limit;
    std::optional<LimitProblem> m_problem;
};

} // namespace

const QStringList& limitKeys()
{
    static const QStringList keys{"signal", "above",      "below",    "equals", "differs_from", "hysteresis",
                                  "delay",  "only_while", "priority", "text",   "hint"};
    return keys;
}

bool Limit::brokenBy(const devices::Sample& sample, bool active) const
{
    if (match) {
        const auto* word = std::get_if<QString>(&match->value);
        return (word != nullptr ? sample.text == *word : sample.number == std::get<double>(match->value)) ==
               match->equal;
    }
    const double margin = active ? hysteresis : 0;
    return (above && sample.number > *above - margin) || (below && sample.number < *below + margin);
}

std::expected<Limit, LimitProblem> checkLimit(const LimitSpec& spec, const devices::StationLayout& layout)
{
    return LimitChecker(spec, layout).check();
}

bool isOrdered(const devices::SignalInfo& info)
{
    return info.type != ValueType::Flag && info.type != ValueType::Choice && info.type != ValueType::Text;
}

QString priorityKey(devices::Severity severity)
{
    return severity == devices::Severity::Alarm ? QStringLiteral("alarm") : QStringLiteral("warning");
}

std::optional<devices::Severity> parsePriority(const QString& key)
{
    for (const devices::Severity severity : {devices::Severity::Alarm, devices::Severity::Warning}) {
        if (key.trimmed().compare(priorityKey(severity), Qt::CaseInsensitive) == 0) {
            return severity;
        }
    }
    return std::nullopt;
}

} // namespace app::alarms
