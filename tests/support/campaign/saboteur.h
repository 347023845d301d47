#pragma once

#include "devices/core/link.h"
#include "tests/support/campaign/tally.h"

namespace tests::campaign {

/// Makes the program break a rule, from around a link: at its requests, its transport and its batches. As it stands,
/// it passes everything on.
class Saboteur {
public:
    virtual ~Saboteur() = default;

    virtual void submit(devices::Link& link, devices::RequestId id, const devices::Request& request)
    {
        link.submit(id, request);
    }
    /// Before each step.
    virtual void meddle(devices::Link& /*link*/, devices::MonoTime /*now*/) {}
    virtual void send(devices::Transport& transport, const devices::Message& message) { transport.send(message); }
    virtual void receive(devices::Transport::Listener& link, const devices::Message& message)
    {
        link.received(message);
    }
    virtual devices::Duration turnaround(devices::Duration needed) const { return needed; }
    virtual void report(devices::Batch& /*batch*/) {}

    /// Puts it between a link and its transport.
    std::unique_ptr<devices::Transport> wrap(std::unique_ptr<devices::Transport> transport);
};

/// A way to break a rule, which the campaign must notice.
struct Sabotage {
    const char* name;
    Rule rule;
    const char* device;
    std::function<std::unique_ptr<Saboteur>(const devices::DeviceDescription&)> make;
};

const std::vector<Sabotage>& sabotages();

} // namespace tests::campaign
