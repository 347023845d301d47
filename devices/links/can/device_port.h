#pragma once

#include "devices/links/can/can_port.h"

#include <QCanBusDevice>
#include <QCoreApplication>
#include <QTimer>

#include <expected>
#include <functional>

namespace devices::links {

/// A CanPort on a QCanBusDevice, which is made anew for each attempt to open it.
class DevicePort final : public CanPort {
    Q_DECLARE_TR_FUNCTIONS(CanLink)

public:
    struct Diagnosis {
        QString cause;
        QString hint;
    };
    using Made = std::expected<std::unique_ptr<QCanBusDevice>, Diagnosis>;

    DevicePort(CanSettings settings, std::function<Made()> make);
    ~DevicePort() override;

    void open(Listener& listener) override;
    void close() override;
    void send(const CanFrame& frame) override;

    /// The device of one of Qt's plugins.
    static Made fromPlugin(const CanSettings& settings);
    /// Why a SocketCAN interface cannot work, by what `folder` says of it.
    static std::optional<Diagnosis> diagnoseSocketCan(const CanSettings& settings,
                                                      const QString& folder = QStringLiteral("/sys/class/net"));
    /// What to say of a state other than good.
    static Diagnosis diagnose(const CanSettings& settings, BusState state);

private:
    void readFrames();
    void tick();
    void setBusState(BusState state);
    void deviceFailed();
    void sendFailed();
    void fail(const Diagnosis& diagnosis);

    CanSettings m_settings;
    std::function<Made()> m_make;
    std::unique_ptr<QCanBusDevice> m_device;
    QTimer m_ticker;
    Listener* m_listener = nullptr;
    BusState m_busState = BusState::Good;
    int m_failedSends = 0;
    int m_ticksConnecting = 0;
};

} // namespace devices::links
