#include "app/bundle/recorded.h"

#include "app/alarms/stored.h"
#include "app/history/tables.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace app::bundle {
namespace {

/// Each start of the program beside a silent device leaves two points without a value.
constexpr int mostStepsBack = 200;

std::optional<history::Point> lastGoodPoint(history::Reader& reader, history::SignalKey signal)
{
    std::optional<history::Point> point = history::Cursor(reader, signal, history::endOfTime).previous();
    for (int step = 0; point && !point->good() && step < mostStepsBack; ++step) {
        point = history::Cursor(reader, signal, point->time).previous();
    }
    return point && point->good() ? point : std::nullopt;
}

} // namespace

std::optional<std::vector<alarms::Entry>> recordedAlarms(const QString& historyPath)
{
    constexpr qint64 largestList = qint64{16} << 20;
    QFile file(alarms::statePathFor(historyPath));
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    return alarms::decodeState(QJsonDocument::fromJson(file.read(largestList)).object());
}

std::expected<snapshots::Snapshot, QString> recordedSettings(history::Reader& reader,
                                                             const devices::StationLayout& layout)
{
    snapshots::Snapshot snapshot;
    std::optional<history::Millis> oldest;
    const auto sampleOf = [&](devices::SignalId id) -> std::optional<devices::Sample> {
        const history::StoredSignal* stored = reader.contents().find(layout.nameOf(id));
        const auto point = stored != nullptr ? lastGoodPoint(reader, stored->key) : std::nullopt;
        if (!point) {
            return std::nullopt;
        }
        if (snapshots::isSetting(layout.info(id))) { // An identity is read only once.
            oldest = std::min(point->time, oldest.value_or(point->time));
        }
        const bool isText = stored->info.type == devices::ValueType::Text;
        return devices::Sample{id, history::toUtc(point->time), devices::Quality::Good, point->value,
                               isText ? history::loadText(reader.database(), point->value) : QString()};
    };
    if (const auto read = reader.read([&] { snapshot = snapshots::assemble(layout, sampleOf); }); !read) {
        return std::unexpected(read.error());
    }
    snapshot.time = oldest ? std::optional(history::toUtc(*oldest)) : std::nullopt;
    snapshot.simulated = reader.contents().simulated;
    return snapshot;
}

} // namespace app::bundle
