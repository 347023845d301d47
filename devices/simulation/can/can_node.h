#pragma once

#include "devices/links/can/can_frame.h"
#include "devices/simulation/simulator.h"

#include <utility>

namespace devices::simulation {

/// A simulator on a CAN bus: it hears every frame, and sends any number of frames at times of its own. While it has
/// the fault "silent" it does neither.
class CanNode : public Simulator {
public:
    struct Sent {
        MonoTime time;
        links::CanFrame frame;
    };

    /// Advances, and takes a frame from the bus.
    void hear(const links::CanFrame& frame, MonoTime now)
    {
        advance(now);
        if (!hasFault(QStringLiteral("silent"))) {
            frameHeard(frame, now);
        }
    }

    /// What it has sent since the last call.
    std::vector<Sent> takeSent() { return std::exchange(m_sent, {}); }
    /// When advance() next has something to send. It is also called at least every 250 ms.
    virtual MonoTime nextEvent() const { return MonoTime::max(); }
    /// The bus does not add it: a node sends its reply at `now + replyDelay()`.
    Duration replyDelay() const override { return 500us; }

protected:
    virtual void frameHeard(const links::CanFrame& frame, MonoTime now) = 0;

    /// The frame goes out at that time, or as soon after it as the bus is free. A node's frames keep their order.
    void send(links::CanFrame frame, MonoTime time)
    {
        if (!hasFault(QStringLiteral("silent"))) {
            m_sent.push_back({time, std::move(frame)});
        }
    }

private:
    std::optional<Message> answer(const Message& /*request*/) final { return std::nullopt; }

    std::vector<Sent> m_sent;
};

} // namespace devices::simulation
