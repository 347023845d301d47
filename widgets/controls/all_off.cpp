#include "widgets/controls/all_off.h"

#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>

namespace widgets {

using namespace devices;

namespace {

/// A switch-off that has no answer by then is listed, although it may still be confirmed.
constexpr std::chrono::milliseconds promptFall(1500);

/// Follows the outputs until each is off. The list opens with its first entry, and stays true while it is open.
class AllOffReport : public std::enable_shared_from_this<AllOffReport> {
    Q_DECLARE_TR_FUNCTIONS(widgets::Operations)
public:
    AllOffReport(PanelContext& context, QWidget* window) : m_context(context), m_window(window) {}

    void beyondReach(PartId part) { m_outputs[part] = {Progress::NotSent}; }

    void sent(PartId part)
    {
        m_outputs[part] = {Progress::Waiting};
        m_anySent = true;
    }

    void answered(PartId part, const Result& result)
    {
        if (result.confirmed() && !m_context.station().output(part).live()) {
            m_outputs.erase(part);
        } else {
            m_outputs[part] = {result.confirmed() ? Progress::Confirmed : Progress::Failed, result.reason};
        }
        refresh(!result.confirmed());
    }

    void listSlowOnes()
    {
        m_late = true;
        refresh(false);
    }

    /// A list that the user has closed opens again only for an output that it has not named, or if `urgent`.
    void refresh(bool urgent)
    {
        dropWhatIsOff();
        std::map<PartId, QString> items;
        for (const auto& [part, output] : m_outputs) {
            if (output.progress != Progress::Waiting || m_late) {
                items[part] = describe(part, output);
                urgent = m_named.insert(part).second || urgent;
            }
        }
        if (items.empty() && m_list) {
            m_list->reject();
        } else if (!items.empty() && (urgent || (m_list && m_list->isVisible() && items != m_shown))) {
            show(items);
        }
        if (m_outputs.empty() && !std::exchange(m_concluded, true)) {
            m_context.notify(Tone::Live, m_anySent ? tr("Every output under control has confirmed the switch-off.")
                                                   : tr("No output is on."));
        }
    }

private:
    enum class Progress { NotSent, Waiting, Confirmed, Failed };

    struct Output {
        Progress progress = Progress::NotSent;
        QString failure;
        bool seenNotOff = false; ///< Until then, an "off" beside a failure may be an old reading.
    };

    void dropWhatIsOff()
    {
        for (auto entry = m_outputs.begin(); entry != m_outputs.end();) {
            Output& output = entry->second;
            const bool off = m_context.station().output(entry->first).state == OutputState::Off;
            output.seenNotOff = output.seenNotOff || !off;
            const bool doubtful =
                output.progress == Progress::Waiting || (output.progress == Progress::Failed && !output.seenNotOff);
            entry = off && !doubtful ? m_outputs.erase(entry) : std::next(entry);
        }
    }

    QString describe(PartId part, const Output& output) const
    {
        const OutputState state = m_context.station().output(part).state;
        if (output.progress == Progress::Failed) {
            return tr("The switch-off was not confirmed. %1").arg(output.failure);
        }
        if (state == OutputState::Falling) {
            return tr("It is switched off, but its output has not fallen yet.");
        }
        if (output.progress == Progress::Waiting) {
            return tr("The switch-off has not been confirmed yet.");
        }
        if (m_context.station().control(part) != Control::Watching) {
            return tr("It has not been measured as off.");
        }
        if (state == OutputState::Idle) {
            return tr("It is enabled, though without output now, and this program does not control it.");
        }
        return state == OutputState::On ? tr("It is on, and this program does not control it.")
                                        : tr("Its state is unknown, and this program does not control it.");
    }

    void show(const std::map<PartId, QString>& items)
    {
        if (!m_list || !m_list->isVisible()) {
            m_list = new Question(m_window, Tone::Alarm, tr("These outputs may still be on"),
                                  tr("Each stays in this list until it is seen off. If need be, switch it off at the "
                                     "equipment, or where it is controlled."));
            QObject::connect(&m_context.station(), &StationView::deviceStatusChanged, m_list,
                             [self = shared_from_this()] { self->refresh(false); });
        }
        m_list->clearItems();
        for (const auto& [part, text] : items) {
            m_list->addItem(titleOf(m_context.layout(), part), text);
        }
        m_shown = items;
        m_list->show();
    }

    PanelContext& m_context;
    QPointer<QWidget> m_window;
    QPointer<Question> m_list;
    std::map<PartId, Output> m_outputs; ///< Those that are not yet known to be off.
    std::map<PartId, QString> m_shown;
    std::set<PartId> m_named;
    bool m_anySent = false;
    bool m_late = false;
    bool m_concluded = false;
};

} // namespace

void switchAllOutputsOff(PanelContext& context, QWidget* origin)
{
    const auto report = std::make_shared<AllOffReport>(context, origin->window());
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        const DeviceDescription& description = context.layout().devices[device].description;
        for (std::size_t index = 0; index < description.parts.size(); ++index) {
            const PartId part{device, index};
            const auto command = description.offCommandOf(index);
            if (!command || !Scope{context, device, index}.isFitted()) {
                continue;
            }
            if (context.station().control(part) == Control::Watching && !context.station().leftOn(part)) {
                report->beyondReach(part);
                continue;
            }
            report->sent(part);
            context.run({device, *command}, {},
                        [report, part](const Result& result) { report->answered(part, result); });
        }
    }
    context.station().announceAllOff();
    report->refresh(false); // Only now, so that building a window delays no switch-off.
    QTimer::singleShot(promptFall, &context, [report] { report->listSlowOnes(); });
}

} // namespace widgets
