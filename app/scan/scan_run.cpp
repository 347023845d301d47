#include "app/scan/scan_run.h"

#include "app/capture/port_tap.h"
#include "app/station/catalogue.h"
#include "devices/links/can/can_port.h"
#include "devices/links/serial/byte_port.h"

#include <QCoreApplication>
#include <QThread>
#include <QTimer>

#include <algorithm>

namespace app::scan {

using namespace devices;

class ScanRun::Host final : public ScanHost {
public:
    explicit Host(ScanRun& run) : m_run(run)
    {
        m_alarm.setSingleShot(true);
        m_alarm.setTimerType(Qt::PreciseTimer);
    }

    MonoTime now() const override { return m_clock.now(); }

    /// The thread runs no event loop besides this.
    void idle(MonoTime until) override
    {
        constexpr Duration cancelNoticed = 50ms;
        m_alarm.start(
            std::chrono::ceil<std::chrono::milliseconds>(std::clamp<Duration>(until - now(), 0s, cancelNoticed)));
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

    bool cancelled() const override { return m_run.m_cancelled; }

    void progress(double share, const QString& step) override
    {
        QMetaObject::invokeMethod(&m_run, [&run = m_run, share, step] { emit run.progressed(share, step); });
    }

    void found(const Finding& finding) override
    {
        QMetaObject::invokeMethod(&m_run, [&run = m_run, finding] { emit run.found(finding); });
    }

    std::unique_ptr<links::BytePort> bytePort(const links::LineSettings& settings) override
    {
        return tapped(links::makeBytePort(settings));
    }

    std::unique_ptr<links::CanPort> canPort(const links::CanSettings& settings) override
    {
        return tapped(links::makeCanPort(settings));
    }

private:
    template <typename Port>
    std::unique_ptr<Port> tapped(std::unique_ptr<Port> port) const
    {
        return m_run.m_tap != nullptr ? m_run.m_tap->tap(std::move(port)) : std::move(port);
    }

    ScanRun& m_run;
    SystemClock m_clock;
    QTimer m_alarm;
};

ScanRun::ScanRun(ScanOrder order, capture::PortTap* tap) : m_tap(tap)
{
    m_thread.reset(QThread::create([this, order = std::move(order)] {
        Host host(*this);
        const ScanEnd end = order.link.kind->scanner()->scan(order, host);
        QMetaObject::invokeMethod(this, [this, end] { emit finished(end); });
    }));
    m_thread->setObjectName(QStringLiteral("scan"));
    m_thread->start();
}

ScanRun::~ScanRun()
{
    cancel();
    m_thread->wait();
}

ScanOrder orderFor(const LinkKind& kind, const QString& port)
{
    return {.link = {.kind = &kind, .port = port.trimmed()}, .models = deviceModels()};
}

std::optional<QString> checkOrder(const ScanOrder& order)
{
    const LinkKind& kind = *order.link.kind;
    const auto candidates = order.candidates();
    if (kind.scanner() == nullptr || candidates.empty()) {
        return ScanRun::tr("A %1 link cannot be scanned.").arg(kind.key());
    }
    StationLayout layout{.links = {order.link}};
    layout.links.front().options.fillFrom(kind.options());
    if (const auto problem = kind.check(layout, 0)) {
        return problem->text;
    }
    const auto fits = [&](const DeviceModel* model) {
        return attachmentOf(*model, kind.key())->addresses.contains(order.address.value_or(0));
    };
    if (order.address && std::ranges::none_of(candidates, fits)) {
        const Range range = attachmentOf(*candidates.front(), kind.key())->addresses;
        return ScanRun::tr("No device on a %1 link can have address %2. Choose from %3 to %4.")
            .arg(kind.key(), QString::number(*order.address), QString::number(range.min), QString::number(range.max));
    }
    return std::nullopt;
}

QString cautionFor(const ScanOrder& order)
{
    QStringList cautions;
    for (const DeviceModel* model : order.candidates()) {
        cautions << model->fingerprint()->caution();
    }
    return cautions.join(u' ').trimmed();
}

} // namespace app::scan
