#include "devices/links/can/device_port.h"

#include "devices/links/can/text_devices.h"

#include <QCanBus>
#include <QFile>
#include <QVariant>

#include <mutex>

namespace devices::links {
namespace {

constexpr std::chrono::milliseconds tickPeriod = 500ms;
constexpr int ticksToConnect = 10;
/// Without a frame received in between. An slcan adapter may also refuse the commands that open it.
constexpr int mostFailedSends = 8;

std::optional<BusState> stateInErrorFrame(const QCanBusFrame& frame)
{
    // Linux puts the controller's state into the second byte.
    constexpr int warningBits = 0x0C;
    constexpr int passiveBits = 0x30;
    constexpr int activeBit = 0x40;
    const bool hasState = frame.error().testFlag(QCanBusFrame::ControllerError) && frame.payload().size() > 1;
    const int bits = hasState ? frame.payload().at(1) : 0;
    if (frame.error().testFlag(QCanBusFrame::BusOffError)) {
        return BusState::Off;
    }
    if ((bits & (passiveBits | warningBits)) != 0) {
        return (bits & passiveBits) != 0 ? BusState::Passive : BusState::Warning;
    }
    const bool recovered = (bits & activeBit) != 0 || frame.error().testFlag(QCanBusFrame::ControllerRestartError);
    return recovered ? std::optional(BusState::Good) : std::nullopt;
}

socketcan::Frame withFlags(const QCanBusFrame& frame)
{
    if (frame.frameType() == QCanBusFrame::ErrorFrame) {
        return {socketcan::errorFlag | static_cast<quint32>(frame.error().toInt()), frame.payload()};
    }
    return {frame.frameId() | (frame.hasExtendedFrameFormat() ? socketcan::extendedFlag : 0) |
                (frame.frameType() == QCanBusFrame::RemoteRequestFrame ? socketcan::remoteFlag : 0),
            frame.payload()};
}

} // namespace

DevicePort::DevicePort(CanSettings settings, std::function<Made()> make, QString interfaces)
    : m_settings(std::move(settings)), m_make(std::move(make)), m_interfaces(std::move(interfaces))
{
    QObject::connect(&m_ticker, &QTimer::timeout, &m_ticker, [this] { tick(); });
}

DevicePort::~DevicePort()
{
    close();
}

void DevicePort::open(Listener& listener)
{
    m_device.reset(); // Not in close(), which may be called from one of the device's signals.
    m_listener = &listener;
    m_busState = BusState::Good;
    m_failedSends = m_ticksConnecting = 0;
    m_interfaceIndex = interfaceIndex();
    Made made = m_make();
    if (!made) {
        fail(made.error());
        return;
    }
    m_device = std::move(*made);
    if (!m_device->connectDevice()) {
        deviceFailed();
        return;
    }
    QObject::connect(m_device.get(), &QCanBusDevice::framesReceived, &m_ticker, [this] { readFrames(); });
    QObject::connect(m_device.get(), &QCanBusDevice::stateChanged, &m_ticker, [this](auto state) {
        if (state == QCanBusDevice::ConnectedState) {
            m_listener->portOpened();
        } else if (state == QCanBusDevice::UnconnectedState) {
            deviceFailed();
        }
    });
    QObject::connect(m_device.get(), &QCanBusDevice::errorOccurred, &m_ticker, [this](auto error) {
        if (error == QCanBusDevice::WriteError) {
            sendFailed();
        } else if (error == QCanBusDevice::ReadError || error == QCanBusDevice::ConnectionError) {
            deviceFailed();
        }
    });
    m_ticker.start(tickPeriod);
    if (m_device->state() == QCanBusDevice::ConnectedState) {
        m_listener->portOpened();
    }
}

void DevicePort::close()
{
    m_listener = nullptr;
    m_ticker.stop();
    if (m_device) {
        m_device->disconnect(&m_ticker);
        if (m_device->state() == QCanBusDevice::ConnectedState || m_device->state() == QCanBusDevice::ConnectingState) {
            m_device->disconnectDevice();
        }
    }
}

void DevicePort::send(const CanFrame& frame)
{
    const int failedBefore = m_failedSends;
    // Some plugins signal the error, and some only return it.
    if (m_listener != nullptr &&
        !m_device->writeFrame(QCanBusFrame(static_cast<QCanBusFrame::FrameId>(frame.id), frame.data)) &&
        m_failedSends == failedBefore) {
        sendFailed();
    }
}

void DevicePort::withdraw()
{
    if (m_listener == nullptr || m_device->state() != QCanBusDevice::ConnectedState) {
        return;
    }
    if (m_settings.plugin == u"slcan") {
        m_device->resetController();
    } else if (m_busState == BusState::Passive && m_settings.plugin != u"socketcan") {
        // The makers' plugins empty their adapters only by closing. SocketCAN does not even then.
        fail(diagnose(m_settings, m_busState));
    }
}

QByteArray DevicePort::interfaceIndex() const
{
    QFile file(m_interfaces + u'/' + m_settings.interfaceName + "/ifindex");
    return m_settings.plugin == u"socketcan" && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Qt's plugin does not tell of it. An adapter that is plugged in again has a new index, and our socket the old one.
std::optional<DevicePort::Diagnosis> DevicePort::lostInterface() const
{
    if (m_settings.plugin != u"socketcan") {
        return std::nullopt;
    }
    if (auto diagnosis = diagnoseSocketCan(m_settings, m_interfaces);
        diagnosis || interfaceIndex() == m_interfaceIndex) {
        return diagnosis;
    }
    return Diagnosis{tr("The SocketCAN interface %1 was unplugged.").arg(m_settings.interfaceName),
                     tr("It is back, and Chamberlain connects.")};
}

void DevicePort::readFrames()
{
    for (const QCanBusFrame& frame : m_device->readAllFrames()) {
        if (m_listener == nullptr) {
            return;
        }
        if (frame.frameType() == QCanBusFrame::ErrorFrame) {
            m_listener->otherFrameReceived(withFlags(frame));
            setBusState(stateInErrorFrame(frame).value_or(m_busState));
        } else if (frame.frameType() == QCanBusFrame::DataFrame && !frame.hasExtendedFrameFormat() &&
                   !frame.hasFlexibleDataRateFormat() && !frame.hasLocalEcho()) {
            m_failedSends = 0;
            m_listener->frameReceived({static_cast<int>(frame.frameId()), frame.payload()});
        } else if (!frame.hasLocalEcho()) {
            m_listener->otherFrameReceived(withFlags(frame));
        }
    }
}

void DevicePort::tick()
{
    if (const auto lost = lostInterface()) {
        fail(*lost);
    } else if (m_device->state() != QCanBusDevice::ConnectedState) {
        if (++m_ticksConnecting >= ticksToConnect) {
            deviceFailed();
        }
    } else if (m_device->hasBusStatus()) {
        using enum QCanBusDevice::CanBusStatus;
        switch (m_device->busStatus()) {
        case Good:
            return setBusState(BusState::Good);
        case Warning:
            return setBusState(BusState::Warning);
        case Error:
            return setBusState(BusState::Passive);
        case BusOff:
            return setBusState(BusState::Off);
        case Unknown:
            break;
        }
    }
}

void DevicePort::setBusState(BusState state)
{
    if (m_listener == nullptr || std::exchange(m_busState, state) == state) {
        return;
    }
    const Diagnosis diagnosis = state == BusState::Good ? Diagnosis() : diagnose(m_settings, state);
    if (state == BusState::Off) {
        fail(diagnosis);
    } else {
        m_listener->busTroubled(diagnosis.cause, diagnosis.hint);
    }
}

void DevicePort::sendFailed()
{
    if (++m_failedSends >= mostFailedSends) {
        fail({tr("%1 cannot send frames: %2.").arg(m_settings.port(), m_device->errorString()),
              diagnose(m_settings, BusState::Passive).hint});
    }
}

void DevicePort::deviceFailed()
{
    const QString error = m_device->errorString();
    if (error.contains(u'\n')) {
        fail({error.section(u'\n', 0, 0), error.section(u'\n', 1)});
    } else {
        fail(
            {tr("%1 does not work: %2.").arg(m_settings.port(), error.isEmpty() ? tr("There is no connection") : error),
             tr("Check that the adapter is plugged in and its driver installed. Chamberlain keeps trying.")});
    }
}

void DevicePort::fail(const Diagnosis& diagnosis)
{
    if (Listener* listener = m_listener) {
        close();
        listener->portFailed(diagnosis.cause, diagnosis.hint);
    }
}

DevicePort::Diagnosis DevicePort::diagnose(const CanSettings& settings, BusState state)
{
    Diagnosis diagnosis{tr("%1 counts many errors on the bus."),
                        tr("Check that the devices are powered and set to %1 bit/s, the cable, and the 120 Ω resistor "
                           "at each end of the bus.")
                            .arg(settings.bitrate)};
    if (state == BusState::Passive) {
        diagnosis.cause = tr("%1 is error-passive: its frames are disturbed, or nothing acknowledges them.");
        if (settings.plugin == u"socketcan") {
            diagnosis.hint +=
                u' ' + tr("The interface keeps its unsent frames, and a command among them would be carried out late. "
                          "Run \"sudo ip link set %1 down\" before you repair the bus.")
                           .arg(settings.interfaceName);
        }
    } else if (state == BusState::Off) {
        diagnosis.cause = tr("%1 has gone bus-off after too many errors.");
        if (settings.plugin == u"socketcan") {
            diagnosis.hint +=
                u' ' + tr("Then run \"sudo ip link set %1 type can restart\".").arg(settings.interfaceName);
        }
    }
    diagnosis.cause = diagnosis.cause.arg(settings.port());
    return diagnosis;
}

std::optional<DevicePort::Diagnosis> DevicePort::diagnoseSocketCan(const CanSettings& settings, const QString& folder)
{
    const QString& name = settings.interfaceName;
    QFile flags(folder + u'/' + name + "/flags");
    if (!flags.open(QIODevice::ReadOnly)) {
        return Diagnosis{tr("There is no SocketCAN interface %1.").arg(name),
                         tr("Plug the adapter in, and Chamberlain connects. \"ip link show type can\" lists the "
                            "interfaces.")};
    }
    constexpr unsigned upFlag = 1;
    if ((flags.readAll().trimmed().toUInt(nullptr, 0) & upFlag) == 0) {
        return Diagnosis{tr("The SocketCAN interface %1 is down.").arg(name),
                         tr("Run \"sudo ip link set %1 up type can bitrate %2 restart-ms 100\", and Chamberlain "
                            "connects.")
                             .arg(name, QString::number(settings.bitrate))};
    }
    return std::nullopt;
}

DevicePort::Made DevicePort::fromPlugin(const CanSettings& settings)
{
    const bool isSocket = settings.plugin == u"socketcan";
    if (const auto diagnosis = isSocket ? diagnoseSocketCan(settings) : std::nullopt) {
        return std::unexpected(*diagnosis);
    }
    static std::mutex loading; // Each link has a thread, and QCanBus loads its plugins without a lock.
    const std::scoped_lock lock(loading);
    QString error;
    std::unique_ptr<QCanBusDevice> device(
        QCanBus::instance()->createDevice(settings.plugin, settings.interfaceName, &error));
    if (!device) {
        return std::unexpected(Diagnosis{tr("%1 cannot be used: %2").arg(settings.port(), error),
                                         tr("Install Qt's plugin and the library of the adapter's maker.")});
    }
    // A SocketCAN interface has the bit rate that it was brought up with; the plugin would try to set its own default.
    device->setConfigurationParameter(QCanBusDevice::BitRateKey, isSocket ? QVariant() : QVariant(settings.bitrate));
    return device;
}

std::unique_ptr<CanPort> makeCanPort(const CanSettings& settings)
{
    return std::make_unique<DevicePort>(settings, [settings]() -> DevicePort::Made {
        if (settings.plugin == u"slcan") {
            return makeSlcanDevice(makeBytePort({.port = settings.interfaceName, .baud = settings.baud}),
                                   settings.bitrate, settings.silent);
        }
        const auto address = virtualcan::parseAddress(settings.interfaceName);
        if (settings.plugin == u"virtualcan" && address && !address->server.isEmpty()) {
            return makeVirtualCanClient(*address);
        }
        return DevicePort::fromPlugin(settings);
    });
}

} // namespace devices::links
