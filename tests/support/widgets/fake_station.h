#pragma once

#include "devices/core/station_view.h"

#include <deque>

namespace tests {

/// A layout with one device on the link "bus".
devices::StationLayout layoutOf(const QString& name, const QString& label, devices::DeviceDescription description);
/// A TruPlasma named "plasma", labelled "Plasma".
devices::StationLayout truPlasmaLayout(const QString& variant = "2x20kW");

struct FakeStationParts {
    devices::StationLayout ownLayout;
    devices::ManualClock manualClock;
};

/// A station without links, whose devices are online. The test plays the device; everything is by full name.
class FakeStation : public FakeStationParts, public devices::StationView {
public:
    explicit FakeStation(devices::StationLayout layout = truPlasmaLayout());

    devices::SignalId id(const QString& name) const { return layout().findSignal(name).value(); }
    devices::CommandId command(const QString& name) const { return layout().findCommand(name).value(); }
    devices::PartId part(const QString& name) const { return layout().findParts(name).at(0); }

    /// An `output_on` also decides its part's output state, as it does in most drivers.
    void set(const QString& name, double value);
    void setText(const QString& name, const QString& text);
    void setQuality(const QString& name, devices::Quality quality);
    void setControl(const QString& name, devices::Control control);
    void setOutput(const QString& name, devices::OutputStatus output);
    /// A loss ends control, as on a real link.
    void setPresence(devices::Presence presence);
    void setAlarms(std::vector<devices::Alarm> alarms);

    /// Ends the oldest open request that is no read. A confirmed write becomes the reading.
    void answer(devices::Outcome outcome = devices::Outcome::Confirmed, const QString& reason = {});

    /// Every request but reads, in the words of a sequence: "set plasma.out1.mode 4", "do plasma.out1.on".
    QStringList sent;
    QStringList reads;

protected:
    void dispatch(devices::RequestId id, const devices::Request& request) override;

private:
    void followFlag(const QString& name, devices::OutputState state);

    std::deque<std::pair<devices::RequestId, devices::Request>> m_open;
};

} // namespace tests
