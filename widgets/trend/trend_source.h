#pragma once

#include "widgets/trend/series.h"

#include <QObject>
#include <QStringList>

#include <functional>

namespace widgets::trend {

struct FrameRequest {
    QStringList names;
    TimeSpan span;
    /// The width that the span is drawn in. Without it the frame is for measure(), and has no marks.
    std::optional<int> pixels;
};

struct Frame {
    std::vector<Series> series; ///< For each name, with the nearest sample on either side of the span.
    std::vector<Mark> marks;
    QString problem; ///< Why something is missing, if it is.
};

/// Where trends get their data: live values and the history, as one.
class TrendSource {
public:
    virtual ~TrendSource() = default;

    virtual const std::vector<PlotSignal>& plotSignals() const = 0;
    /// From the first sample to the last, or to now while a station runs.
    virtual TimeSpan extent() const = 0;
    virtual bool isLive() const = 0;
    virtual bool isSimulated() const = 0;

    /// `done` is called later on this thread, unless `context` has gone by then.
    virtual void fetch(const FrameRequest& request, QObject* context, std::function<void(Frame)> done) = 0;
    /// `done` gets the reason if the note could not be kept.
    virtual void addNote(Millis time, const QString& text, QObject* context, std::function<void(QString)> done) = 0;
};

/// Null if there is none of that name.
inline const PlotSignal* findSignal(const std::vector<PlotSignal>& all, const QString& name)
{
    const auto found = std::ranges::find(all, name, &PlotSignal::name);
    return found == all.end() ? nullptr : &*found;
}

} // namespace widgets::trend
