#include "app/gui/alarms/limits_view.h"

#include "app/alarms/supervisor.h"
#include "app/gui/alarms/limit_dialog.h"
#include "devices/core/values.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QPushButton>

namespace app::gui {
namespace {

enum LimitColumn { LimitPriority, LimitSignal, LimitCondition, LimitValue, LimitHome };

QString qualifiersOf(const alarms::Limit& limit, const devices::StationLayout& layout)
{
    QStringList parts;
    if (limit.delay.count() > 0) {
        parts << LimitsView::tr("delay %1").arg(devices::formatDuration(limit.delay));
    }
    if (limit.hysteresis > 0) {
        const devices::SignalInfo& info = layout.info(limit.signal);
        parts << LimitsView::tr("hysteresis %1").arg(devices::formatQuantity(info, limit.hysteresis));
    }
    if (limit.onlyWhile) {
        parts << LimitsView::tr("only while %1").arg(layout.nameOf(*limit.onlyWhile));
    }
    return parts.join(QStringLiteral(" \u00b7 "));
}

} // namespace

LimitsView::LimitsView(alarms::Supervisor& supervisor, widgets::PanelContext& context,
                       const std::vector<widgets::trend::PlotSignal>& plotSignals)
    : m_supervisor(supervisor),
      m_context(context),
      m_plotSignals(plotSignals),
      m_table(new widgets::alarms::RowTable(
          {{tr("Priority"), 100}, {tr("Signal"), 330}, {tr("Raised when")}, {tr("Now"), 150}, {tr("Set in"), 150}}, 46,
          [this](std::size_t row, int column) { return cell(row, column); })),
      m_change(widgets::trend::makeButton(tr("Change\u2026"), "changeLimit")),
      m_remove(widgets::trend::makeButton(tr("Remove\u2026"), "removeLimit"))
{
    m_table->setObjectName("limitTable");
    m_table->setAccessibleName(tr("Limit alarms"));
    m_table->setPlaceholder(
        tr("A limit alarm watches any signal for a value that is too high, too low or wrong. Add one "
           "here, or as [alarms.NAME] in the station file."));
    QPushButton* add = widgets::trend::makeButton(tr("Add a limit\u2026"), "addLimit");
    add->setProperty("tone", "accent");
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {add, m_change, m_remove}) {
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(8);
    column->addLayout(buttons);
    column->addWidget(m_table, 1);

    connect(add, &QPushButton::clicked, this, [this] { edit(std::nullopt); });
    connect(m_change, &QPushButton::clicked, this, [this] { edit(chosenRow()); });
    connect(m_remove, &QPushButton::clicked, this, &LimitsView::askToRemove);
    connect(m_table, &widgets::alarms::RowTable::rowOpened, m_change, &QPushButton::click);
    connect(m_table, &widgets::alarms::RowTable::selectedRowsChanged, this, &LimitsView::showButtons);
    const auto showRows = [this] {
        const std::size_t count = m_supervisor.limits().size();
        const std::size_t row = count == m_table->rowCount() ? chosenRow().value_or(0) : count - 1;
        m_table->setRows(count, count > 0 ? std::vector{row} : std::vector<std::size_t>());
    };
    connect(&supervisor, &alarms::Supervisor::limitsChanged, this, showRows);
    showRows();
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, m_table->viewport(), qOverload<>(&QWidget::update));
    ticker->start(500);
}

widgets::alarms::Cell LimitsView::cell(std::size_t row, int column) const
{
    const alarms::LimitBook::Item& item = m_supervisor.limits().at(row);
    if (column == LimitHome) {
        return item.fromDialog ? widgets::alarms::Cell{tr("This page")}
                               : widgets::alarms::Cell{tr("Station file"), item.spec.name};
    }
    if (!item.watch) {
        return column == LimitSignal      ? widgets::alarms::Cell{item.spec.value("signal")}
               : column == LimitCondition ? widgets::alarms::Cell{tr("Not watched"), item.watch.error().toString(),
                                                                  "warning", widgets::Tone::Warning}
                                          : widgets::alarms::Cell();
    }
    const alarms::Limit& limit = item.watch->limit();
    const devices::StationLayout& layout = m_context.layout();
    const widgets::State priority = widgets::alarms::stateOf(limit.severity);
    const bool active = item.watch->active();
    switch (column) {
    case LimitPriority:
        return {priority.text, {}, priority.icon, active ? priority.tone : widgets::Tone::Muted, active};
    case LimitSignal:
        return {widgets::titleOf(layout, limit.signal), layout.nameOf(limit.signal)};
    case LimitCondition:
        return {limit.condition, qualifiersOf(limit, layout)};
    default:
        return {presentValue(m_context.station(), limit.signal),
                active ? tr("active") : QString(),
                {},
                active ? priority.tone : widgets::Tone::Neutral,
                active};
    }
}

std::optional<std::size_t> LimitsView::chosenRow() const
{
    const std::vector<std::size_t> rows = m_table->selectedRows();
    return rows.empty() ? std::nullopt : std::optional(rows.front());
}

void LimitsView::showButtons()
{
    std::expected<void, QString> permitted;
    if (const auto row = chosenRow(); !row) {
        permitted = std::unexpected(tr("Select a limit first."));
    } else if (!m_supervisor.limits().at(*row).fromDialog) {
        permitted = std::unexpected(tr("This limit is in the station file. Change it there, or shelve its alarm."));
    }
    widgets::setPermitted(m_context, m_change, permitted);
    widgets::setPermitted(m_context, m_remove, permitted);
}

void LimitsView::edit(std::optional<std::size_t> row)
{
    delete m_dialog.data();
    m_dialog = new LimitDialog(m_supervisor, m_plotSignals,
                               row ? m_supervisor.limits().at(*row).spec : alarms::LimitSpec(), this);
    m_dialog->show();
}

void LimitsView::askToRemove()
{
    const auto row = chosenRow();
    if (!row) {
        return;
    }
    auto* question = new widgets::Question(this, widgets::Tone::Warning, tr("Remove this limit alarm?"), {});
    question->addItem(cell(*row, LimitSignal).text, cell(*row, LimitCondition).text);
    question->addAcceptButton(tr("Remove"));
    connect(question, &QDialog::accepted, this, [this, name = m_supervisor.limits().at(*row).spec.name] {
        m_supervisor.removeLimit(name, QStringLiteral("window"));
    });
    question->show();
}

} // namespace app::gui
