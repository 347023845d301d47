#pragma once

#include "widgets/diagnostics/traffic_text.h"

#include <QAbstractTableModel>
#include <QFont>

namespace widgets::diagnostics {

/// Where a monitor gets one link's records.
class TrafficSource {
public:
    /// How much a monitor keeps.
    struct Limits {
        std::size_t rows = 0;
        std::size_t bytes = 0;
    };

    virtual ~TrafficSource() = default;

    virtual Limits limits() const = 0;
    /// Whether more may come, so that pausing makes sense.
    virtual bool isLive() const = 0;
    /// Those after the last that it gave.
    virtual std::vector<devices::TracedRecord> next(std::size_t most) = 0;
    /// While it is held, it ends at the moment at which it was told to.
    virtual void hold(bool held) = 0;
};

struct TrafficFilter {
    enum class Frames { All, Messages, Sent, Received, Problems };

    Frames frames = Frames::All;
    std::optional<std::size_t> device;
    /// A row must have each word in any letter case, and none that follows a minus. Quotes keep words together.
    QString words;
};

/// The latest rows of a link that pass a filter, oldest first. It works in small steps, so that neither a full bus nor
/// a new filter holds up the window. Each row has a number, which it keeps while older ones go.
class TrafficModel : public QAbstractTableModel {
    Q_OBJECT
public:
    /// The layout and the source must outlive it.
    TrafficModel(const devices::StationLayout& layout, std::size_t link, TrafficSource& source);

    /// Takes or filters a few hundred records. False if there was nothing to do.
    bool step();
    void setFilter(const TrafficFilter& filter);
    /// Tints the row with this number.
    void setMarked(std::optional<std::uint64_t> number);

    /// Whether they pass the filter or not.
    std::size_t framesKept() const { return m_rows.size() - m_gaps; }
    std::size_t problemsKept() const { return m_problems; }
    const TrafficRow& row(int row) const { return m_rows[numberOf(row) - m_first]; }
    std::uint64_t numberOf(int row) const { return m_shown[static_cast<std::size_t>(row)]; }
    /// None if it is gone, or does not pass.
    std::optional<int> rowOf(std::uint64_t number) const;
    const TrafficText& text() const { return m_text; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::uint64_t endNumber() const { return m_first + m_rows.size(); }
    void append(const devices::TracedRecord& traced);
    void markUnanswered(std::uint64_t number);
    void judgeSome();
    void dropOldest();
    bool passes(const TrafficRow& row) const;

    TrafficSource& m_source;
    TrafficText m_text;
    std::unique_ptr<devices::LinkDecoder> m_decoder;
    QFont m_fixedFont;
    TrafficFilter m_filter;
    QStringList m_words;
    std::deque<TrafficRow> m_rows;
    std::uint64_t m_first = 0;  ///< The number of the oldest row.
    std::uint64_t m_judged = 0; ///< The filter has seen the rows before this one.
    std::deque<std::uint64_t> m_shown;
    std::optional<std::uint64_t> m_marked;
    std::size_t m_bytes = 0;
    std::size_t m_gaps = 0;
    std::size_t m_problems = 0;
};

} // namespace widgets::diagnostics
