#include "widgets/panels/iseg/channel_table.h"

#include "widgets/controls/text.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <cmath>

namespace widgets::panels::iseg {

using namespace devices;

namespace {

constexpr int toneRole = Qt::UserRole;
constexpr int cellMargin = 8;

const std::map<int, QString>& quantityKeys()
{
    static const std::map<int, QString> keys{{ChannelTable::SetVoltage, "voltage_setpoint"},
                                             {ChannelTable::Voltage, "voltage"},
                                             {ChannelTable::Current, "current"},
                                             {ChannelTable::Trip, "current_trip"}};
    return keys;
}

/// Draws in the present theme's colours, and quantities with digits that stand still.
class ChannelDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto tone = static_cast<Tone>(index.data(toneRole).toInt());
        const QRect area = option.rect.adjusted(cellMargin, 0, -cellMargin, 0);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, colors().selected);
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), colors().accent);
        }
        painter->setPen(tone == Tone::Neutral ? colors().text : colors().of(tone));
        painter->setFont(uiFont(13, tone == Tone::Neutral || tone == Tone::Muted ? QFont::Normal : QFont::DemiBold));
        const QFontMetrics metrics = painter->fontMetrics();
        const QString text = metrics.elidedText(index.data().toString(), Qt::ElideRight, area.width());
        const int baseline = area.top() + (area.height() - metrics.height()) / 2 + metrics.ascent();
        if (quantityKeys().contains(index.column())) {
            drawDigits(*painter, QPoint(area.right(), baseline), text);
        } else {
            painter->drawText(area.left(), baseline, text);
        }
        painter->restore();
    }
};

} // namespace

std::vector<std::size_t> fittedChannels(const Scope& scope)
{
    std::vector<std::size_t> parts = scope.parts();
    std::erase_if(parts, [&scope](std::size_t part) {
        const std::optional<Sample>& latest =
            scope.context.station().reading(*scope.in(part).findSignal("voltage")).latest;
        return latest && latest->quality == Quality::NotFitted;
    });
    return parts;
}

CurrentUnit CurrentUnit::of(double amperes)
{
    const double size = std::abs(amperes);
    if (size >= 1e-3) {
        return {"mA", 1e3};
    }
    return size >= 1e-6 || size == 0 ? CurrentUnit{"µA", 1e6} : CurrentUnit{"nA", 1e9};
}

ChannelTable::ChannelTable(const Scope& scope) : m_scope(scope), m_parts(scope.parts()), m_ids(m_parts.size())
{
    setObjectName("channels");
    setAccessibleName(tr("Channels"));
    setColumnCount(Columns);
    setRowCount(static_cast<int>(m_parts.size()));
    setHorizontalHeaderLabels({tr("Ch."), tr("Control"), tr("Output"), tr("Set voltage"), tr("Voltage"), tr("Current"),
                               tr("Current trip"), tr("Faults")});
    constexpr std::array<int, Columns> widths{40, 88, 92, 92, 92, 96, 96, 80};
    for (int column = 0; column < Columns; ++column) {
        setColumnWidth(column, widths.at(static_cast<std::size_t>(column)));
        horizontalHeaderItem(column)->setTextAlignment(
            (quantityKeys().contains(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
        for (int row = 0; row < rowCount(); ++row) {
            setItem(row, column, new QTableWidgetItem);
        }
    }
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setSectionsClickable(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(22);
    verticalHeader()->setDefaultSectionSize(23);
    setShowGrid(false);
    setSelectionBehavior(SelectRows);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setItemDelegate(new ChannelDelegate(this));

    std::vector<SignalId> watched;
    const std::vector<SignalInfo>& table = scope.description().signalTable;
    for (std::size_t index = 0; index < table.size(); ++index) {
        if (const auto part = std::ranges::find(m_parts, table[index].part); part != m_parts.end()) {
            watched.push_back({scope.device, index});
            m_ids[static_cast<std::size_t>(part - m_parts.begin())][table[index].key.section(u'.', 1)] = watched.back();
        }
    }
    scope.context.watch(this, scope.device, watched, [this] { refresh(); });
    connect(this, &QTableWidget::cellDoubleClicked, this, [this](int row, int column) {
        if (column == Voltage || column == Current) {
            m_scope.context.addToTrend(m_ids[static_cast<std::size_t>(row)].at(quantityKeys().at(column)));
        }
    });
}

std::vector<std::size_t> ChannelTable::selectedChannels() const
{
    std::vector<std::size_t> parts;
    for (int row = 0; row < rowCount(); ++row) {
        if (!isRowHidden(row) && item(row, Channel)->isSelected()) {
            parts.push_back(m_parts[static_cast<std::size_t>(row)]);
        }
    }
    return parts;
}

void ChannelTable::refresh()
{
    for (int row = 0; row < rowCount(); ++row) {
        refreshRow(row);
    }
}

void ChannelTable::refreshRow(int row)
{
    const StationView& station = m_scope.context.station();
    const std::map<QString, SignalId>& ids = m_ids[static_cast<std::size_t>(row)];
    const std::size_t part = m_parts[static_cast<std::size_t>(row)];
    const auto number = [&](const char* key) { return station.reading(ids.at(key)).number(); };
    const std::optional<Sample>& latest = station.reading(ids.at("voltage")).latest;
    setRowHidden(row, latest && latest->quality == Quality::NotFitted);

    showText(row, Channel, QString::number(part), Tone::Neutral);
    const bool held = station.control({m_scope.device, part}) == Control::Held;
    if (station.leftOn({m_scope.device, part})) {
        showText(row, ControlState, tr("Left on"), Tone::Alarm);
    } else if (held) {
        showText(row, ControlState, station.sequenceHas({m_scope.device, part}) ? tr("Sequence") : tr("In control"),
                 Tone::Accent);
    } else {
        showText(row, ControlState, tr("Watching"), Tone::Muted);
    }
    const auto on = number("output_on");
    const OutputStatus output = station.output({m_scope.device, part});
    if (output.state == OutputState::Falling) {
        showText(row, Output, tr("Falling ↓"), Tone::Live);
    } else if (output.state == OutputState::Idle) {
        showText(row, Output, tr("On at 0 V"), Tone::Neutral);
    } else if (!on) {
        showText(row, Output, output.live() ? tr("On") : tr("Unknown"), output.live() ? Tone::Live : Tone::Muted);
    } else if (number("ramping") == 1.0) {
        const bool up = on == 1.0 && number("voltage") <= number("voltage_setpoint");
        showText(row, Output, up ? tr("Ramping ↑") : tr("Ramping ↓"), Tone::Live);
    } else if (on == 1.0) {
        showText(row, Output, tr("On"), Tone::Live);
    } else {
        const bool cut = number("cut_off") == 1.0;
        showText(row, Output, cut ? tr("Cut off") : tr("Off"), cut ? Tone::Warning : Tone::Muted);
    }
    for (const auto& [column, key] : quantityKeys()) {
        showQuantity(row, static_cast<Column>(column), key);
    }
    QStringList faults;
    for (const char* key : {"tripped", "current_limit_exceeded", "voltage_limit_exceeded", "regulation_error",
                            "sum_error", "defective", "input_error"}) {
        if (number(key) == 1.0) {
            faults << station.layout().info(ids.at(key)).label;
        }
    }
    showText(row, Faults, faults.join(u", "), Tone::Alarm);
}

void ChannelTable::showQuantity(int row, Column column, const QString& key)
{
    const StationView& station = m_scope.context.station();
    const SignalId id = m_ids[static_cast<std::size_t>(row)].at(key);
    const auto value = station.reading(id).number();
    if (!value) {
        showText(row, column, missingText(station.reading(id), station.clock().utc()), Tone::Muted);
    } else if (column == Trip && value == 0.0) {
        showText(row, column, tr("none"), Tone::Muted);
    } else if (column == Trip || column == Current) {
        const CurrentUnit unit = CurrentUnit::of(*value);
        showText(row, column, displayQuantity({.unit = unit.symbol, .decimals = 3}, *value * unit.factor),
                 Tone::Neutral);
    } else {
        showText(row, column, displayQuantity(station.layout().info(id), *value), Tone::Neutral);
    }
}

void ChannelTable::showText(int row, Column column, const QString& text, Tone tone)
{
    QTableWidgetItem* cell = item(row, column);
    cell->setText(text);
    cell->setData(toneRole, static_cast<int>(tone));
    if (tone == Tone::Muted || tone == Tone::Alarm || !cell->toolTip().isEmpty()) { // These may not fit.
        cell->setToolTip(text.toHtmlEscaped());
    }
}

} // namespace widgets::panels::iseg
