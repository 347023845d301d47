#pragma once

#include "devices/links/profibus/profibus_link.h"
#include "devices/links/profibus/slave_driver.h"
#include "devices/simulation/profibus/simulated_slave.h"
#include "tests/support/profibus/gateway_rig.h"

#include <gmock/gmock.h>

namespace tests::profibus {

using namespace devices;
namespace dp = links::profibus;

/// A slave with the COOLVAC's ident number and modules, which returns its outputs with 1 added to the last byte.
/// `level` sets the first output byte; `echo` is the first input byte. It counts as on at any level.
class Mirror final : public DeviceModel {
public:
    class Device final : public simulation::SimulatedSlave {
    public:
        Device(const dp::Slave& slave, const DeviceConfig& device, const LinkConfig& link)
            : SimulatedSlave(slave, device, link)
        {
        }
        int exchanges = 0;
        int expiries = 0;

    private:
        void advanceProcess(MonoTime /*now*/) override {}
        QByteArray exchange(const QByteArray& output) override
        {
            ++exchanges;
            return output.chopped(1) + '\1';
        }
        QByteArray firstInputs() override { return QByteArray(11, 0) + '\1'; }
        void outputsCleared(bool byWatchdog) override { expiries += byWatchdog ? 1 : 0; }
        QByteArray plcOutputs() override { return {12, 42}; }
        std::vector<simulation::Fault> slaveFaults() const override { return {}; }
    };

    class Driver final : public dp::SlaveDriver {
    public:
        Driver(DriverHost& host, const dp::Slave& slave) : SlaveDriver(host, slave, {1}) {}

    private:
        void take(RequestId request, const TakeControl& /*action*/) override
        {
            if (admit(request)) {
                m_held = true;
                host().finish(request, Outcome::Confirmed);
            }
        }
        void release(RequestId request, std::size_t /*part*/) override
        {
            forget();
            host().finish(request, Outcome::Confirmed);
        }
        void run(RequestId request, std::size_t /*command*/) override
        {
            if (admit(request, dp::Purpose::SwitchOff)) {
                send(request, Priority::SwitchOff, watching());
            }
        }
        void write(RequestId request, const WriteSignal& action) override
        {
            if (admit(request)) {
                send(request, Priority::Command, QByteArray(12, static_cast<char>(action.value)));
            }
        }
        void send(RequestId request, Priority priority, const QByteArray& image)
        {
            exchange(priority, 0, [this, request, image] {
                m_image = image;
                host().finish(request, Outcome::Confirmed);
            });
        }
        QByteArray outputs() override { return m_image; }
        void exchanged(const QByteArray& /*output*/, const QByteArray& input) override
        {
            host().publish(1, dp::byteAt(input, 0));
            host().reportOutput(0, commands(input) ? OutputState::On : OutputState::Off);
        }
        bool controlling() const override { return m_held; }
        bool commands(const QByteArray& output) const override { return output[0] != 0 && output[0] != watching()[0]; }
        void forget() override
        {
            m_image = watching();
            m_held = false;
        }

        static QByteArray watching() { return hex("12 02 00 00 00 00 00 00 08 00 00 00"); }
        QByteArray m_image = watching();
        bool m_held = false;
    };

    static dp::Slave slaveOf(const DeviceConfig& device)
    {
        return {0x1804, hex("F3 F1"), device.options.find<Duration>("watchdog")};
    }

    QString key() const override { return "mirror"; }
    QString label() const override { return "Mirror"; }
    std::vector<Attachment> attachments() const override { return dp::slaveAttachments(7, {}); }
    DeviceDescription describe(const DeviceConfig& /*device*/, const LinkConfig& /*link*/) const override
    {
        return {.parts = {{}},
                .signalTable = {{.key = "level", .access = Access::Setting}, {.key = "echo"}},
                .commands = {{.key = "off", .kind = CommandKind::SwitchOff, .part = 0, .inAllOff = true}}};
    }
    std::unique_ptr<devices::Driver> makeDriver(DriverHost& host) const override
    {
        return std::make_unique<Driver>(host, slaveOf(host.device().config));
    }
    std::unique_ptr<simulation::Simulator> makeSimulator(const devices::Device& device,
                                                         const LinkConfig& link) const override
    {
        const bool withoutPlc = device.config.options.find<bool>("without_plc").value_or(false);
        return std::make_unique<Device>(slaveOf(device.config), device.config, withoutPlc ? LinkConfig() : link);
    }
};

inline DeviceSpec mirror(const QString& name = "a", int address = 7, Options options = {})
{
    static const Mirror model;
    return {name, &model, address, std::move(options)};
}

inline Options withWatchdog()
{
    return {{{"watchdog", Duration(1s)}}};
}

/// The requests and replies with which master 2 starts a COOLVAC at address 7.
inline const std::vector<std::pair<QByteArray, QByteArray>>& startUp()
{
    static const std::vector<std::pair<QByteArray, QByteArray>> frames{
        {hex("68 05 05 68 87 82 6D 3C 3E F0 16"), hex("A2 82 87 08 3E 3C 02 05 00 FF 18 04 AD 16")},
        {hex("68 0C 0C 68 87 82 5D 3D 3E 80 01 01 0B 18 04 00 8A 16"), hex("E5")},
        {hex("68 07 07 68 87 82 7D 3E 3E F3 F1 E6 16"), hex("E5")},
        {hex("68 05 05 68 87 82 5D 3C 3E E0 16"), hex("A2 82 87 08 3E 3C 00 04 00 02 18 04 AD 16")},
        {hex("68 0F 0F 68 07 02 7D 12 02 00 00 00 00 00 00 08 00 00 00 A2 16"),
         hex("68 0F 0F 68 02 07 08 12 02 00 00 00 00 03 E7 08 03 64 0C 8A 16")},
    };
    return frames;
}

class BusRig : public SerialRig {
public:
    using SerialRig::SerialRig;
    explicit BusRig(const std::vector<DeviceSpec>& specs = {mirror()}, Options link = {})
        : SerialRig(oneLinkLayout(links::profibusLink(), specs, std::move(link)))
    {
    }

    bool becomes(Presence wanted, const QString& device = "a")
    {
        return runUntil([&] { return presence(device) == wanted; });
    }
    Mirror::Device& slave(std::size_t index = 0) { return dynamic_cast<Mirror::Device&>(simulator(index)); }
};

} // namespace tests::profibus
