#include "widgets/panels/truplasma/blink_note.h"

#include "devices/truplasma/blink.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>

#include <algorithm>

namespace widgets::panels::truplasma {

BlinkNote::BlinkNote(const Scope& scope) : m_scope{scope.context, scope.device}
{
    for (const std::size_t part : m_scope.parts()) {
        std::ranges::copy(scope.in(part).findSignals({"blink_on_time_setpoint", "blink_off_time_setpoint"}),
                          std::back_inserter(m_times));
        std::ranges::copy(scope.in(part).findSignals({"blink_mode"}), std::back_inserter(m_modes));
    }
    auto* icon = new IconLabel("info", Tone::Muted, 16);
    QLabel* text = makeParagraph({}, TextRole::Caption);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 2, 0, 0);
    row->addWidget(icon, 0, Qt::AlignTop);
    row->addWidget(text, 1);

    std::vector<devices::SignalId> ids = m_times;
    ids.insert(ids.end(), m_modes.begin(), m_modes.end());
    scope.context.watch(this, scope.device, ids, [this, icon, text] {
        m_state = judge();
        icon->setIcon(m_state.icon, m_state.tone);
        text->setText(m_state.text);
        setStyleProperty(text, "tone", m_state.tone == Tone::Warning ? "warning" : "");
    });
}

State BlinkNote::judge() const
{
    using namespace devices::truplasma;
    const PanelContext& context = m_scope.context;
    std::vector<double> times;
    for (const devices::SignalId id : m_times) {
        if (const auto time = context.intendedValue(id)) {
            times.push_back(*time);
        }
    }
    if (times.size() != 4) {
        return {tr("The blink times can be checked once those of both outputs are known."), "info"};
    }
    const QStringList problems = blinkProblems({times[0], times[1]}, {times[2], times[3]});
    if (problems.isEmpty()) {
        return {tr("With these times the two outputs can take turns."), "ok", Tone::Live};
    }
    const bool typing = std::ranges::any_of(m_times, [&context](auto id) { return context.hasDraft(id); });
    const bool blinking =
        std::ranges::any_of(m_modes, [&context](auto id) { return context.intendedValue(id) != 0.0; });
    if (!typing && !blinking) {
        return {tr("Blink is off. With these times the two outputs could not take turns."), "info"};
    }
    return {tr("Above %1 kW together, the outputs must take turns. %2").arg(blinkOverlapLimit).arg(problems.join(u' ')),
            "warning", Tone::Warning};
}

} // namespace widgets::panels::truplasma
