#pragma once

#include "app/capture/capture.h"
#include "widgets/diagnostics/traffic_model.h"

namespace app::gui {

/// Gives a monitor one link of a capture, which must outlive it.
class RingSource final : public widgets::diagnostics::TrafficSource {
public:
    RingSource(const capture::Capture& capture, std::size_t link, bool live);

    Limits limits() const override;
    bool isLive() const override { return m_live; }
    std::vector<devices::TracedRecord> next(std::size_t most) override;
    void hold(bool held) override;

    /// All links as they are now, or as they were when it was held.
    std::shared_ptr<const capture::Capture> snapshot() const;

private:
    const capture::Capture& m_capture;
    std::size_t m_link;
    bool m_live;
    capture::Ring::Cursor m_cursor = 0;
    std::shared_ptr<const capture::Capture> m_held;
};

} // namespace app::gui
