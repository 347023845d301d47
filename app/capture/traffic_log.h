#pragma once

#include "app/capture/capture.h"
#include "app/capture/file_settings.h"

namespace app::capture {

class CaptureFile;

/// The traffic of a running station: always in a ring, and on request in a file.
class TrafficLog final : public devices::BatchSink {
public:
    /// `next`, if any, also gets every batch.
    static std::expected<std::unique_ptr<TrafficLog>, QString> open(const devices::StationLayout& layout,
                                                                    std::vector<Interface> interfaces,
                                                                    const FileSettings& file, devices::BatchSink* next);
    TrafficLog(const devices::StationLayout& layout, std::vector<Interface> interfaces, devices::BatchSink* next);
    ~TrafficLog() override;

    void deliver(const devices::Batch& batch) override;

    const Capture& capture() const { return m_capture; }
    /// Why the file is no longer written. Empty while all is well.
    QString problem() const;
    /// The same for the alarm list.
    std::optional<devices::Alarm> alarm(devices::UtcTime now);
    /// Once the links have stopped: completes the file.
    void finish();

private:
    Capture m_capture;
    devices::BatchSink* m_next;
    std::unique_ptr<CaptureFile> m_file;
    std::optional<devices::Alarm> m_alarm;
};

} // namespace app::capture
