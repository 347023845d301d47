#pragma once

#include "devices/core/driver.h"
#include "devices/simulation/simulator.h"
#include "devices/truplasma/model.h"

namespace tests {

/// A TruPlasma whose link also raises so many different alarms a second, and clears each twenty later. The benchmark
/// uses it too.
class FloodingSupply final : public devices::DeviceModel {
public:
    explicit FloodingSupply(int perSecond) : m_perSecond(perSecond) {}

    QString key() const override { return devices::truplasma::model().key(); }
    QString label() const override { return devices::truplasma::model().label(); }
    std::vector<devices::Attachment> attachments() const override { return devices::truplasma::model().attachments(); }
    const devices::Framing* framing() const override { return devices::truplasma::model().framing(); }
    devices::DeviceDescription describe(const devices::DeviceConfig& device,
                                        const devices::LinkConfig& link) const override
    {
        return devices::truplasma::model().describe(device, link);
    }
    std::unique_ptr<devices::simulation::Simulator> makeSimulator(const devices::Device& device,
                                                                  const devices::LinkConfig& link) const override
    {
        return devices::truplasma::model().makeSimulator(device, link);
    }
    std::unique_ptr<devices::Driver> makeDriver(devices::DriverHost& host) const override
    {
        flood(host, host.now(), 0);
        return devices::truplasma::model().makeDriver(host);
    }

private:
    void flood(devices::DriverHost& host, devices::MonoTime start, qint64 raised) const
    {
        for (; raised < (host.now() - start) * m_perSecond / std::chrono::seconds(1); ++raised) {
            host.raiseAlarm(QString::number(raised), 0, devices::Severity::Alarm,
                            QStringLiteral("Alarm %1").arg(raised), "Hint");
            host.clearAlarm(QString::number(raised - 20));
        }
        host.after(std::chrono::milliseconds(5), [this, &host, start, raised] { flood(host, start, raised); });
    }

    int m_perSecond;
};

} // namespace tests
