#include "app/gui/snapshots/restore_questions.h"

#include "app/gui/snapshots/difference_table.h"
#include "devices/core/values.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QPlainTextEdit>

namespace app::gui {
namespace {

struct RestoreText {
    Q_DECLARE_TR_FUNCTIONS(RestoreQuestions)
};

QString describeStep(const devices::StationLayout& layout, const snapshots::RestoreStep& step)
{
    const devices::SignalInfo& info = layout.info(step.signal);
    const snapshots::Difference row{layout.devices[step.signal.device].config.name, info.key, info.label, info.unit};
    const auto from = step.from ? std::optional(devices::formatValue(info, *step.from)) : std::nullopt;
    return QStringLiteral("%1:  %2 \u2192 %3")
        .arg(row.name(), shownValue(layout, row, from), shownValue(layout, row, devices::formatValue(info, step.to)));
}

/// It scrolls, so that the buttons below it stay on a small screen.
QWidget* makeLineList(const QStringList& lines, const char* name, int mostLines)
{
    auto* list = new QPlainTextEdit(lines.join(u'\n'));
    list->setObjectName(name);
    list->setReadOnly(true);
    list->setTabChangesFocus(true);
    list->ensurePolished();
    const QFontMetrics font = list->fontMetrics();
    int height = 0;
    for (const QString& line : lines.mid(0, mostLines)) {
        height += font.boundingRect(0, 0, 390, 0, Qt::TextWordWrap, line).height() + 1;
    }
    list->setFixedHeight(std::min(height, mostLines * font.lineSpacing()) + 14);
    return list;
}

} // namespace

void askToRestore(QWidget* origin, const devices::StationView& station,
                  const std::vector<snapshots::RestoreStep>& steps, const QStringList& warnings,
                  std::function<void(bool)> then)
{
    const devices::StationLayout& layout = station.layout();
    QStringList lines;
    QStringList cautions = warnings;
    for (const snapshots::RestoreStep& step : steps) {
        lines << describeStep(layout, step);
        if (const devices::SignalInfo& info = layout.info(step.signal); !info.warning.isEmpty()) {
            cautions << layout.nameOf(step.signal) + ": " + info.warning;
        } else if (info.calibration) {
            cautions
                << RestoreText::tr("%1 is calibration, which belongs to one unit.").arg(layout.nameOf(step.signal));
        }
    }
    cautions += snapshots::remarksOn(station, steps);
    auto* question = new widgets::Question(
        origin, widgets::Tone::Warning, RestoreText::tr("Write these settings?"),
        RestoreText::tr("They are written in this order and read back. The first that fails ends the restore. Nothing "
                        "is switched on or off."));
    question->addWidget(makeLineList(lines, "restoreSteps", 10));
    if (!cautions.isEmpty()) {
        question->addWidget(widgets::makeLabel(RestoreText::tr("Take note"), widgets::TextRole::Strong));
        question->addWidget(makeLineList(cautions, "restoreCautions", 7));
    }
    QCheckBox* save = nullptr;
    QStringList savings;
    for (const devices::CommandId command : snapshots::savesFor(layout, steps)) {
        savings << layout.devices[command.device].config.name + ": " + layout.info(command).help;
    }
    if (!savings.isEmpty()) {
        save = new QCheckBox(RestoreText::tr("Then save, or the values are lost at the next start"));
        save->setObjectName("restoreSave");
        question->addWidget(save);
        question->addWidget(makeLineList(savings, "restoreSavings", 5));
    }
    question->addAcceptButton(RestoreText::tr("Restore"));
    QObject::connect(question, &QDialog::accepted, origin,
                     [save, then = std::move(then)] { then(save != nullptr && save->isChecked()); });
    question->show();
}

void showRestoreReport(QWidget* origin, const devices::StationLayout& layout, const snapshots::RestoreReport& report)
{
    using State = snapshots::StepResult::State;
    auto* notice = new widgets::Question(origin, report.complete() ? widgets::Tone::Accent : widgets::Tone::Alarm,
                                         report.complete() ? RestoreText::tr("The settings are restored")
                                                           : RestoreText::tr("The restore is not complete"),
                                         report.summary(layout));
    const auto addList = [&](const QString& heading, const char* name, std::initializer_list<State> states) {
        QStringList lines;
        for (const snapshots::StepResult& result : report.results) {
            if (std::ranges::count(states, result.state) > 0) {
                lines << (describeStep(layout, result.step) + "  " +
                          (result.state == State::Written ? result.remark : QString()))
                             .trimmed();
            }
        }
        if (!lines.isEmpty()) {
            notice->addWidget(widgets::makeLabel(heading, widgets::TextRole::Strong));
            notice->addWidget(makeLineList(lines, name, 8));
        }
    };
    addList(RestoreText::tr("Written"), "written", {State::Written});
    addList(RestoreText::tr("Sent, but not confirmed"), "unconfirmed", {State::Unknown});
    addList(RestoreText::tr("Not written"), "notWritten", {State::Refused, State::NotWritten});
    notice->show();
}

} // namespace app::gui
