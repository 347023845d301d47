#include "widgets/controls/all_off.h"

#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>

namespace widgets {

using namespace devices;

namespace {

/// An output that has not fallen by then is listed, although its switch-off may still be confirmed.
constexpr std::chrono::milliseconds promptFall(1500);

/// Collects the outcome. The list opens with its first entry and grows as answers come in.
class AllOffReport {
    Q_DECLARE_TR_FUNCTIONS(widgets::Operations)
public:
    AllOffReport(PanelContext& context, QWidget* window) : m_context(context), m_window(window) {}

    void sent(PartId part)
    {
        m_waiting.insert(part);
        m_anySent = true;
    }

    void answered(PartId part, const Result& result)
    {
        m_waiting.erase(part);
        if (!result.confirmed()) {
            list(part, tr("The switch-off was not confirmed. %1").arg(result.reason));
        } else if (m_context.station().output(part).live()) {
            listAsFalling(part);
        }
        concludeIfDone();
    }

    void listSlowOnes()
    {
        for (const PartId part : m_waiting) {
            listAsFalling(part);
        }
    }

    void beyondReach(PartId part)
    {
        switch (m_context.station().output(part).state) {
        case OutputState::Off:
            break;
        case OutputState::Falling:
            listAsFalling(part);
            break;
        case OutputState::Idle:
            list(part, tr("It is enabled, though without output now, and this program does not control it."));
            break;
        case OutputState::On:
            list(part, tr("It is on, and this program does not control it."));
            break;
        case OutputState::Unknown:
            list(part, tr("Its state is unknown, and this program does not control it."));
        }
    }

    void concludeIfDone()
    {
        if (m_waiting.empty() && m_complete) {
            m_context.notify(Tone::Live, m_anySent ? tr("Every output under control has confirmed the switch-off.")
                                                   : tr("No output is on."));
        }
    }

private:
    void listAsFalling(PartId part)
    {
        if (m_falling.insert(part).second) {
            list(part, tr("Its output has not fallen yet. It is live for as long as its lamp is lit."));
        }
    }

    void list(PartId part, const QString& reason)
    {
        m_complete = false;
        if (!m_list) {
            m_list = new Question(m_window, Tone::Alarm, tr("These outputs may still be on"),
                                  tr("Switch them off at the equipment, or where they are controlled."));
        }
        m_list->addItem(titleOf(m_context.layout(), part), reason);
        m_list->show();
    }

    PanelContext& m_context;
    QPointer<QWidget> m_window;
    QPointer<Question> m_list;
    std::set<PartId> m_waiting;
    std::set<PartId> m_falling;
    bool m_anySent = false;
    bool m_complete = true;
};

} // namespace

void switchAllOutputsOff(PanelContext& context, QWidget* origin)
{
    const auto report = std::make_shared<AllOffReport>(context, origin->window());
    std::vector<PartId> beyondReach;
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        const DeviceDescription& description = context.layout().devices[device].description;
        for (std::size_t index = 0; index < description.parts.size(); ++index) {
            const PartId part{device, index};
            const auto command = description.offCommandOf(index);
            if (!command || !Scope{context, device, index}.isFitted()) {
                continue;
            }
            if (context.station().control(part) == Control::Watching && !context.station().leftOn(part)) {
                beyondReach.push_back(part);
                continue;
            }
            report->sent(part);
            context.run({device, *command}, {},
                        [report, part](const Result& result) { report->answered(part, result); });
        }
    }
    context.station().announceAllOff();
    // Only now, so that building a window delays no switch-off.
    for (const PartId part : beyondReach) {
        report->beyondReach(part);
    }
    report->concludeIfDone();
    QTimer::singleShot(promptFall, &context, [report] { report->listSlowOnes(); });
}

} // namespace widgets
