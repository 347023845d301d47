#pragma once

#include "devices/core/device_agent.h"

#include <expected>

namespace devices {

/// Like the other checkAction(), but with the state of the link. Beside another master only a switch-off gets through.
/// That is also tried, or kept until the link is up, for a device that is not being heard.
std::expected<void, QString> checkAction(const Device& device, const DeviceStatus& status, const LinkStatus& link,
                                         const Action& action);

/// What becomes of a link's devices and requests while another master has its line. Control ends and nothing is sent,
/// except that a switch-off breaks the silence towards its one device until it has ended. A link that is
/// still listening or connecting is silent too, and keeps a switch-off until the device answers.
class SilentLine {
    Q_DECLARE_TR_FUNCTIONS(Link)

public:
    /// The status and the agents must outlive it.
    SilentLine(const DeviceAgent::Context& context, const LinkStatus& status,
               const std::vector<std::unique_ptr<DeviceAgent>>& agents);

    bool active() const { return !m_cause.isEmpty(); }
    /// Whether a switch-off is waiting or under way.
    bool broken() const { return !m_waiting.empty() || !m_spokenTo.empty(); }

    /// No transaction may be running when it begins.
    void begin(const QString& cause);
    /// The line is ours again, and the devices are connected anew.
    void resume();
    void portClosed(const QString& cause);

    /// Stands in for DeviceAgent::submit() while it is active.
    void submit(DeviceAgent& agent, RequestId id, const Request& request);
    /// For a device that is about to be asked for the first time. True if the request is a switch-off, which then
    /// waits.
    bool keepSwitchOff(DeviceAgent& agent, RequestId id, const Request& request);
    void overheard(const DeviceAgent& agent) { m_heardAt[agent.index()] = m_context.clock.now(); }
    /// Stands in for DeviceAgent::checkPresence() while it is active.
    bool checkPresence(DeviceAgent& agent);
    /// Hands each waiting switch-off to its device once that answers. Its time runs only while the port is open.
    void proceed(bool portIsOpen);
    MonoTime nextTimer() const;

private:
    struct Waiting {
        DeviceAgent* agent = nullptr;
        RequestId id = 0;
        Request request;
        MonoTime until;
    };

    struct Conversation {
        MonoTime began;
        MonoTime busyAt;
    };

    void speakTo(DeviceAgent& agent);
    void turnDown(RequestId id, const Request& request, Outcome outcome, const QString& reason);

    DeviceAgent::Context m_context;
    const LinkStatus& m_status;
    const std::vector<std::unique_ptr<DeviceAgent>>& m_agents;
    QString m_cause;
    std::vector<Waiting> m_waiting;
    std::map<std::size_t, Conversation> m_spokenTo; ///< By device, as is the next.
    std::map<std::size_t, MonoTime> m_heardAt;
};

} // namespace devices
