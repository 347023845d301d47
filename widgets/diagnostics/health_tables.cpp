#include "widgets/diagnostics/health_tables.h"

#include "devices/core/link_signals.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/health_text.h"

#include <QCoreApplication>
#include <QHeaderView>

#include <array>

namespace widgets::diagnostics {
namespace {

using alarms::Cell;
using alarms::RowTable;
using devices::LinkCounters;
using devices::LinkFigure;

struct TableText {
    Q_DECLARE_TR_FUNCTIONS(widgets::diagnostics::HealthTables)
};

constexpr int healthRowHeight = 25;
constexpr std::size_t mostRowsInView = 10;

struct FigureRow {
    LinkFigure figure;
    std::uint64_t LinkCounters::* counter = nullptr; ///< The bus load has none.
    bool isSymptom = true;
};

constexpr std::array<FigureRow, 9> figureRows{{
    {LinkFigure::Requests, &LinkCounters::requests, false},
    {LinkFigure::Timeouts, &LinkCounters::timeouts},
    {LinkFigure::LateReplies, &LinkCounters::lateReplies},
    {LinkFigure::ChecksumErrors, &LinkCounters::checksumErrors},
    {LinkFigure::CorruptBytes, &LinkCounters::corruptBytes},
    {LinkFigure::ForeignFrames, &LinkCounters::foreignFrames},
    {LinkFigure::Echoes, &LinkCounters::echoes, false},
    {LinkFigure::Reconnects, &LinkCounters::reconnects},
    {LinkFigure::BusLoad, nullptr, false},
}};

Cell noValueCell()
{
    return {.text = QStringLiteral("\u2013"), .tone = Tone::Muted};
}

Cell stateCell(const State& state)
{
    return {.text = state.text, .icon = state.icon, .tone = state.tone, .strong = needsAttention(state.tone)};
}

Cell loadCell(const devices::LinkHealth& health, bool lately)
{
    if (!health.busLoad) {
        return noValueCell();
    }
    return {lately ? TableText::tr("now %1 %").arg(*health.busLoad, 0, 'f', 1)
                   : TableText::tr("peak %1 %").arg(health.peakBusLoad, 0, 'f', 1)};
}

Cell figureCell(const FigureRow& row, const devices::LinkStatus& status, bool lately)
{
    if (!status.health) {
        return noValueCell();
    }
    if (row.counter == nullptr) {
        return loadCell(*status.health, lately);
    }
    const std::uint64_t count = (lately ? status.health->lately : status.counters).*row.counter;
    // The counters that the likely cause rests on stand out.
    if (lately && count > 0 && row.isSymptom && status.health->likelyCause.cause != devices::LinkCause::None) {
        return stateCell({QString::number(count), "warning", Tone::Warning});
    }
    return {.text = QString::number(count), .tone = count == 0 ? Tone::Muted : Tone::Neutral};
}

Cell gapCell(const devices::RuleObservation& rule, std::optional<devices::Duration> gap)
{
    if (!gap) {
        return noValueCell();
    }
    const Tone tone = marginState(devices::marginOf(rule, gap)).tone;
    return {.text = displayTime(*gap), .tone = tone, .strong = needsAttention(tone)};
}

Cell ruleCell(const devices::StationLayout& layout, const devices::RuleObservation& rule, int column)
{
    switch (column) {
    case 0:
        return {titleOf(layout.devices[rule.device]) + ": " + rule.name};
    case 1:
        return {(rule.isDeadline ? QStringLiteral("\u2264 ") : QStringLiteral("\u2265 ")) + displayTime(rule.limit)};
    case 2:
        return gapCell(rule, rule.worst);
    case 3:
        return gapCell(rule, rule.recent);
    default:
        return stateCell(ruleState(rule));
    }
}

Cell deviceCell(const devices::StationView& station, const devices::DeviceHealth& health, int column)
{
    const devices::ReplyTimes& times = health.replyTimes;
    switch (column) {
    case 0:
        return {titleOf(station.layout().devices[health.device])};
    case 1:
        return {QString::number(health.requests)};
    case 2:
        return {QString::number(health.timeouts)};
    case 3:
        return times.count == 0 ? noValueCell() : Cell{displayTime(times.worst)};
    default:
        return stateCell(reachState(station, health));
    }
}

RowTable* makeTrendTable(PanelContext& context, const QString& name, const std::vector<RowTable::Column>& columns,
                         const RowTable::CellSource& cells,
                         const std::function<std::optional<devices::SignalId>(std::size_t)>& signalOfRow)
{
    auto* table = new RowTable(columns, healthRowHeight, cells);
    table->setObjectName(name);
    table->setAccessibleName(columns.front().title);
    table->addRowButton("trend", TableText::tr("Add to trend (Enter)"));
    QObject::connect(table, &RowTable::rowOpened, table, [&context, signalOfRow](std::size_t row) {
        if (const auto signal = signalOfRow(row)) {
            context.addToTrend(*signal);
        }
    });
    return table;
}

} // namespace

RowTable* makeFigureTable(PanelContext& context, std::size_t link, std::function<std::size_t()> device)
{
    const auto signalOfRow = [&context, device = std::move(device)](std::size_t row) {
        return devices::linkSignal(context.layout(), device(), figureRows.at(row).figure);
    };
    const auto cells = [&context, link, signalOfRow](std::size_t row, int column) {
        if (column > 0) {
            return figureCell(figureRows.at(row), context.station().linkStatus(link), column == 2);
        }
        const auto signal = signalOfRow(row);
        return signal ? Cell{context.layout().info(*signal).label} : Cell();
    };
    return makeTrendTable(
        context, "linkFigures",
        {{TableText::tr("Figure")}, {TableText::tr("In all"), 110}, {TableText::tr("Last 10 s"), 100}}, cells,
        signalOfRow);
}

std::size_t figureRowCount()
{
    return figureRows.size();
}

RowTable* makeRuleTable(PanelContext& context, std::size_t link)
{
    // A link that stops has no rules any more, and a hidden table learns of that only when it is shown.
    const auto ruleAt = [&context, link](std::size_t row) {
        const std::vector<devices::RuleObservation>& rules = context.station().linkStatus(link).rules;
        return row < rules.size() ? &rules[row] : nullptr;
    };
    return makeTrendTable(
        context, "timingRules",
        {{TableText::tr("Timing rule")},
         {TableText::tr("Limit"), 90},
         {TableText::tr("Worst"), 100},
         {TableText::tr("Last minute"), 100},
         {TableText::tr("State"), 180}},
        [&context, ruleAt](std::size_t row, int column) {
            return ruleAt(row) != nullptr ? ruleCell(context.layout(), *ruleAt(row), column) : Cell();
        },
        [&context, ruleAt](std::size_t row) {
            return ruleAt(row) != nullptr ? devices::linkSignal(context.layout(), *ruleAt(row)) : std::nullopt;
        });
}

RowTable* makeDeviceTable(PanelContext& context, std::size_t link)
{
    const auto deviceAt = [&context, link](std::size_t row) {
        const auto& health = context.station().linkStatus(link).health;
        return health && row < health->devices.size() ? &health->devices[row] : nullptr;
    };
    return makeTrendTable(
        context, "linkDevices",
        {{TableText::tr("Device")},
         {TableText::tr("Requests"), 90},
         {TableText::tr("Time-outs"), 100},
         {TableText::tr("Worst reply"), 100},
         {TableText::tr("State"), 180}},
        [&context, deviceAt](std::size_t row, int column) {
            return deviceAt(row) != nullptr ? deviceCell(context.station(), *deviceAt(row), column) : Cell();
        },
        [&context, deviceAt](std::size_t row) {
            return deviceAt(row) != nullptr
                       ? devices::linkSignal(context.layout(), deviceAt(row)->device, LinkFigure::ReplyTime)
                       : std::nullopt;
        });
}

void refreshRows(RowTable& table, std::size_t rows)
{
    std::vector<std::size_t> selected = table.selectedRows();
    std::erase_if(selected, [rows](std::size_t row) { return row >= rows; });
    table.setRows(rows, selected);
    table.ensurePolished();
    const auto inView = static_cast<int>(std::min(rows, mostRowsInView));
    table.setFixedHeight(table.header()->sizeHint().height() + inView * healthRowHeight + 2 * table.frameWidth());
}

} // namespace widgets::diagnostics
