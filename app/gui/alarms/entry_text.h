#pragma once

// How an entry of the alarm list reads.

#include "app/alarms/alarm_list.h"
#include "widgets/alarms/row_table.h"

namespace devices {
struct StationLayout;
}

namespace app::gui {

enum AlarmColumn { PriorityColumn, TimeColumn, SourceColumn, CauseColumn, StateColumn };

std::vector<widgets::alarms::RowTable::Column> alarmColumns();
widgets::alarms::Cell alarmCell(const alarms::Entry& entry, int column, const devices::StationLayout& layout,
                                devices::UtcTime now);
/// What has happened to it, in sentences.
QString storyOf(const alarms::Entry& entry, devices::UtcTime now);

} // namespace app::gui
