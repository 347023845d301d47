#pragma once

#include "app/snapshots/snapshot.h"
#include "app/text/problem.h"

#include <expected>

namespace app::snapshots {

/// What this program writes, and the newest that it reads.
constexpr int snapshotFormat = 1;
/// These hold the largest station, filled with the model that has the most settings.
constexpr qint64 maxSnapshotBytes = qint64{16} << 20;
constexpr std::size_t maxSnapshotDevices = 512;
/// Settings and lines of identity together.
constexpr std::size_t maxSnapshotEntries = 150'000;

struct SnapshotFile {
    Snapshot snapshot;
    text::Problems warnings;
};

/// TOML, with each setting's label and unit in a comment.
QString formatSnapshot(const Snapshot& snapshot);

/// Writes it in one step, and returns the file's path. That is PATH.incomplete if a device did not answer and PATH
/// exists, since a good snapshot must not give way to a worse one. One without settings is refused, and so is one
/// that could not be read again.
std::expected<QString, QString> saveSnapshot(const Snapshot& snapshot, QString path);

/// Values come out as formatValue() spells them, however they were typed. `path` names the file in problems.
std::expected<Snapshot, text::Problems> parseSnapshot(const QString& text, const QString& path);

std::expected<SnapshotFile, text::Problems> loadSnapshot(const QString& path);

/// Whether the file is meant as a snapshot, be it a valid one or not. False if it cannot be read twice, like a pipe.
bool isSnapshotFile(const QString& path);

} // namespace app::snapshots
