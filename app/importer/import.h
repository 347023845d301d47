#pragma once

#include "app/importer/transfer.h"

namespace app::importer {

struct ImportFailure {
    QString text;
    bool badInput = true; ///< Otherwise the disk has failed.
};

/// Adds a logger's file to a history, which is created if need be: all of it, or nothing. No sample is ever replaced.
std::expected<ImportResult, ImportFailure> importFile(const QString& historyPath, const QString& path,
                                                      const Options& options = {}, const Progress& progress = {});
/// What importFile() would do. It writes nothing, and works while the history is being recorded.
std::expected<ImportResult, ImportFailure> previewImport(const QString& historyPath, const QString& path,
                                                         const Options& options = {}, const Progress& progress = {});

/// The imports that can be undone, the newest first.
std::expected<std::vector<PastImport>, ImportFailure> pastImports(const QString& historyPath);
/// Takes out what that import added, and nothing else.
std::expected<void, ImportFailure> undoImport(const QString& historyPath, const PastImport& past);

} // namespace app::importer
