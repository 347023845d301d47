#pragma once

#include "app/capture/traffic_log.h"
#include "devices/links/can/can_port.h"
#include "devices/links/serial/byte_port.h"

namespace app::capture {

/// Captures the ports of something that runs no Link, such as a scan. They are used by one thread at a time, and the
/// tap must outlive them.
class PortTap {
public:
    /// The link needs only its kind and its port.
    static std::expected<std::unique_ptr<PortTap>, QString> open(const devices::LinkConfig& link, const QString& path);

    std::unique_ptr<devices::links::BytePort> tap(std::unique_ptr<devices::links::BytePort> port);
    std::unique_ptr<devices::links::CanPort> tap(std::unique_ptr<devices::links::CanPort> port);
    /// Completes the file. Returns why it lacks its end, or nothing.
    QString finish();

private:
    class Bytes;
    class Frames;

    PortTap() = default;
    void add(devices::WireRecord record);

    devices::SystemClock m_clock;
    devices::Duration m_utcOffset = m_clock.utc().time_since_epoch() - m_clock.now().time_since_epoch();
    devices::StationLayout m_layout;
    std::unique_ptr<TrafficLog> m_log;
};

} // namespace app::capture
