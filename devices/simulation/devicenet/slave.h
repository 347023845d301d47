#pragma once

#include "devices/links/devicenet/devicenet_link.h"
#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"
#include "devices/simulation/can/can_node.h"

namespace devices::simulation {

/// A "group 2 only" DeviceNet slave: allocation, the identity and connection objects, fragments and time-outs.
/// A subclass adds the assemblies and the process.
class DeviceNetSlave : public CanNode {
public:
    using Attribute = links::devicenet::Attribute;

    DeviceNetSlave(int address, links::devicenet::Identity identity, const LinkConfig& link);

    void advance(MonoTime now) final;
    MonoTime nextEvent() const final;

    bool allocated() const { return m_owner.has_value(); }
    /// How often one of its connections has timed out.
    int timeouts() const { return m_timeouts; }

protected:
    virtual void advanceProcess(MonoTime now) = 0;
    virtual links::devicenet::PollSizes pollSizes() const = 0;
    /// False if the polls cannot go there.
    virtual bool choosePath(Attribute assembly) = 0;
    virtual links::devicenet::Response readAssembly(quint8 instance) const = 0;
    /// Returns the response. An empty command says that the master is idle.
    virtual QByteArray poll(const QByteArray& command, MonoTime now) = 0;
    /// What the other master sends.
    virtual QByteArray othersCommand() const = 0;
    /// Forgets its connections. A subclass also resets its process.
    virtual void restart();

    std::vector<Fault> deviceFaults() const override;
    void faultChanged(const QString& key, bool active) override;

private:
    using Channel = links::devicenet::Channel;
    using Response = links::devicenet::Response;

    void frameHeard(const links::CanFrame& frame, MonoTime now) final;
    void transmit(Channel channel, const QByteArray& data);
    void takeExplicit(const QByteArray& data);
    void takePoll(const QByteArray& data);
    void respond(char header, char service, const Response& response);
    Response connectOrRelease(int master, const QByteArray& request);
    Response get(Attribute attribute) const;
    Response set(Attribute attribute, const QByteArray& value);
    void disconnect(quint8 connections);

    const int m_address;
    const links::devicenet::Identity m_identity;
    const int m_mastersAddress;
    MonoTime m_now;
    std::optional<int> m_owner;
    quint8 m_connections = 0;
    links::devicenet::ConnectionState m_pollState = links::devicenet::Configuring;
    Duration m_packetRate{};
    MonoTime m_lastExplicit;
    MonoTime m_lastPoll;
    MonoTime m_othersNextPoll;
    links::devicenet::Reassembler m_request;
    links::devicenet::Reassembler m_command;
    std::vector<QByteArray> m_unacknowledged;
    int m_timeouts = 0;
};

} // namespace devices::simulation
