#pragma once

#include "app/alarms/alarm_list.h"
#include "app/alarms/json_store.h"
#include "app/alarms/limit_watch.h"
#include "app/alarms/own_alarms.h"
#include "devices/core/station_view.h"

namespace app::alarms {

/// The limit alarms of a running station: those of its file, and those of the dialog with the file they are kept in.
class LimitBook {
    Q_DECLARE_TR_FUNCTIONS(LimitBook)
public:
    struct Item {
        LimitSpec spec;
        bool fromDialog = false;
        /// A limit of the dialog may name a signal that the station has lost since. It is kept, and warned of.
        std::expected<LimitWatch, LimitProblem> watch;

        QString key() const { return (fromDialog ? "dialog:" : "limit:") + spec.name.toLower(); }
    };

    /// Raises its alarms in `own`. `before` tells which were active in the last run.
    LimitBook(const devices::StationView& station, const Settings& settings, OwnAlarms& own, const AlarmList& before);

    const std::vector<Item>& items() const { return m_items; }
    QString storeProblem() const { return m_store.problem(); }

    /// Every sample counts, however late it is handed over.
    void take(const std::vector<devices::Sample>& samples);
    /// Replaces the dialog's limit of that name, or adds one if the name is empty. Returns its name.
    std::expected<QString, LimitProblem> put(LimitSpec spec);
    /// False if the dialog has none of that name.
    bool remove(const QString& name);

private:
    void add(const LimitSpec& spec, bool fromDialog, const AlarmList* before);
    std::vector<Item>::iterator findInDialog(const QString& name);
    void report(const Item& item, bool wasActive, devices::UtcTime time);
    void index();
    void save();

    const devices::StationView& m_station;
    OwnAlarms& m_own;
    std::vector<LimitSpec> m_loaded;
    JsonStore m_store;
    std::vector<Item> m_items;
    std::multimap<devices::SignalId, std::size_t> m_bySignal;
};

/// Whether it is a limit alarm, which no device can reset.
bool isLimitAlarm(const devices::Alarm& alarm);

} // namespace app::alarms
