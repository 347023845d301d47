#pragma once

#include "devices/core/station_view.h"

#include <QScrollArea>

namespace widgets::alarms {

/// Every alarm and warning that is active now, with what to check.
class ActiveAlarms : public QScrollArea {
    Q_OBJECT
public:
    explicit ActiveAlarms(const devices::StationView& station);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    QWidget* makeEntry(const devices::Alarm& alarm) const;

    const devices::StationView& m_station;
};

} // namespace widgets::alarms
