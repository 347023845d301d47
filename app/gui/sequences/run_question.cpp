#include "app/gui/sequences/run_question.h"

#include "app/gui/sequences/run_view.h"
#include "devices/core/guard.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLabel>
#include <QScrollArea>

#include <algorithm>

namespace app::gui {

using widgets::Question;

namespace {

using devices::CommandId;
using devices::PartId;
using devices::SignalId;

struct RunQuestionText {
    Q_DECLARE_TR_FUNCTIONS(RunQuestion)
};

/// What a sequence's steps do, each thing once.
struct Deeds {
    struct Written {
        int line = 0;
        double lowest = 0;
        double highest = 0;
    };

    std::map<SignalId, Written> writes;
    std::set<CommandId> commands;

    void addWrite(SignalId id, double value, int line)
    {
        Written& written = writes.try_emplace(id, line, value, value).first->second;
        written.lowest = std::min(written.lowest, value);
        written.highest = std::max(written.highest, value);
    }
};

Deeds deedsOf(const service::Sequence& sequence)
{
    Deeds deeds;
    for (const service::Step& step : sequence.steps) {
        if (const auto* ramp = std::get_if<service::Ramp>(&step.instruction)) {
            deeds.addWrite(ramp->signal, ramp->to, step.line);
            deeds.addWrite(ramp->signal, ramp->from.value_or(ramp->to), step.line);
        } else if (const auto* send = std::get_if<service::Send>(&step.instruction)) {
            if (const auto* write = std::get_if<devices::WriteSignal>(&send->actions.front())) {
                deeds.addWrite({send->device, write->signal}, write->value, step.line);
            } else if (const auto* run = std::get_if<devices::RunCommand>(&send->actions.front())) {
                deeds.commands.insert({send->device, run->command});
            }
        }
    }
    return deeds;
}

QString describeWritten(const devices::StationLayout& layout, SignalId id, const Deeds::Written& written)
{
    const devices::SignalInfo& info = layout.info(id);
    const auto exactly = [&info](double value) { return widgets::exactQuantity(info, value); };
    const QString values = written.lowest == written.highest
                               ? exactly(written.highest)
                               : exactly(written.lowest) + QStringLiteral(" \u2026 ") + exactly(written.highest);
    return (widgets::titleOf(layout, id) + ": " + values + u'\n' + info.warning).trimmed();
}

using DeedGroups = std::vector<std::pair<QString, QStringList>>;

DeedGroups describeDeeds(const widgets::PanelContext& context, const service::Sequence& sequence)
{
    const devices::StationLayout& layout = context.layout();
    const Deeds deeds = deedsOf(sequence);
    QStringList switched;
    QStringList given;
    for (const CommandId id : deeds.commands) {
        const devices::CommandInfo& info = layout.info(id);
        if (info.kind == devices::CommandKind::SwitchOn) {
            switched << widgets::titleOf(layout, PartId{id.device, info.part.value_or(0)});
        } else if (info.kind != devices::CommandKind::SwitchOff || !info.needsControl) {
            given << (widgets::titleOf(layout, id) + u'\n' + info.question).trimmed();
        }
    }
    QStringList written;
    for (const auto& [id, values] : deeds.writes) {
        written << describeWritten(layout, id, values);
    }
    QStringList taken;
    QStringList held;
    for (const PartId part : sequence.takenParts()) {
        (context.station().control(part) == devices::Control::Watching ? taken : held)
            << (widgets::titleOf(layout, part) + ": " + layout.info(part).onRelease);
    }
    QStringList warnings = describeByLine(sequence.warnings);
    if (!switched.isEmpty() && QGuiApplication::platformName().startsWith(u"wayland")) {
        warnings << RunQuestionText::tr("This window runs on Wayland itself. If the desktop ends, so does the program, "
                                        "without switching off. Start it with QT_QPA_PLATFORM=xcb to avoid that.");
    }
    DeedGroups groups{{RunQuestionText::tr("Warnings"), warnings},
                      {RunQuestionText::tr("It switches on"), switched},
                      {RunQuestionText::tr("It takes over from you, and releases at its end"), held},
                      {RunQuestionText::tr("It gives these commands"), given},
                      {RunQuestionText::tr("It sets"), written},
                      {RunQuestionText::tr("It takes control, and releases it at its end"), taken}};
    std::erase_if(groups, [](const auto& group) { return group.second.isEmpty(); });
    return groups;
}

/// It scrolls, so that the buttons stay on the screen however much the sequence does.
QWidget* makeDeedList(const DeedGroups& groups)
{
    constexpr QSize largest(420, 360);
    auto* list = new QWidget;
    list->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout(list);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (const auto& [heading, lines] : groups) {
        column->addSpacing(column->isEmpty() ? 0 : 8);
        column->addWidget(widgets::makeParagraph(heading, widgets::TextRole::Strong));
        column->addWidget(widgets::makeParagraph(lines.join(u'\n'), widgets::TextRole::Muted));
    }
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(list);
    area->ensurePolished();
    area->setFixedSize(largest.width(), std::min(largest.height(), list->heightForWidth(largest.width()) + 4));
    return area;
}

} // namespace

std::expected<void, QString> checkAccessLevel(const widgets::PanelContext& context, const service::Sequence& sequence)
{
    devices::AccessLevel needed = context.accessLevel();
    int line = 0;
    for (const auto& [id, written] : deedsOf(sequence).writes) {
        if (context.layout().info(id).level > needed) {
            needed = context.layout().info(id).level;
            line = written.line;
        }
    }
    if (line == 0) {
        return {};
    }
    return std::unexpected(RunQuestionText::tr("Line %1 needs access level %2. Choose it at the top of the window.")
                               .arg(QString::number(line), widgets::titleOf(needed)));
}

Question* makeRunQuestion(widgets::PanelContext& context, QWidget* origin, const service::Sequence& sequence)
{
    const DeedGroups groups = describeDeeds(context, sequence);
    if (groups.empty()) {
        return nullptr;
    }
    auto* question = new Question(origin, widgets::Tone::Warning,
                                  RunQuestionText::tr("Run %1?").arg(QFileInfo(sequence.path).fileName()), {});
    question->addWidget(makeDeedList(groups));
    question->addAcceptButton(RunQuestionText::tr("Run"));
    devices::StationView* station = &context.station();
    QObject::connect(station, &devices::StationView::allOffAnnounced, question, &QDialog::reject);
    QObject::connect(
        station, &devices::StationView::submitted, question,
        [station, question](devices::RequestId /*id*/, const devices::Request& request) {
            // After a take by hand, the list would no longer be the whole truth.
            if (devices::isSwitchOff(station->layout().devices[request.device].description, request.action) ||
                std::holds_alternative<devices::TakeControl>(request.action)) {
                question->reject();
            }
        });
    return question;
}

} // namespace app::gui
