#pragma once

#include "devices/core/station_view.h"

#include <deque>

namespace app::service {

/// A station whose requests wait until the test answers them.
class ScriptedStation final : public devices::StationView {
public:
    using StationView::StationView;

    /// Each request so far, as a sequence would write it; a read is "read NAME".
    std::vector<std::string> asked;
    std::vector<std::string> origins;

    bool waiting() const { return !m_waiting.empty(); }
    /// Answers the oldest request, and changes control to match.
    void answer(devices::Outcome outcome = devices::Outcome::Confirmed, const QString& reason = {});
    /// Answers the oldest request, which is a read, with a sample.
    void answerRead(double number, devices::Quality quality = devices::Quality::Good);
    void confirmAll();
    void poll(const QString& name, const std::vector<double>& numbers,
              devices::Quality quality = devices::Quality::Good);
    /// Of the first output of the first device.
    void setOutput(devices::OutputState state, bool ours = true);
    /// This also ends control.
    void setPresence(std::size_t device, devices::Presence presence);

private:
    void dispatch(devices::RequestId id, const devices::Request& request) override;

    std::deque<std::pair<devices::RequestId, devices::Request>> m_waiting;
};

} // namespace app::service
