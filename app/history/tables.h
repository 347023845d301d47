#pragma once

#include "app/history/database.h"
#include "app/history/records.h"
#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <functional>
#include <span>

// The rows that describe signals, events and captures, in both directions.
namespace app::history {

/// A station's signal as a history describes it, still without a key.
StoredSignal describeSignal(const devices::StationLayout& layout, devices::SignalId id);

std::vector<StoredSignal> loadSignals(Database& database);
/// Reads the signals only if there are new ones.
void updateContents(Database& database, Contents& contents);
/// Gives each signal its key, and leaves the others of the history alone. If a name is known with another unit or
/// kind of value, the old data goes on as NAME.old1.
void storeSignals(Database& database, std::span<StoredSignal> described);

/// The number that stands for a text in the points of a Text signal.
double storeText(Database& database, const QString& text);
QString loadText(Database& database, double number);

/// From a row of time, kind, source, text, old_value, new_value, outcome and origin.
devices::Event eventOf(const Rows& rows);
void storeEvent(Database& database, const devices::Event& event);
/// In order of time, until `visit` returns false.
void visitEvents(Database& database, Span span, const std::function<bool(const devices::Event&)>& visit);
/// The events of one kind. If there are more than `atMost`, the first in each of that many parts of the span.
std::vector<devices::Event> spreadEvents(Database& database, devices::EventKind kind, Span span, int atMost);

struct CaptureEntry {
    std::int64_t id = 0;
    Millis time = 0;
    QString trigger;
};

void storeCapture(Database& database, const Capture& capture);
/// The newest first.
std::vector<CaptureEntry> listCaptures(Database& database, int limit);
std::optional<Capture> loadCapture(Database& database, std::int64_t id);

} // namespace app::history
