#pragma once

#include "app/alarms/limit_book.h"
#include "app/alarms/outlook.h"

#include <QTimer>

namespace app::alarms {

/// Keeps the alarm list of a running station: it takes in the alarms of devices and links, watches the limits, and
/// saves the list. It lives on the main thread and never talks to a device, so no flood can hold up a link.
class Supervisor final : public QObject {
    Q_OBJECT
public:
    /// Takes events for the journal.
    using Journal = std::function<void(std::vector<devices::Event>)>;

    /// The station must outlive it. With an empty `statePath` the list is not kept.
    Supervisor(devices::StationView& station, const Settings& settings, const QString& statePath, Journal journal);
    /// Saves the list, and waits for that.
    ~Supervisor() override;

    const devices::StationView& station() const { return m_station; }
    const AlarmList& list() const { return m_list; }
    const std::vector<LimitBook::Item>& limits() const { return m_limits.items(); }

    /// These change the list alone, and send nothing to a device. `origin` goes into the journal.
    void acknowledge(const std::vector<AlarmId>& ids, const QString& origin);
    void shelve(const std::vector<AlarmId>& ids, devices::Duration duration, const QString& origin);
    void unshelve(const std::vector<AlarmId>& ids, const QString& origin);

    /// Replaces the dialog's limit of that name, or adds one if the name is empty.
    std::expected<void, LimitProblem> putLimit(const LimitSpec& spec, const QString& origin);
    void removeLimit(const QString& name, const QString& origin);

    /// Alarms of other parts of the program, which log them themselves. They replace those given before.
    void setProgramAlarms(std::vector<devices::Alarm> alarms);
    /// What only time brings about: shelves end, and the list is saved. A timer calls it every second.
    void tick();

signals:
    void changed();
    void limitsChanged();

private:
    void takeBatch(const devices::Batch& batch);
    void takeEvents(std::vector<const devices::Event*> events);
    void takeOwn(std::vector<const devices::Event*> others = {});
    void reconcile();
    void endAlarm(const devices::Alarm& alarm, devices::UtcTime time);
    void reportStores();
    void act(const std::vector<AlarmId>& ids, const devices::Event& pattern,
             const std::function<bool(const AlarmId&)>& action);
    void noteLimit(const LimitSpec& spec, const QString& text, const QString& origin);
    void announce();
    void save();

    devices::StationView& m_station;
    Journal m_journal;
    AlarmList m_list;
    JsonStore m_store;
    OwnAlarms m_own;
    LimitBook m_limits;
    Outlook m_outlook;
    std::vector<devices::Alarm> m_programAlarms;
    std::uint64_t m_announced = 0;
    std::uint64_t m_saved = 0;
    bool m_stale = true; ///< The station's alarms or states have changed since the list was compared with them.
    QTimer m_ticker;
};

} // namespace app::alarms
