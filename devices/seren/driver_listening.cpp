#include "devices/seren/driver.h"
#include "devices/seren/readout.h"

namespace devices::seren {
namespace {

using links::devicenet::Channel;
using links::devicenet::Packet;

constexpr Duration longestPollGap = 3s;

class ListeningDriver final : public Driver {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    explicit ListeningDriver(DriverHost& host) : m_host(host), m_readout(host) { host.expectTraffic(longestPollGap); }

    void take(RequestId request, const TakeControl& /*action*/) override { refuse(request); }
    void release(RequestId request, std::size_t /*part*/) override { m_host.finish(request, Outcome::Confirmed); }
    void write(RequestId request, const WriteSignal& /*action*/) override { refuse(request); }
    void run(RequestId request, std::size_t /*command*/) override { refuse(request); }
    bool starting() const override { return m_set == 0; }

    void lost() override
    {
        m_set = 0;
        m_commanded.clear();
    }

    bool overhear(const Message& message) override
    {
        if (message.address != m_host.device().config.address) {
            return false;
        }
        const Packet packet = Packet::of(message);
        for (const Assembly& assembly : assemblies) {
            if (packet.channel == Channel::PollResponse && packet.body.size() == assembly.sizes.response) {
                takeResponse(assembly.set, packet.body);
                return true;
            }
        }
        if (packet.channel != Channel::PollCommand || m_set == 0) {
            return false;
        }
        m_commanded = decodeCommand(m_set, packet.body).value_or(m_commanded);
        // A master goes on polling a dead generator, so only the first poll after a response counts as life.
        return std::exchange(m_responded, false);
    }

private:
    void refuse(RequestId request) { m_host.finish(request, Outcome::Refused, tr("The link only listens.")); }

    void takeResponse(int set, const QByteArray& data)
    {
        m_responded = true;
        if (std::exchange(m_set, set) != set) {
            m_commanded.clear();
            m_readout.showConnection(set, nullptr);
        }
        std::optional<Values> values = decodeResponse(set, data);
        if (!values) {
            m_host.reportOutput(0, OutputState::Unknown);
            m_readout.showNone(Quality::Invalid);
            return;
        }
        if (const auto setpoint = valueOf(m_commanded, activeSetpoint(*values))) {
            values->emplace(activeSetpoint(*values), *setpoint);
        }
        m_host.reportOutput(0, outputOf(*values));
        m_readout.show(*values);
    }

    DriverHost& m_host;
    Readout m_readout;
    int m_set = 0;
    bool m_responded = false;
    Values m_commanded; ///< Has the set point where the response has not.
};

} // namespace

std::unique_ptr<Driver> makeListeningDriver(DriverHost& host)
{
    return std::make_unique<ListeningDriver>(host);
}

} // namespace devices::seren
