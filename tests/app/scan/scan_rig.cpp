#include "tests/app/scan/scan_rig.h"

#include "app/scan/scan_run.h"
#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "devices/core/timing_check.h"
#include "devices/links/can/can_port.h"
#include "devices/links/serial/serial_link.h"

#include <stdexcept>

namespace tests {

using namespace devices;

class ScanRig::SerialPort final : public links::BytePort {
public:
    SerialPort(ScanRig& rig, links::LineSettings settings) : m_rig(rig), m_settings(std::move(settings))
    {
        ++rig.openPorts;
    }
    ~SerialPort() override
    {
        m_rig.m_deliver = {};
        --m_rig.openPorts;
    }

    void open(Listener& listener) override
    {
        if (m_rig.isUnplugged()) {
            listener.portFailed("The port does not exist.", "Plug it in.");
            return;
        }
        const auto line = links::LineSettings::of(m_rig.m_layout.links[0]);
        const bool inStep = line.baud == m_settings.baud && line.parity == m_settings.parity;
        m_rig.m_line->reconnect();
        m_rig.m_line->setHostInStep(inStep);
        m_rig.m_deliver = [this, &listener, inStep](bool strangerSpeaks) {
            QByteArray bytes = m_rig.m_line->read(m_rig.now());
            if (strangerSpeaks) {
                bytes += inStep ? m_rig.stranger->data : QByteArray(m_rig.stranger->data.size(), '\xF8');
            }
            if (m_rig.isUnplugged()) {
                listener.portFailed("The port is unplugged.", "Plug it in.");
            } else if (!bytes.isEmpty()) {
                listener.bytesReceived(bytes);
            }
        };
        listener.portOpened();
    }

    void close() override { m_rig.m_deliver = {}; }
    void setControlLines(bool dtr, bool rts) override { m_rig.m_line->setAdapterPowered(dtr && rts); }

    void write(const QByteArray& bytes) override
    {
        m_rig.sent.push_back({m_rig.elapsed(), 0, bytes, m_settings.baud});
        m_rig.m_line->write(bytes, m_rig.now());
    }

private:
    ScanRig& m_rig;
    links::LineSettings m_settings;
};

class ScanRig::BusPort final : public links::CanPort {
public:
    BusPort(ScanRig& rig, links::CanSettings settings)
        : m_rig(rig),
          m_settings(std::move(settings)),
          m_inStep(m_settings.bitrate == links::CanSettings::of(rig.m_layout.links[0]).bitrate)
    {
        ++rig.openPorts;
    }
    ~BusPort() override
    {
        m_rig.m_deliver = {};
        --m_rig.openPorts;
    }

    void open(Listener& listener) override
    {
        if (m_rig.isUnplugged()) {
            listener.portFailed("The port does not exist.", "Plug it in.");
            return;
        }
        if (m_rig.cannotBeSilent && m_settings.silent) {
            listener.portFailed("It has not confirmed that it only listens.", "Name the bit rate.");
            return;
        }
        m_rig.loudAtWrongRate += m_inStep || m_settings.silent ? 0 : 1;
        m_rig.m_deliver = [this, &listener](bool strangerSpeaks) {
            std::vector<links::CanFrame> frames = m_rig.m_bus->read(m_rig.now());
            if (strangerSpeaks) {
                frames.push_back({m_rig.stranger->address, m_rig.stranger->data});
            }
            if (m_rig.isUnplugged()) {
                listener.portFailed("The port is unplugged.", "Plug it in.");
            } else if (m_inStep) {
                std::ranges::for_each(frames, [&listener](const auto& frame) { listener.frameReceived(frame); });
            }
        };
        listener.portOpened();
    }

    void close() override { m_rig.m_deliver = {}; }

    void send(const links::CanFrame& frame) override
    {
        m_rig.sent.push_back({m_rig.elapsed(), frame.id, frame.data, m_settings.bitrate});
        if (m_inStep && !m_settings.silent) {
            m_rig.m_bus->write(frame, m_rig.now());
        }
    }

private:
    ScanRig& m_rig;
    links::CanSettings m_settings;
    bool m_inStep;
};

ScanRig::ScanRig(const QString& link, const QStringList& devices)
{
    const bool isCan = link.contains(u"'can'") || link.contains(u"'devicenet'");
    QString text = "[links.line]\n" + link + (isCan ? "\nport = 'slcan:/rig'\n" : "\nport = '/rig'\n");
    for (qsizetype index = 0; index < devices.size(); ++index) {
        text += "[devices.d" + QString::number(index) + "]\nlink = 'line'\n" + devices[index] + u'\n';
    }
    const auto file = app::parseStationFile(text, "rig", {app::linkKinds(), app::deviceModels(), checkTiming});
    if (!file) {
        throw std::invalid_argument(app::text::describe(file.error()).toStdString());
    }
    m_layout = file->layout;
    const LinkConfig& config = m_layout.links[0];
    std::vector<simulation::Simulator*> simulators(m_layout.devices.size());
    std::ranges::transform(m_layout.devices, simulators.begin(), [&](const Device& device) {
        return m_simulators.emplace_back(device.config.model->makeSimulator(device, config)).get();
    });
    if (isCan) {
        m_bus = std::make_unique<simulation::SimulatedBus>(links::CanSettings::of(config), simulators);
    } else {
        const auto& kind = dynamic_cast<const links::SerialLinkKind&>(*config.kind);
        m_line = std::make_unique<simulation::SimulatedLine>(links::LineSettings::of(config),
                                                             *kind.framing(m_layout, 0), simulators);
    }
    order = app::scan::orderFor(*config.kind, config.port);
}

ScanRig::~ScanRig() = default;

ScanEnd ScanRig::run()
{
    return order.link.kind->scanner()->scan(order, *this);
}

void ScanRig::setFault(const QString& name)
{
    const auto device = m_layout.findDevice(name.section(u'.', 0, 0));
    const bool known = device  ? m_simulators[*device]->setFault(name.section(u'.', 1), true)
                       : m_bus ? m_bus->setFault(name, true)
                               : m_line->setFault(name, true);
    if (!known) {
        throw std::invalid_argument("no such fault: " + name.toStdString());
    }
}

void ScanRig::idle(MonoTime until)
{
    constexpr Duration strangersPeriod = 500ms;
    const auto periodsBefore = elapsed() / strangersPeriod;
    const MonoTime arrival = m_bus ? m_bus->nextEvent(now()) : m_line->nextArrival().value_or(until);
    m_clock.advanceTo(std::max(std::min({until, arrival, now() + 20ms}), now() + 10us));
    if (m_deliver) {
        m_deliver(stranger && elapsed() >= strangerFrom && elapsed() / strangersPeriod != periodsBefore);
    }
}

void ScanRig::found(const Finding& finding)
{
    findings.push_back(finding);
    foundAt.push_back(elapsed());
}

std::unique_ptr<links::BytePort> ScanRig::bytePort(const links::LineSettings& settings)
{
    return std::make_unique<SerialPort>(*this, settings);
}

std::unique_ptr<links::CanPort> ScanRig::canPort(const links::CanSettings& settings)
{
    return std::make_unique<BusPort>(*this, settings);
}

} // namespace tests
