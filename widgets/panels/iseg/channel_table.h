#pragma once

#include "widgets/controls/panel_context.h"

#include <QTableWidget>

namespace widgets::panels::iseg {

/// The channels of the scope that the module has, or may still turn out to have.
std::vector<std::size_t> fittedChannels(const Scope& scope);

/// The unit in which a current reads best.
struct CurrentUnit {
    QString symbol;
    double factor = 1;

    static CurrentUnit of(double amperes);
};

/// A row for each channel, of which any can be selected.
class ChannelTable : public QTableWidget {
    Q_OBJECT

public:
    enum Column { Channel, ControlState, Output, SetVoltage, Voltage, Current, Trip, Faults, Columns };

    explicit ChannelTable(const Scope& scope);

    std::vector<std::size_t> selectedChannels() const;

private:
    void refresh();
    void refreshRow(int row);
    void showQuantity(int row, Column column, const QString& key);
    void showText(int row, Column column, const QString& text, Tone tone);

    Scope m_scope;
    std::vector<std::size_t> m_parts;
    std::vector<std::map<QString, devices::SignalId>> m_ids; ///< Of each row, by key within the channel.
};

} // namespace widgets::panels::iseg
