#include "app/history/tables.h"

#include "app/history/encoding.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>

namespace app::history {
namespace {

using devices::Access;
using devices::Outcome;
using devices::ValueType;

// Stored as words, so that the enums remain free to change.
template <typename Enum, std::size_t Size>
using Words = std::array<std::pair<Enum, const char*>, Size>;

constexpr Words<ValueType, 6> typeWords{{{ValueType::Real, "real"},
                                         {ValueType::Flag, "flag"},
                                         {ValueType::Integer, "integer"},
                                         {ValueType::Choice, "choice"},
                                         {ValueType::Float32, "float32"},
                                         {ValueType::Text, "text"}}};
constexpr Words<Access, 3> accessWords{
    {{Access::ReadOnly, "read_only"}, {Access::Setting, "setting"}, {Access::Setpoint, "setpoint"}}};
constexpr Words<Outcome, 3> outcomeWords{
    {{Outcome::Unknown, "unknown"}, {Outcome::Confirmed, "confirmed"}, {Outcome::Refused, "refused"}}};

template <typename Enum, std::size_t Size>
QString wordFor(const Words<Enum, Size>& words, Enum value)
{
    const auto found = std::ranges::find_if(words, [value](const auto& word) { return word.first == value; });
    return QString::fromLatin1((found == words.end() ? words.front() : *found).second);
}

template <typename Enum, std::size_t Size>
Enum meaningOf(const Words<Enum, Size>& words, const QString& text)
{
    const auto found =
        std::ranges::find_if(words, [&](const auto& word) { return text == QLatin1String(word.second); });
    return (found == words.end() ? words.front() : *found).first;
}

QString toJsonText(const QJsonArray& array)
{
    return QString::fromUtf8(QJsonDocument(array).toJson(QJsonDocument::Compact));
}

QString choicesToJson(const std::vector<devices::Choice>& choices)
{
    QJsonArray array;
    for (const devices::Choice& choice : choices) {
        array.append(QJsonObject{{"value", choice.value}, {"key", choice.key}, {"label", choice.label}});
    }
    return toJsonText(array);
}

std::vector<devices::Choice> choicesFromJson(const QByteArray& json)
{
    std::vector<devices::Choice> choices;
    for (const auto& entry : QJsonDocument::fromJson(json).array()) {
        const QJsonObject choice = entry.toObject();
        choices.push_back({choice[u"value"].toInt(), choice[u"key"].toString(), choice[u"label"].toString()});
    }
    return choices;
}

/// The type under which old and new values of a signal both read correctly, if there is one.
std::optional<ValueType> commonType(const devices::SignalInfo& old, const devices::SignalInfo& now)
{
    const auto plain = [](ValueType type) {
        return type == ValueType::Integer || type == ValueType::Float32 || type == ValueType::Real;
    };
    if (old.unit != now.unit || (old.type != now.type && !(plain(old.type) && plain(now.type)))) {
        return std::nullopt;
    }
    return old.type == now.type ? now.type : ValueType::Real;
}

void retire(Database& database, const StoredSignal& signal)
{
    QString name;
    int number = 0;
    do {
        name = signal.name + QStringLiteral(".old") + QString::number(++number);
    } while (database.integer("SELECT id FROM signal WHERE name = ?", name));
    database.run("UPDATE signal SET name = ?, headline = 0 WHERE id = ?", name, signal.key);
}

} // namespace

StoredSignal describeSignal(const devices::StationLayout& layout, devices::SignalId id)
{
    const devices::Device& device = layout.devices[id.device];
    const devices::SignalInfo& info = layout.info(id);
    return {.name = layout.nameOf(id),
            .deviceLabel = device.config.label.isEmpty() ? device.config.name : device.config.label,
            .partLabel = info.part ? device.description.parts[*info.part].label : QString(),
            .info = info,
            .headline = std::ranges::count(device.description.headline, info.key) > 0};
}

std::vector<StoredSignal> loadSignals(Database& database)
{
    std::vector<StoredSignal> found;
    Rows rows = database.query("SELECT id, name, device_label, part_label, label, unit, type, decimals, choices,"
                               " access, headline FROM signal ORDER BY id");
    while (rows.next()) {
        found.push_back({.key = rows.integer(0),
                         .name = rows.text(1),
                         .deviceLabel = rows.text(2),
                         .partLabel = rows.text(3),
                         .info = {.label = rows.text(4),
                                  .unit = rows.text(5),
                                  .type = meaningOf(typeWords, rows.text(6)),
                                  .decimals = static_cast<int>(std::clamp<std::int64_t>(rows.integer(7), -17, 17)),
                                  .choices = choicesFromJson(rows.bytes(8)),
                                  .access = meaningOf(accessWords, rows.text(9))},
                         .headline = rows.integer(10) != 0});
    }
    return found;
}

void updateContents(Database& database, Contents& contents)
{
    if (Rows rows = database.query("SELECT station, simulated, first, last, run_end FROM history"); rows.next()) {
        contents.station = rows.text(0);
        contents.simulated = rows.integer(1) != 0;
        const Millis first = std::clamp(rows.integer(2), -endOfTime, endOfTime);
        contents.extent =
            rows.isNull(2) ? std::nullopt : std::optional(Span{first, std::clamp(rows.integer(3), first, endOfTime)});
        contents.openRunEnd =
            rows.isNull(4) ? std::nullopt : std::optional(std::clamp(rows.integer(4), -endOfTime, endOfTime));
    }
    const SignalKey lastKnown = contents.signalTable.empty() ? 0 : contents.signalTable.back().key;
    if (database.integer("SELECT max(id) FROM signal").value_or(lastKnown) != lastKnown) {
        contents.signalTable = loadSignals(database);
    }
}

void storeSignals(Database& database, std::span<StoredSignal> described)
{
    QHash<QString, StoredSignal> known;
    for (const StoredSignal& signal : loadSignals(database)) {
        known.insert(signal.name, signal);
    }
    for (StoredSignal& signal : described) {
        devices::SignalInfo& info = signal.info;
        if (const auto old = known.constFind(signal.name); old != known.cend()) {
            if (const auto type = commonType(old->info, info)) {
                info.type = *type;
            } else {
                retire(database, *old);
            }
        }
        signal.key =
            database
                .integer("INSERT INTO signal (name, device_label, part_label, label, unit, type, decimals, choices,"
                         " access, headline) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET"
                         " (device_label, part_label, label, type, decimals, choices, access, headline) ="
                         " (excluded.device_label, excluded.part_label, excluded.label, excluded.type,"
                         " excluded.decimals, excluded.choices, excluded.access, excluded.headline) RETURNING id",
                         signal.name, signal.deviceLabel, signal.partLabel, info.label, info.unit,
                         wordFor(typeWords, info.type), info.decimals, choicesToJson(info.choices),
                         wordFor(accessWords, info.access), signal.headline)
                .value_or(0);
    }
}

double storeText(Database& database, const QString& text)
{
    const QString value = text.isNull() ? QStringLiteral("") : text; // Qt binds a null string as NULL.
    auto id = database.integer("SELECT id FROM text WHERE value = ?", value);
    if (!id) {
        id = database.integer("INSERT INTO text (value) VALUES (?) RETURNING id", value);
    }
    return static_cast<double>(id.value_or(0));
}

QString loadText(Database& database, double number)
{
    Rows rows = database.query("SELECT value FROM text WHERE id = ?", number);
    return rows.next() ? rows.text(0) : QString();
}

devices::Event eventOf(const Rows& rows)
{
    return {.time = toUtc(rows.integer(0)),
            .kind = static_cast<devices::EventKind>(rows.integer(1)),
            .source = rows.text(2),
            .text = rows.text(3),
            .oldValue = rows.text(4),
            .newValue = rows.text(5),
            .outcome = rows.isNull(6) ? std::nullopt : std::optional(meaningOf(outcomeWords, rows.text(6))),
            .origin = rows.text(7)};
}

void storeEvent(Database& database, const devices::Event& event)
{
    database.run("INSERT INTO event (time, kind, source, text, old_value, new_value, outcome, origin)"
                 " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                 toMillis(event.time), static_cast<int>(event.kind), event.source, event.text, event.oldValue,
                 event.newValue, event.outcome ? wordFor(outcomeWords, *event.outcome) : QString(), event.origin);
}

void visitEvents(Database& database, Span span, const std::function<bool(const devices::Event&)>& visit)
{
    // In pages, so that no statement is under way while `visit` waits for a pipe.
    constexpr std::size_t eventsPerPage = 1000;
    std::vector<devices::Event> page;
    std::int64_t lastId = 0;
    do {
        page.clear();
        for (Rows rows = database.query("SELECT time, kind, source, text, old_value, new_value, outcome, origin, id"
                                        " FROM event WHERE time BETWEEN ? AND ? AND (time, id) > (?, ?)"
                                        " ORDER BY time, id LIMIT ?",
                                        span.from, span.to, span.from, lastId, eventsPerPage);
             rows.next();) {
            span.from = toMillis(page.emplace_back(eventOf(rows)).time);
            lastId = rows.integer(8);
        }
    } while (std::ranges::all_of(page, visit) && page.size() == eventsPerPage);
}

std::vector<devices::Event> spreadEvents(Database& database, devices::EventKind kind, Span span, int atMost)
{
    const int number = static_cast<int>(kind);
    const auto count = database.integer("SELECT count(*) FROM (SELECT 1 FROM event WHERE kind = ?"
                                        " AND time BETWEEN ? AND ? LIMIT ?)",
                                        number, span.from, span.to, atMost + 1);
    const bool all = count <= atMost;
    // The parts are aligned, so that the choice stays the same while the span moves.
    const Millis part = (span.to - span.from) / atMost + 1;
    std::vector<devices::Event> events;
    for (bool more = count > 0; more;) {
        Rows rows = database.query("SELECT time, kind, source, text, old_value, new_value, outcome, origin FROM event"
                                   " WHERE kind = ? AND time BETWEEN ? AND ? ORDER BY time, id LIMIT ?",
                                   number, span.from, span.to, all ? atMost : 1);
        more = false;
        while (rows.next()) {
            const Millis time = toMillis(events.emplace_back(eventOf(rows)).time);
            more = !all && time >= span.from && time <= span.to;
            span.from = more ? time - (time % part + part) % part + part : span.from;
        }
    }
    return events;
}

void storeCapture(Database& database, const Capture& capture)
{
    QJsonArray names;
    for (const Capture::Channel& channel : capture.channels) {
        names.append(channel.signal);
    }
    database.run("INSERT INTO capture (time, step, pretrigger, cause, signals, data) VALUES (?, ?, ?, ?, ?, ?)",
                 capture.time, capture.step, capture.before, capture.trigger, toJsonText(names),
                 encodeChannels(capture.channels));
}

std::vector<CaptureEntry> listCaptures(Database& database, int limit)
{
    std::vector<CaptureEntry> entries;
    Rows rows = database.query("SELECT id, time, cause FROM capture ORDER BY id DESC LIMIT ?", limit);
    while (rows.next()) {
        entries.push_back({rows.integer(0), rows.integer(1), rows.text(2)});
    }
    return entries;
}

std::optional<Capture> loadCapture(Database& database, std::int64_t id)
{
    auto channels = decodeChannels(database.blob("SELECT data FROM capture WHERE id = ?", id));
    Rows rows = database.query("SELECT time, step, pretrigger, cause, signals FROM capture WHERE id = ?", id);
    if (!channels || !rows.next()) {
        return std::nullopt;
    }
    const QJsonArray names = QJsonDocument::fromJson(rows.bytes(4)).array();
    qsizetype index = 0;
    for (Capture::Channel& channel : *channels) {
        channel.signal = names.at(index++).toString();
    }
    return Capture{rows.integer(0), rows.integer(1), rows.integer(2), rows.text(3), std::move(*channels)};
}

} // namespace app::history
