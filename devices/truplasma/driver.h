#pragma once

#include "devices/truplasma/channel_access.h"
#include "devices/truplasma/output.h"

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

private:
    void observe(Channel channel, double value);

    DriverHost& m_host;
    std::vector<SignalRow> m_rows;
    std::deque<Output> m_outputs;
    ChannelAccess m_channels;
};

} // namespace devices::truplasma
