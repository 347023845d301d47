#pragma once

#include "devices/links/profibus/services.h"
#include "devices/links/profibus/slave.h"
#include "devices/simulation/simulator.h"

#include <QCoreApplication>

namespace devices::simulation {

/// The base of a simulated DP slave, which only turns output images into input images. It plays the slave's bus
/// interface on a `profibus` link, and the gateway on a `modbus-tcp` link. Where the link only listens, or under the
/// fault "plc", it also plays a PLC.
class SimulatedSlave : public Simulator {
    Q_DECLARE_TR_FUNCTIONS(Simulation)

public:
    void advance(MonoTime now) final;
    Duration replyDelay() const final { return 2ms; }
    std::optional<Message> otherMaster(MonoTime now) final;

    /// A PLC has set the slave up before anybody came to listen, and goes on running it.
    void startUnderPlc();
    /// What the PLC sends from now on, in place of the family's own image.
    void setPlcOutputs(std::optional<QByteArray> image) { m_plcImage = std::move(image); }
    /// The output image that the slave, or its gateway, holds.
    const QByteArray& heldOutputs() const { return m_outputs; }
    /// The master that has locked the slave.
    int master() const { return m_master; }
    bool watchdogArmed() const { return m_watchdog.has_value(); }

protected:
    SimulatedSlave(links::profibus::Slave slave, const DeviceConfig& device, const LinkConfig& link);

    virtual void advanceProcess(MonoTime now) = 0;
    /// Takes a whole output image, and returns the whole input image for the next exchange: as in a real slave, a
    /// reply is ready before its request has been looked at.
    virtual QByteArray exchange(const QByteArray& output) = 0;
    /// The input image before any output has arrived.
    virtual QByteArray firstInputs() = 0;
    /// The exchange has ended, by the watchdog or otherwise: the slave's outputs are zero now.
    virtual void outputsCleared(bool byWatchdog) = 0;
    /// What a PLC that runs the plant would send now.
    virtual QByteArray plcOutputs() { return {m_slave.outputSize(), 0}; }
    virtual std::vector<Fault> slaveFaults() const = 0;
    virtual void slaveFaultChanged(const QString& /*key*/, bool /*active*/) {}

    MonoTime now() const { return m_now; }

private:
    using Frame = links::profibus::Frame;
    enum class State { WantsParameters, WantsConfiguration, Exchanging };

    std::vector<Fault> deviceFaults() const final;
    void faultChanged(const QString& key, bool active) final;
    std::optional<Message> answer(const Message& request) final;
    std::optional<Message> answerAsGateway(const Message& request, const links::profibus::GatewayMap& map);
    bool hasPlc() const { return m_hasPlc || hasFault(QStringLiteral("plc")); }
    QByteArray plcImage() { return m_plcImage ? *m_plcImage : plcOutputs(); }
    void runGateway();
    Message serve(const Frame& request);
    void takeParameters(const Frame& request);
    links::profibus::Diagnosis diagnosis() const;
    QByteArray cycle(const QByteArray& output);
    void restart(bool byWatchdog);

    links::profibus::Slave m_slave;
    int m_address;
    std::uint16_t m_ident;
    std::optional<links::profibus::GatewayMap> m_gateway;
    bool m_hasPlc;

    MonoTime m_now;
    State m_state = State::WantsParameters;
    int m_master = links::profibus::nobody;
    unsigned m_faultFlags = 0;
    bool m_diagnosisChanged = false;
    std::optional<Duration> m_watchdog;
    MonoTime m_fedAt;
    std::optional<unsigned> m_lastCount;
    Message m_lastReply;
    std::optional<QByteArray> m_inputs;
    QByteArray m_outputs;
    std::optional<QByteArray> m_plcImage;
    MonoTime m_plcDue;
};

} // namespace devices::simulation
