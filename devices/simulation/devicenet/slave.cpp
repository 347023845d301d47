#include "devices/simulation/devicenet/slave.h"

#include <QCoreApplication>

namespace devices::simulation {

using namespace links::devicenet;

namespace {

struct SlaveText {
    Q_DECLARE_TR_FUNCTIONS(Simulation)
};

constexpr Duration othersPollPeriod = 100ms;
constexpr quint8 badAllocationChoice = 0x02;

Response refusal(quint8 general, quint8 additional = 0xFF)
{
    return std::unexpected(Error{general, additional});
}

Attribute attributeAt(const QByteArray& bytes, qsizetype stride)
{
    return {static_cast<quint8>(bytes[1]), static_cast<quint8>(bytes[1 + stride]),
            static_cast<quint8>(bytes[1 + 2 * stride])};
}

} // namespace

DeviceNetSlave::DeviceNetSlave(int address, Identity identity, const LinkConfig& link)
    : m_address(address), m_identity(std::move(identity)), m_mastersAddress(MasterSettings::of(link).address)
{
}

std::vector<Fault> DeviceNetSlave::deviceFaults() const
{
    return {
        {"restart", SlaveText::tr("Restarts once")},
        {"connection_timeout", SlaveText::tr("Its polled connection times out once")},
        {"other_master", SlaveText::tr("Another master owns and polls it")},
        {"duplicate_mac_id", SlaveText::tr("Another node has the master's MAC ID")},
    };
}

void DeviceNetSlave::faultChanged(const QString& key, bool active)
{
    if (key == u"other_master") {
        disconnect(BothConnections);
    } else if (key == u"restart" && active) {
        restart();
    } else if (key == u"connection_timeout" && active && m_pollState == Established) {
        m_pollState = TimedOut;
    } else if (key == u"duplicate_mac_id" && active) {
        send({Identifier{Channel::DuplicateCheck, m_mastersAddress}.toCan(), duplicateCheck(true, 1, 1)}, m_now);
    }
}

void DeviceNetSlave::restart()
{
    disconnect(BothConnections);
    transmit(Channel::DuplicateCheck, duplicateCheck(false, m_identity.vendor, m_identity.serialNumber));
}

void DeviceNetSlave::disconnect(quint8 connections)
{
    m_connections &= static_cast<quint8>(~connections);
    if ((m_connections & PolledConnection) == 0) {
        m_pollState = Configuring;
    }
    if (m_connections == 0) {
        m_owner.reset();
    }
}

void DeviceNetSlave::advance(MonoTime now)
{
    m_now = std::max(m_now, now);
    advanceProcess(m_now);
    if (m_pollState == Established && m_packetRate > 0s && m_now - m_lastPoll > ratesPerTimeout * m_packetRate) {
        m_pollState = TimedOut;
        ++m_timeouts;
    }
    if ((m_connections & ExplicitConnection) != 0 && m_now - m_lastExplicit > ratesPerTimeout * explicitPacketRate) {
        disconnect(m_pollState == Established ? ExplicitConnection : BothConnections);
        ++m_timeouts;
    }
    if (m_now >= nextEvent()) {
        m_othersNextPoll = m_now + othersPollPeriod;
        const QByteArray command = othersCommand();
        for (const auto& [channel, data] :
             {std::pair(Channel::PollCommand, command), {Channel::PollResponse, poll(command, m_now)}}) {
            for (const QByteArray& frame : ioFrames(data)) {
                transmit(channel, frame);
            }
        }
    }
}

MonoTime DeviceNetSlave::nextEvent() const
{
    return hasFault(QStringLiteral("other_master")) ? m_othersNextPoll : MonoTime::max();
}

void DeviceNetSlave::transmit(Channel channel, const QByteArray& data)
{
    send({Identifier{channel, m_address}.toCan(), data}, m_now + replyDelay());
}

void DeviceNetSlave::frameHeard(const links::CanFrame& frame, MonoTime /*now*/)
{
    const auto id = Identifier::fromCan(frame.id);
    const QByteArray& data = frame.data;
    const bool checks = id && id->channel == Channel::DuplicateCheck && !data.isEmpty() && (data[0] & responseBit) == 0;
    if (checks && id->macId == m_mastersAddress) {
        faultChanged("duplicate_mac_id", hasFault("duplicate_mac_id"));
    }
    if (!id || id->macId != m_address) {
        return;
    }
    if (checks) {
        transmit(id->channel, duplicateCheck(true, m_identity.vendor, m_identity.serialNumber));
    } else if (id->channel == Channel::Unconnected && data.size() >= 2) {
        respond(data[0], data[1], connectOrRelease(data[0] & macIdMask, data.sliced(1)));
    } else if (id->channel == Channel::ExplicitRequest && data.size() >= 2 &&
               (m_connections & ExplicitConnection) != 0) {
        takeExplicit(data);
    } else if (id->channel == Channel::PollCommand && m_pollState == Established) {
        takePoll(data);
    }
}

Response DeviceNetSlave::connectOrRelease(int master, const QByteArray& request)
{
    if (request[0] != Allocate && request[0] != Release) {
        return refusal(Error::NoSuchService);
    }
    if (request.size() < (request[0] == Allocate ? 5 : 4)) {
        return refusal(Error::NotEnoughData);
    }
    if (m_owner.value_or(master) != master || hasFault("other_master")) {
        return refusal(Error::StateConflict, Error::otherMaster);
    }
    const auto choice = static_cast<quint8>(request[3]);
    if (choice == 0 || choice > BothConnections) {
        return refusal(Error::NoResource, badAllocationChoice);
    }
    if ((m_connections & choice) != (request[0] == Allocate ? 0 : choice)) {
        return refusal(Error::AlreadyInState, badAllocationChoice);
    }
    if (request[0] == Release) {
        disconnect(choice);
        return QByteArray();
    }
    m_owner = request[4] & macIdMask;
    m_connections |= choice;
    m_lastExplicit = m_now;
    return QByteArray(1, '\0');
}

void DeviceNetSlave::takeExplicit(const QByteArray& data)
{
    m_lastExplicit = m_now;
    if (isAcknowledgement(data)) {
        if (m_unacknowledged.size() > 1 && data == acknowledgement(m_unacknowledged.front())) {
            m_unacknowledged.erase(m_unacknowledged.begin());
            transmit(Channel::ExplicitResponse, m_unacknowledged.front());
        }
        return;
    }
    std::optional<QByteArray> request = data.sliced(1);
    if (isFragment(data)) {
        const auto progress = m_request.add(*request);
        request = progress.message;
        if (progress.accepted) {
            transmit(Channel::ExplicitResponse, acknowledgement(data));
        }
    }
    if (!request || request->isEmpty()) {
        return;
    }
    const char service = request->front();
    Response response = refusal(Error::NoSuchService);
    if (request->size() < 4) {
        response = refusal(Error::NotEnoughData);
    } else if (service == GetAttribute) {
        response = get(attributeAt(*request, 1));
    } else if (service == SetAttribute) {
        response = set(attributeAt(*request, 1), request->sliced(4));
    }
    respond(data[0], service, response);
}

void DeviceNetSlave::respond(char header, char service, const Response& response)
{
    m_unacknowledged = explicitFrames(static_cast<quint8>(header & (transactionBit | macIdMask)),
                                      encodeResponse(static_cast<quint8>(service), response));
    transmit(Channel::ExplicitResponse, m_unacknowledged.front());
}

Response DeviceNetSlave::get(Attribute attribute) const
{
    if (attribute == attribute::assemblyData(attribute.instance)) {
        return readAssembly(attribute.instance);
    }
    const auto word = [](auto value) { return littleEndian(static_cast<quint32>(value), 2); };
    std::map<quint8, QByteArray> values;
    if (attribute.objectClass == IdentityClass && attribute.instance == 1) {
        values = {{1, word(m_identity.vendor)},
                  {2, word(m_identity.deviceType)},
                  {3, word(m_identity.productCode)},
                  {4, word(m_identity.majorRevision | m_identity.minorRevision << 8)},
                  {5, word(allocated())},
                  {6, littleEndian(m_identity.serialNumber, 4)},
                  {7, static_cast<char>(m_identity.productName.size()) + m_identity.productName.toLatin1()}};
    } else if (attribute.objectClass == ConnectionClass && attribute.instance == PolledConnection &&
               (m_connections & PolledConnection) != 0) {
        values = {{1, littleEndian(m_pollState, 1)},
                  {7, word(pollSizes().response)},
                  {8, word(pollSizes().command)},
                  {9, word(m_packetRate / 1ms)}};
    } else {
        return refusal(Error::NoSuchObject);
    }
    return values.contains(attribute.number) ? values[attribute.number] : refusal(Error::NoSuchAttribute);
}

Response DeviceNetSlave::set(Attribute attribute, const QByteArray& value)
{
    if (attribute != attribute::packetRate && attribute != attribute::consumedPath) {
        const Response read = get(attribute);
        return read ? refusal(Error::NotSettable) : read;
    }
    if ((m_connections & PolledConnection) == 0) {
        return refusal(Error::NoSuchObject);
    }
    if (attribute == attribute::consumedPath) {
        if (m_pollState != Configuring) {
            return refusal(Error::StateConflict);
        }
        const bool taken =
            value.size() == 6 && value == pathTo(attributeAt(value, 2)) && choosePath(attributeAt(value, 2));
        return taken ? QByteArray() : refusal(Error::BadValue);
    }
    if (value.size() != 2 || m_pollState == TimedOut) {
        return refusal(value.size() != 2 ? Error::BadValue : Error::StateConflict);
    }
    m_packetRate = fromLittleEndian(value) * 1ms;
    m_pollState = Established;
    m_lastPoll = m_now;
    return value;
}

void DeviceNetSlave::takePoll(const QByteArray& data)
{
    const int size = pollSizes().command;
    const auto command = size > frameSize && !data.isEmpty() ? m_command.add(data).message : data;
    if (command && (command->size() == size || command->isEmpty())) {
        m_lastPoll = m_now;
        for (const QByteArray& frame : ioFrames(poll(*command, m_now))) {
            transmit(Channel::PollResponse, frame);
        }
    }
}

} // namespace devices::simulation
