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

    /// `interfaces` is the folder in which the system lists its network interfaces.
    DevicePort(CanSettings settings, std::function<Made()> make, QString interfaces = systemInterfaces());
    ~DevicePort() override;

    void open(Listener& listener) override;
    void close() override;
    void send(const CanFrame& frame) override;
    void withdraw() override;

    /// The device of one of Qt's plugins.
    static Made fromPlugin(const CanSettings& settings);
    /// Why a SocketCAN interface cannot work, by what `folder` says of it.
    static std::optional<Diagnosis> diagnoseSocketCan(const CanSettings& settings,
                                                      const QString& folder = systemInterfaces());
    /// What to say of a state other than good.
    static Diagnosis diagnose(const CanSettings& settings, BusState state);

private:
    static QString systemInterfaces() { return QStringLiteral("/sys/class/net"); }

    QByteArray interfaceIndex() const;
    std::optional<Diagnosis> lostInterface() const;
    void readFrames();
    void tick();
    void setBusState(BusState state);
    void deviceFailed();
    void sendFailed();
    void fail(const Diagnosis& diagnosis);

    CanSettings m_settings;
    std::function<Made()> m_make;
    QString m_interfaces;
    QByteArray m_interfaceIndex;
    std::unique_ptr<QCanBusDevice> m_device;
    QTimer m_ticker;
    Listener* m_listener = nullptr;
    BusState m_busState = BusState::Good;
    int m_failedSends = 0;
    int m_ticksConnecting = 0;
};

} // namespace devices::links
