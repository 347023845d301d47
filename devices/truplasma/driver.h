#pragma once

#include "devices/truplasma/serial_listener.h"

namespace devices::truplasma {

/// A TruPlasma on RS-232 or RS-485. It hands each request to the output or to the channel that it concerns.
class SerialDriver final : public Driver {
public:
    explicit SerialDriver(DriverHost& host);

    void take(RequestId request, const TakeControl& action) override;
    void release(RequestId request, std::size_t part) override;
    void write(RequestId request, const WriteSignal& action) override;
    void run(RequestId request, std::size_t command) override;
    void accessRaw(RequestId request, const AccessRaw& action) override;
    void lost() override;
    bool leave(RequestId request) override;
    bool fetch(std::size_t signal) override;
    bool overhearExchange(const Message& request, const Message& reply) override;

private:
    void observe(const ChannelAccess::Target& target, const ChannelAccess::Value& value);
    void exchanged(bool answered);
    bool letGo(RequestId request, int round);
    void identified(const Answer& answer);

    DriverHost& m_host;
    std::vector<SignalRow> m_rows;
    ChannelAccess m_channels;
    std::deque<Output> m_outputs;
    SerialListener m_listener;
};

} // namespace devices::truplasma
