#pragma once

#include "devices/core/link.h"
#include "devices/core/model.h"
#include "devices/core/station_view.h"
#include "tests/printers.h"

namespace tests {

/// "0C F3 00" as bytes.
QByteArray hex(const char* text);

struct DeviceSpec {
    QString name;
    const devices::DeviceModel* model = nullptr;
    int address = 0;
    devices::Options options;
    std::optional<devices::Duration> poll;
    bool readOnly = false;
};

/// A station with one link, "line", whose omitted options are filled in as the station file would.
devices::StationLayout oneLinkLayout(const devices::LinkKind& kind, const std::vector<DeviceSpec>& specs,
                                     devices::Options linkOptions = {}, const QString& port = "/dev/rig");

/// Runs a real Link, with its real drivers, on a manual clock: hours pass in seconds, and every run is the same.
/// A subclass supplies the transport and whatever is at its other end.
class LinkRig : private devices::BatchSink {
public:
    explicit LinkRig(devices::StationLayout station);
    ~LinkRig() override;

    devices::ManualClock clock;
    const devices::StationLayout layout;
    std::vector<devices::Sample> samples; ///< All that were delivered, while keepSamples is true.
    std::vector<devices::Event> events;
    std::vector<devices::WireRecord> wire; ///< All that crossed the link, while keepWire is true.
    bool keepWire = false;
    bool keepSamples = true;
    bool mainThreadAlive = true;

    void runFor(devices::Duration duration);
    /// False if the condition has not come true within the time.
    bool runUntil(const std::function<bool()>& condition, devices::Duration patience = std::chrono::seconds(20));

    /// These return at once. Names are full ones: "plasma.out1.on".
    devices::RequestId startTake(const QString& part, const std::map<QString, double>& setpoints = {});
    devices::RequestId startRelease(const QString& part);
    devices::RequestId startSet(const QString& signal, double value);
    devices::RequestId startRun(const QString& command);
    devices::RequestId start(std::size_t device, const devices::Action& action);
    std::optional<devices::Result> resultOf(devices::RequestId id) const;
    /// Runs until the request has its result, and throws if it never gets one.
    devices::Result await(devices::RequestId id);

    devices::Result take(const QString& part, const std::map<QString, double>& setpoints = {})
    {
        return await(startTake(part, setpoints));
    }
    devices::Result release(const QString& part) { return await(startRelease(part)); }
    devices::Result set(const QString& signal, double value) { return await(startSet(signal, value)); }
    devices::Result run(const QString& command) { return await(startRun(command)); }
    /// Reads it afresh.
    std::optional<double> read(const QString& signal);

    devices::SignalId id(const QString& signal) const { return layout.findSignal(signal).value(); }
    std::optional<double> value(const QString& signal) const { return view().reading(id(signal)).number(); }
    std::optional<devices::Quality> quality(const QString& signal) const;
    std::vector<devices::Sample> samplesOf(const QString& signal) const;
    devices::Control control(const QString& part) const { return view().control(layout.findParts(part).at(0)); }
    devices::Presence presence(const QString& device) const;
    /// The texts of the active alarms, a line each.
    std::string alarms() const;

    const devices::StationView& view() const { return *m_view; }
    devices::Link& link() { return *m_link; }

protected:
    void connect(std::unique_ptr<devices::Transport> transport);
    /// For the subclass's destructor, if the transport refers to its members.
    void disconnect() { m_link.reset(); }
    /// Brings the far end up to the clock and delivers what has arrived.
    virtual void advanceFarEnd() = 0;
    virtual std::optional<devices::MonoTime> nextArrival() const = 0;

private:
    class View;

    void deliver(const devices::Batch& batch) override;

    std::unique_ptr<devices::StationView> m_view;
    std::unique_ptr<devices::Link> m_link;
    std::map<devices::RequestId, devices::Result> m_results;
    bool m_woken = false;
};

} // namespace tests
