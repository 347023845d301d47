#pragma once

#include "devices/core/station_view.h"
#include "widgets/controls/theme.h"

#include <QTimer>

#include <map>
#include <set>

namespace widgets {

/// What every control needs: the station, the access level, and the window's services. It outlives the controls.
/// Its requests go out at once; operations.h has the ones that ask the user first.
class PanelContext : public QObject {
    Q_OBJECT
public:
    using ResultHandler = devices::StationView::ResultHandler;

    explicit PanelContext(devices::StationView& station, QObject* parent = nullptr);

    devices::StationView& station() const { return m_station; }
    const devices::StationLayout& layout() const { return m_station.layout(); }

    devices::AccessLevel accessLevel() const { return m_level; }
    void setAccessLevel(devices::AccessLevel level);
    /// Why the user cannot write this signal now.
    std::expected<void, QString> permitsWriting(devices::SignalId id) const;

    /// Calls `refresh` now, and again when one of `ids` changes (every second while it is missing), or the device's
    /// status, its running commands or the access level do. Nothing is called while `widget` is hidden; it catches up
    /// when shown, and then has its settings read if they have no reading yet.
    void watch(QWidget* widget, std::size_t device, std::vector<devices::SignalId> ids, std::function<void()> refresh);

    /// The number being typed for a signal, so that a preview or a check can follow it. Watchers hear of it.
    void setDraft(devices::SignalId id, std::optional<double> value);
    bool hasDraft(devices::SignalId id) const { return m_drafts.contains(id); }
    /// The draft if there is one, or else the reading.
    std::optional<double> intendedValue(devices::SignalId id) const;

    /// Submits the action in the window's name. A failure becomes a notice that starts with `subject`.
    void send(std::size_t device, const devices::Action& action, const QString& subject, ResultHandler done = {});
    /// Writes `first` one by one, then runs the command. A failed write ends it, and so does a switch-off.
    void run(devices::CommandId command, std::vector<devices::WriteSignal> first = {}, ResultHandler done = {});
    bool isRunning(devices::CommandId command) const { return m_running.contains(command); }

    void addToTrend(devices::SignalId id) { emit trendRequested(id); }
    void openWindow(devices::PartId part) { emit windowRequested(part); }
    /// A passing message that needs no answer.
    void notify(Tone tone, const QString& text) { emit noticed(tone, text); }

signals:
    void accessLevelChanged();
    void trendRequested(devices::SignalId id);
    void windowRequested(devices::PartId part);
    void noticed(widgets::Tone tone, const QString& text);
    /// A switch-off has overruled this switch-on, be it running or still a question.
    void switchOnCancelled(devices::CommandId command);
    /// Something that a watcher may care for has changed.
    void changed();

private:
    class Watcher;
    using Stamp = std::uint64_t;

    struct Seen {
        std::optional<devices::Sample> sample;
        Stamp stamp = 0;
    };

    void takeIn(const devices::Batch& batch);
    void ageMissingValues();
    void touchDevice(std::size_t device);
    void readIfUnread(devices::SignalId id);
    void cancelSwitchOn(std::size_t device, std::optional<std::size_t> part);
    void continueRun(devices::CommandId command, Stamp run, std::vector<devices::WriteSignal> writes,
                     ResultHandler done);
    void reportFailure(const QString& subject, const devices::Result& result);

    devices::StationView& m_station;
    devices::AccessLevel m_level = devices::AccessLevel::Standard;
    Stamp m_stamp = 0;
    std::vector<std::vector<Seen>> m_seen;
    std::vector<Stamp> m_deviceStamps;
    std::map<devices::SignalId, double> m_drafts;
    std::map<devices::CommandId, Stamp> m_running;
    std::set<devices::SignalId> m_requested;
    QTimer m_ageing;
};

/// One device, or one of its parts, in which a panel looks things up by key. What an interface lacks is not found.
struct Scope {
    PanelContext& context;
    std::size_t device = 0;
    std::optional<std::size_t> part;

    const devices::DeviceDescription& description() const { return context.layout().devices[device].description; }
    Scope in(std::size_t index) const { return {context, device, index}; }
    /// Its own part, or else all of them.
    std::vector<std::size_t> parts() const;

    /// "voltage" finds "out1.voltage" in that part, or else the device's own "voltage".
    std::optional<devices::SignalId> findSignal(const QString& name) const;
    std::vector<devices::SignalId> findSignals(const QStringList& names) const;
    std::optional<devices::CommandId> findCommand(const QString& name) const;
    /// None if the signal is absent or has no value now.
    std::optional<double> number(const QString& name) const;
    std::optional<bool> flag(const QString& name) const;
    /// False for a part that the description lists and this unit lacks, which its `output_on` tells.
    bool isFitted() const;
};

} // namespace widgets
