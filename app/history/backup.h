#pragma once

#include "app/history/database.h"

// Copying and moving a history as a whole, also while it is being recorded. Nothing here replaces a file.
namespace app::history {

/// Writes a history of its own that holds all up to now. It appears only once it is complete.
std::expected<void, QString> backUp(const QString& path, const QString& target, const Progress& progress = {});

/// Moves the history away. A recorder goes on in a new file at `path`, and each sample is in one of the two.
std::expected<void, QString> moveToArchive(const QString& path, const QString& target, const Progress& progress = {});

/// Why the two cannot be used for either, as far as that shows beforehand.
std::expected<void, QString> checkBackup(const QString& path, const QString& target);

/// The same as backUp() for an open file, which need not have a name any more. A run stays open in the copy.
std::expected<void, QString> copyDatabase(Database& source, const QString& target);

} // namespace app::history
