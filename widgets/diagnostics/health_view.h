#pragma once

#include "widgets/controls/panel_context.h"

#include <QScrollArea>

namespace widgets::alarms {
class RowTable;
}

namespace widgets::diagnostics {

class CauseCard;
class ReplyHistogram;

/// The health of one link: its likely cause, counters, reply times, devices and timing rules. It rests while hidden.
class HealthView : public QScrollArea {
    Q_OBJECT
public:
    /// The link must have a device.
    HealthView(PanelContext& context, std::size_t link);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showReplyTimes();
    /// Its place on the link: the selected one, or else the first that is sick.
    std::size_t chosenDevice() const;

    const devices::StationView& m_station;
    std::size_t m_link;
    std::vector<std::size_t> m_devices;
    CauseCard* m_cause;
    alarms::RowTable* m_deviceTable;
    alarms::RowTable* m_figures;
    ReplyHistogram* m_histogram;
    alarms::RowTable* m_rules;
};

} // namespace widgets::diagnostics
