#include "app/gui/history/frames.h"

#include "app/history/tables.h"

#include <algorithm>

namespace app::gui {
namespace {

namespace trend = widgets::trend;
using devices::EventKind;

struct FrameText {
    Q_DECLARE_TR_FUNCTIONS(FrameText)
};

constexpr int pixelsPerMark = 16;

QString markText(const devices::Event& event)
{
    if (event.kind == EventKind::Note) {
        return event.text;
    }
    QStringList details;
    if (event.kind == EventKind::Write) {
        details << (event.oldValue + QStringLiteral(" \u2192 ") + event.newValue).trimmed();
    } else if (event.kind == EventKind::AlarmCleared) {
        details << FrameText::tr("cleared");
    }
    if (event.outcome && event.outcome != devices::Outcome::Confirmed) {
        details << (event.outcome == devices::Outcome::Refused ? FrameText::tr("refused")
                                                               : FrameText::tr("not confirmed"));
    }
    details << event.text;
    details.removeAll(QString());
    return details.isEmpty() ? event.source : event.source + QStringLiteral(": ") + details.join(u", ");
}

std::vector<trend::Mark> readMarks(history::Database& database, history::Span span, int pixels)
{
    std::vector<trend::Mark> marks;
    for (const EventKind kind :
         {EventKind::AlarmRaised, EventKind::AlarmCleared, EventKind::Write, EventKind::Command, EventKind::Note}) {
        for (const devices::Event& event : history::spreadEvents(database, kind, span, pixels / pixelsPerMark + 1)) {
            marks.push_back({history::toMillis(event.time), kind, markText(event)});
        }
    }
    std::ranges::stable_sort(marks, {}, &trend::Mark::time);
    return marks;
}

trend::Series readSeries(history::Reader& reader, const history::StoredSignal& signal, history::Span span,
                         std::optional<int> pixels)
{
    const auto buckets = pixels ? reader.overview(signal.key, span, *pixels) : reader.detail(signal.key, span);
    trend::Series series;
    series.strokes.reserve(buckets.size());
    for (const history::Bucket& each : buckets) {
        series.strokes.push_back(
            {each.first, each.last, each.min, each.max, each.mean, each.latest, each.count, each.endsInGap});
        if (signal.info.type == devices::ValueType::Text && each.count > 0 && !series.texts.contains(each.latest)) {
            series.texts[each.latest] = history::loadText(reader.database(), each.latest);
        }
    }
    return series;
}

} // namespace

trend::PlotSignal toPlotSignal(const history::StoredSignal& signal)
{
    return {signal.name, signal.deviceLabel, signal.partLabel, signal.info, signal.headline};
}

trend::Frame readFrame(history::Reader& reader, const trend::FrameRequest& request)
{
    const history::Span span{request.span.from, request.span.to};
    trend::Frame frame;
    const auto read = reader.read([&] {
        for (const QString& name : request.names) {
            const history::StoredSignal* signal = reader.contents().find(name);
            frame.series.push_back(signal != nullptr ? readSeries(reader, *signal, span, request.pixels)
                                                     : trend::Series());
        }
        if (request.pixels) {
            frame.marks = readMarks(reader.database(), span, *request.pixels);
        }
    });
    if (!read) {
        frame.problem = read.error();
    } else if (reader.damagedBlocks() > 0) {
        frame.problem = FrameText::tr("A part of the history is damaged here, and shows as a gap.");
    }
    return frame;
}

} // namespace app::gui
