#pragma once

#include "devices/core/station_view.h"

#include <QAbstractButton>

namespace widgets::alarms {

/// One line that is always in view: the oldest active alarm, or else the oldest warning, and how many more there are.
/// Its owner opens the list when it is clicked.
class AlarmBanner : public QAbstractButton {
    Q_OBJECT
public:
    explicit AlarmBanner(const devices::StationView& station);

    /// As shown, uncut.
    QString message() const;
    QSize sizeHint() const override { return {160, 32}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    const devices::StationView& m_station;
    std::vector<devices::Alarm> m_alarms;
};

} // namespace widgets::alarms
