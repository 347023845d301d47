#include "app/capture/traffic_log.h"

#include "app/capture/capture_file.h"

#include <algorithm>

namespace app::capture {
namespace {

/// A station with many links shares what five would get, down to two seconds of a full CAN bus for each.
Ring::Limits limitsForEachOf(std::size_t links)
{
    constexpr std::size_t shared = 5;
    constexpr std::size_t mostParts = 40;
    const std::size_t parts = std::clamp(links, shared, mostParts);
    const Ring::Limits whole;
    return {whole.records * shared / parts, whole.bytes * shared / parts};
}

} // namespace

std::expected<std::unique_ptr<TrafficLog>, QString> TrafficLog::open(const devices::StationLayout& layout,
                                                                     std::vector<Interface> interfaces,
                                                                     const FileSettings& file, devices::BatchSink* next)
{
    auto log = std::make_unique<TrafficLog>(layout, std::move(interfaces), next);
    if (!file.path.isEmpty()) {
        auto opened = CaptureFile::open(file.path, file.append, log->m_capture);
        if (!opened) {
            return std::unexpected(opened.error());
        }
        log->m_file = std::move(*opened);
    }
    return log;
}

TrafficLog::TrafficLog(const devices::StationLayout& layout, std::vector<Interface> interfaces,
                       devices::BatchSink* next)
    : m_capture{std::move(interfaces), Ring(layout, limitsForEachOf(layout.links.size()))}, m_next(next)
{
}

TrafficLog::~TrafficLog() = default;

void TrafficLog::deliver(const devices::Batch& batch)
{
    m_capture.ring.deliver(batch);
    if (m_next != nullptr) {
        m_next->deliver(batch);
    }
}

QString TrafficLog::problem() const
{
    return m_file ? m_file->problem() : QString();
}

std::optional<devices::Alarm> TrafficLog::alarm(devices::UtcTime now)
{
    if (const QString text = problem(); !m_alarm && !text.isEmpty()) {
        m_alarm = {"capture",
                   "file",
                   devices::Severity::Warning,
                   text,
                   QCoreApplication::translate("Capture",
                                               "Check the disk. The traffic monitor can still save the latest "
                                               "traffic elsewhere."),
                   now};
    }
    return m_alarm;
}

void TrafficLog::finish()
{
    if (m_file) {
        m_file->finish();
    }
}

} // namespace app::capture
