#pragma once

#include "devices/core/link_health.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/devices/serial_rig.h"

namespace tests {

/// A link of this kind with its usual device, as a station file has them. The device is named LINK_device.
QString linkText(const QString& kind, const QString& name = "line", const QString& linkOptions = {});
devices::StationLayout layoutOfText(const QString& text);

/// The rig that suits the layout's one link, on the manual clock.
class AnyRig {
public:
    explicit AnyRig(const devices::StationLayout& layout);

    LinkRig* operator->() const { return m_serial ? static_cast<LinkRig*>(m_serial.get()) : m_can.get(); }
    void setFault(const QString& name, bool active = true);
    const devices::LinkHealth& health() const { return *(*this)->view().linkStatus(0).health; }
    std::string cause() const { return devices::causeKey(health().likelyCause.cause).toStdString(); }

private:
    std::unique_ptr<SerialRig> m_serial;
    std::unique_ptr<CanRig> m_can;
};

} // namespace tests
