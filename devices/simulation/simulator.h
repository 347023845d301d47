#pragma once

#include "devices/core/transport.h"
#include "devices/simulation/fault.h"

namespace devices::simulation {

/// A device's side of its protocol and a model of its process. It does no I/O, and is told the time.
class Simulator : public FaultTarget {
public:
    /// Its own faults, and "silent", in which it hears nothing.
    std::vector<Fault> faults() const final;

    /// Runs the process and the device's time-outs up to `now`.
    virtual void advance(MonoTime now) = 0;
    /// Advances, and takes a request from the bus. Nothing if it is for another device or needs no reply.
    std::optional<Message> receive(const Message& request, MonoTime now);
    /// From the end of a request to the start of its reply.
    virtual Duration replyDelay() const = 0;
    /// What another master on the line has to ask this device by now, if there is one.
    virtual std::optional<Message> otherMaster(MonoTime /*now*/) { return std::nullopt; }

protected:
    virtual std::vector<Fault> deviceFaults() const = 0;
    virtual std::optional<Message> answer(const Message& request) = 0;
};

} // namespace devices::simulation
