#pragma once

#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <QObject>
#include <QPointer>

#include <expected>
#include <functional>
#include <set>

namespace devices {

/// The present state of a signal.
struct Reading {
    std::optional<Sample> latest; ///< None until it has been polled once.
    std::optional<Sample> lastGood;

    bool good() const { return latest && latest->good(); }
    /// The number now. Never an earlier one.
    std::optional<double> number() const { return good() ? std::optional(latest->number) : std::nullopt; }
};

/// A running station as the main thread sees it: live values, states and alarms, and the way to send requests.
/// Panels and sequences know nothing else. A subclass connects it to links.
class StationView : public QObject {
    Q_OBJECT
public:
    using ResultHandler = std::function<void(const Result&)>;

    /// The layout and the clock must outlive it.
    StationView(const StationLayout& layout, const Clock& clock, QObject* parent = nullptr);

    const StationLayout& layout() const { return m_layout; }
    const Clock& clock() const { return m_clock; }
    const Reading& reading(SignalId id) const { return m_readings[id.device][id.index]; }
    const DeviceStatus& deviceStatus(std::size_t device) const { return m_devices[device]; }
    const LinkStatus& linkStatus(std::size_t link) const { return m_links[link]; }
    Control control(PartId part) const { return m_devices[part.device].control[part.index]; }
    std::vector<PartId> controlledParts() const;
    OutputStatus output(PartId part) const { return m_devices[part.device].output(part.index); }
    bool leftOn(PartId part) const { return m_devices[part.device].leftOn(part.index); }
    /// Whether a running sequence has the part.
    bool sequenceHas(PartId part) const { return m_sequenceParts.contains(part); }
    /// Alarms before warnings, and the oldest first.
    std::vector<Alarm> alarms() const;

    /// Why this action would be refused now, for a disabled control to say. The link checks again.
    std::expected<void, QString> permits(std::size_t device, const Action& action) const;

    /// `handler` is called once, later, on this thread, after the readings that came with the result are in place;
    /// unless `context` has gone by then.
    RequestId submit(const Request& request, QObject* context = nullptr, ResultHandler handler = {});

    /// Tells whatever acts by itself, such as a sequence, that the user wants every output off and to stay off.
    void announceAllOff() { emit allOffAnnounced(); }

    /// A running sequence says which parts it has. They replace those given before.
    void setSequenceParts(std::set<PartId> parts);

    /// Takes in what the links report.
    void apply(const Batch& batch);
    /// Alarms of the program itself, such as a full disk. They replace those given before.
    void setOwnAlarms(std::vector<Alarm> alarms);

signals:
    /// Holds every sample and event since the last one. Readings and states are already up to date.
    void updated(const devices::Batch& batch);
    void deviceStatusChanged(std::size_t device);
    void alarmsChanged();
    /// The request is already on its way.
    void submitted(devices::RequestId id, const devices::Request& request);
    void allOffAnnounced();
    void sequencePartsChanged();

protected:
    /// Passes the request on. Its result must come back through apply(), and not from within this call.
    virtual void dispatch(RequestId id, const Request& request) = 0;

private:
    struct Waiter {
        QPointer<QObject> context;
        ResultHandler handler;
    };

    const StationLayout& m_layout;
    const Clock& m_clock;
    std::vector<std::vector<Reading>> m_readings;
    std::vector<DeviceStatus> m_devices;
    std::vector<LinkStatus> m_links;
    std::vector<Alarm> m_ownAlarms;
    std::set<PartId> m_sequenceParts;
    std::map<RequestId, Waiter> m_waiters;
    RequestId m_lastRequest = 0;
};

} // namespace devices
