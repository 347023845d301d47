#include "devices/simulation/profibus/simulated_slave.h"

#include "devices/links/modbus/pdu.h"

namespace devices::simulation {
namespace {

namespace control = links::profibus::control;
using links::profibus::Diagnosis;
using links::profibus::GatewayMap;
using links::profibus::Parameters;
using links::profibus::Sap;

constexpr int plcAddress = 1;
/// It leaves room for several slaves at 9600 bit/s.
constexpr Duration plcPeriod = 240ms;

} // namespace

SimulatedSlave::SimulatedSlave(links::profibus::Slave slave, const DeviceConfig& device, const LinkConfig& link)
    : m_slave(std::move(slave)),
      m_address(device.address),
      m_ident(m_slave.identFor(device)),
      m_gateway(GatewayMap::of(device, m_slave)),
      m_hasPlc(link.listensOnly()),
      m_outputs(m_slave.outputSize(), 0)
{
}

std::vector<Fault> SimulatedSlave::deviceFaults() const
{
    std::vector<Fault> all = slaveFaults();
    all.push_back({"plc", tr("A PLC runs it")});
    if (m_gateway) {
        all.push_back({"gateway_holds", tr("The gateway keeps its outputs when the client falls silent")});
        all.push_back({"off_the_bus", tr("The gateway does not reach it")});
        return all;
    }
    all.insert(all.end(), {{"bus_restart", tr("Its bus interface restarts, once")},
                           {"wrong_ident", tr("It has another ident number")},
                           {"parameter_fault", tr("It rejects the master's parameters")},
                           {"configuration_fault", tr("It rejects the configuration")},
                           {"static_diagnosis", tr("It has no valid data")},
                           {"extended_diagnosis", tr("It reports an extended diagnosis")},
                           {"locked", tr("Another master has locked it")},
                           {"other_master", tr("Another master is on the line")}});
    return all;
}

void SimulatedSlave::faultChanged(const QString& key, bool active)
{
    if (key.endsWith(u"_diagnosis")) {
        m_diagnosisChanged = true;
    } else if (active && QStringList{"bus_restart", "wrong_ident", "parameter_fault", "configuration_fault", "locked",
                                     "off_the_bus"}
                             .contains(key)) {
        restart(key == u"off_the_bus" && m_watchdog);
    }
    slaveFaultChanged(key, active);
}

void SimulatedSlave::startUnderPlc()
{
    setFault(QStringLiteral("plc"), true);
    m_state = State::Exchanging;
    m_master = plcAddress;
    m_watchdog.reset();
    cycle(plcImage());
}

void SimulatedSlave::advance(MonoTime now)
{
    const bool fedByGateway = m_gateway && (hasPlc() || hasFault("gateway_holds"));
    m_fedAt = fedByGateway ? now : m_fedAt;
    if (m_state == State::Exchanging && m_watchdog && now > m_fedAt + *m_watchdog) {
        m_now = std::max(m_now, m_fedAt + *m_watchdog);
        advanceProcess(m_now);
        restart(true);
        m_outputs.fill(0);
    }
    m_now = now;
    advanceProcess(now);
    if (m_gateway && hasPlc() && now >= m_plcDue) {
        m_plcDue = now + plcPeriod;
        m_outputs = plcImage();
        runGateway();
        if (m_state == State::Exchanging) {
            cycle(m_outputs);
        }
    }
}

void SimulatedSlave::restart(bool byWatchdog)
{
    m_master = links::profibus::nobody;
    m_lastCount.reset();
    m_inputs.reset();
    m_watchdog.reset();
    if (!m_gateway) {
        m_outputs.fill(0);
    }
    if (std::exchange(m_state, State::WantsParameters) == State::Exchanging) {
        outputsCleared(byWatchdog);
    }
}

QByteArray SimulatedSlave::cycle(const QByteArray& output)
{
    QByteArray inputs = m_inputs ? *m_inputs : firstInputs();
    m_outputs = output;
    m_inputs = exchange(output);
    return inputs;
}

std::optional<Message> SimulatedSlave::answer(const Message& request)
{
    if (request.address != m_address) {
        return std::nullopt;
    }
    if (m_gateway) {
        return answerAsGateway(request, *m_gateway);
    }
    const auto frame = Frame::from(request);
    if (!frame || !frame->isRequest()) {
        return std::nullopt;
    }
    if (frame->function() == control::status) {
        return Frame{frame->source, m_address, control::ok}.toMessage();
    }
    m_fedAt = frame->source == m_master || m_master == links::profibus::nobody ? m_now : m_fedAt;
    const unsigned count = frame->control & control::countBit;
    if ((frame->control & control::countValid) == 0 || m_lastCount != count) { // Otherwise it is a repetition.
        m_lastReply = serve(*frame);
        m_lastCount = count;
    }
    return m_lastReply;
}

Message SimulatedSlave::serve(const Frame& request)
{
    const auto reply = [&](unsigned function, const QByteArray& data) {
        return Frame{request.source, m_address, function, data.isEmpty() ? Sap::None : request.sap, data}.toMessage();
    };
    const bool fromMaster = request.source == m_master;
    switch (request.sap) {
    case Sap::Diagnosis:
        m_diagnosisChanged = false;
        return reply(control::data, diagnosis().toBytes());
    case Sap::ReadOutputs:
        return m_state == State::Exchanging ? reply(control::data, m_outputs) : reply(control::notActive, {});
    case Sap::GetConfiguration:
        return reply(control::data, m_slave.configuration);
    case Sap::Parameters:
        takeParameters(request);
        return {m_address, {}};
    case Sap::CheckConfiguration:
        if (fromMaster && request.data == m_slave.configuration && !hasFault("configuration_fault")) {
            m_state = State::Exchanging;
        } else if (fromMaster) {
            restart(false);
            m_faultFlags = Diagnosis::ConfigurationFault;
        }
        return {m_address, {}};
    case Sap::None:
        if (fromMaster && m_state == State::Exchanging && request.data.size() == m_slave.outputSize()) {
            return reply(m_diagnosisChanged ? control::dataAndDiagnosis : control::data, cycle(request.data));
        }
        break;
    }
    return reply(control::notActive, {});
}

void SimulatedSlave::takeParameters(const Frame& request)
{
    if (hasFault("locked") || (m_master != links::profibus::nobody && m_master != request.source)) {
        return;
    }
    const auto parameters = Parameters::from(request.data);
    const bool sound = parameters && parameters->ident == diagnosis().ident && !hasFault("parameter_fault");
    if (sound && parameters->lock && m_state == State::Exchanging) { // The exchange goes on.
        m_watchdog = parameters->watchdog;
        return;
    }
    restart(false);
    m_faultFlags = sound ? 0 : Diagnosis::ParameterFault;
    if (sound && parameters->lock) {
        m_state = State::WantsConfiguration;
        m_master = request.source;
        m_watchdog = parameters->watchdog;
    }
}

Diagnosis SimulatedSlave::diagnosis() const
{
    const auto flag = [](bool set, unsigned bit) { return set ? bit : 0U; };
    const bool extended = hasFault("extended_diagnosis");
    return {Diagnosis::Always | m_faultFlags | flag(m_state != State::Exchanging, Diagnosis::NotReady) |
                flag(m_state == State::WantsParameters, Diagnosis::WantsParameters) |
                flag(m_watchdog.has_value(), Diagnosis::WatchdogOn) |
                flag(hasFault("static_diagnosis"), Diagnosis::Static) | flag(extended, Diagnosis::Extended),
            hasFault("locked") ? plcAddress : m_master,
            static_cast<std::uint16_t>(hasFault("wrong_ident") ? m_ident + 1 : m_ident),
            extended ? QByteArray("\x02\x01") : QByteArray()};
}

std::optional<Message> SimulatedSlave::otherMaster(MonoTime now)
{
    if (m_gateway || now < m_plcDue || !(hasPlc() || hasFault("other_master"))) {
        return std::nullopt;
    }
    m_plcDue = now + plcPeriod;
    if (!hasPlc()) {
        return Frame{m_address, plcAddress, control::request | control::status}.toMessage();
    }
    const unsigned count = m_lastCount ? control::countValid | (*m_lastCount ^ control::countBit) : control::countBit;
    Frame frame{m_address, plcAddress, control::request | control::sendAndRequest | count};
    const bool justDiagnosed = Frame::from(m_lastReply).value_or(Frame()).sap == Sap::Diagnosis;
    if (m_diagnosisChanged || (m_state == State::WantsParameters && !justDiagnosed)) {
        frame.sap = Sap::Diagnosis;
    } else if (m_state == State::WantsParameters) {
        frame.sap = Sap::Parameters;
        frame.data = Parameters{.ident = m_ident}.toBytes();
    } else if (m_state == State::WantsConfiguration) {
        frame.sap = Sap::CheckConfiguration;
        frame.data = m_slave.configuration;
    } else {
        frame.data = plcImage();
    }
    return frame.toMessage();
}

void SimulatedSlave::runGateway()
{
    if (!hasFault("off_the_bus")) {
        m_state = State::Exchanging;
        m_watchdog = m_slave.watchdog;
        m_fedAt = m_now;
    }
}

/// A gateway that is set to stop its bus cycle and clear its outputs when the Modbus client falls silent, as a slave
/// with a watchdog needs.
std::optional<Message> SimulatedSlave::answerAsGateway(const Message& request, const GatewayMap& map)
{
    const auto query = links::modbus::parseQuery(request);
    if (!query) {
        return links::modbus::exceptionTo(request, query.error());
    }
    const bool writes = query->function == QModbusPdu::WriteMultipleRegisters;
    const bool ofOutputs = writes || query->function == QModbusPdu::ReadHoldingRegisters;
    const bool mine = ofOutputs ? query->first == map.firstOutput
                                : query->function == QModbusPdu::ReadInputRegisters && query->first == map.firstInput;
    if (!mine) { // It may be for another slave behind the same gateway.
        return std::nullopt;
    }
    if (query->count != (ofOutputs ? map.outputs : map.inputs)) {
        return links::modbus::exceptionTo(request, QModbusPdu::IllegalDataAddress);
    }
    runGateway();
    if (writes) {
        m_outputs = GatewayMap::imageOf(query->values, m_slave.outputSize());
    } else if (ofOutputs) {
        return links::modbus::replyTo(request, GatewayMap::registersOf(m_outputs));
    }
    const QByteArray inputs = m_state == State::Exchanging ? cycle(m_outputs) : QByteArray(m_slave.inputSize(), 0);
    return writes ? links::modbus::replyTo(request) : links::modbus::replyTo(request, GatewayMap::registersOf(inputs));
}

} // namespace devices::simulation
