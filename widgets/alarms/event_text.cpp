#include "widgets/alarms/event_text.h"

#include <QCoreApplication>

namespace widgets::alarms {
namespace {

using devices::EventKind;

struct EventText {
    Q_DECLARE_TR_FUNCTIONS(widgets::Journal)
};

QString controlText(const QString& change)
{
    if (change.startsWith(u"take")) {
        return (EventText::tr("Take control") + change.sliced(4)).trimmed();
    }
    return change == u"release" ? EventText::tr("Release control")
           : change == u"lost"  ? EventText::tr("Control lost")
                                : change;
}

} // namespace

State kindOf(const devices::Event& event)
{
    const bool failed = (event.outcome && event.outcome != devices::Outcome::Confirmed) || event.newValue == u"lost";
    const Tone tone = failed ? Tone::Warning : Tone::Neutral;
    switch (event.kind) {
    case EventKind::AlarmRaised:
        return {EventText::tr("Raised"), "alarm", Tone::Alarm};
    case EventKind::AlarmCleared:
        return {EventText::tr("Returned"), "ok", Tone::Neutral};
    case EventKind::AlarmAcknowledged:
        return {EventText::tr("Acknowledged"), "eye", Tone::Neutral};
    case EventKind::AlarmShelved:
        return {event.newValue == u"ended" ? EventText::tr("Unshelved") : EventText::tr("Shelved"), "wait",
                Tone::Neutral};
    case EventKind::Write:
        return {EventText::tr("Write"), "sliders", tone};
    case EventKind::Command:
        return {EventText::tr("Command"), "power", tone};
    case EventKind::Control:
        return {EventText::tr("Control"), "lock", tone};
    case EventKind::Link:
        return {EventText::tr("Link"), failed || event.newValue == u"disconnected" ? "unplugged" : "link", tone};
    case EventKind::Note:
        break;
    }
    return {EventText::tr("Note"), "info", Tone::Neutral};
}

QString detailsOf(const devices::Event& event)
{
    QStringList parts;
    if (event.kind == EventKind::Write) {
        parts << (event.oldValue + QStringLiteral(" \u2192 ") + event.newValue).trimmed();
    } else if (event.kind == EventKind::Control) {
        parts << controlText(event.newValue);
    } else if (event.kind == EventKind::AlarmShelved && event.newValue != u"ended") {
        parts << EventText::tr("For %1").arg(event.newValue);
    }
    if (event.outcome) {
        parts << (event.outcome == devices::Outcome::Confirmed ? EventText::tr("confirmed")
                  : event.outcome == devices::Outcome::Refused ? EventText::tr("refused")
                                                               : EventText::tr("not confirmed"));
    }
    parts << event.text;
    parts.removeAll(QString());
    return parts.join(QStringLiteral(" \u00b7 "));
}

} // namespace widgets::alarms
