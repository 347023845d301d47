#pragma once

// How a link's traffic reads on screen and in the clipboard.

#include "devices/core/dissector.h"

namespace widgets::diagnostics {

/// A record with its meaning, or a gap.
struct TrafficRow {
    devices::WireRecord record;
    devices::Dissection meaning;
    std::uint64_t missing = 0;            ///< If not 0, the row only stands for so many records that were not kept.
    bool unanswered = false;              ///< The next request went out before any reply.
    std::optional<std::uint64_t> partner; ///< The number of the row with its reply, or with its request.

    bool isGap() const { return missing > 0; }
    bool isDamaged() const;
    /// Damaged, late, foreign, refused or unanswered.
    bool isProblem() const;
};

enum class TrafficColumn { Time, Direction, Device, Delay, Bytes, Meaning };
constexpr int trafficColumns = 6;

/// The texts of one link's rows. The layout must outlive it.
class TrafficText {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    TrafficText(const devices::StationLayout& layout, std::size_t link);

    static QString title(TrafficColumn column);
    /// One line, without tabs.
    QString cell(const TrafficRow& row, TrafficColumn column) const;
    /// All that is known of it, in a few lines.
    QString details(const TrafficRow& row) const;

private:
    QString bytesOf(const TrafficRow& row) const;
    QString meaningOf(const TrafficRow& row) const;
    QString valueText(std::size_t device, const devices::Dissection::Value& value) const;

    const devices::StationLayout& m_layout;
    const devices::LinkDissector* m_dissector;
};

} // namespace widgets::diagnostics
