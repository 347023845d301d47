#pragma once

#include "app/importer/signal_feed.h"

namespace app::importer {

/// How a file was understood, and what it adds to a history.
struct ImportResult {
    Survey survey;
    QString group; ///< The name under which it can be exported and undone.
    std::vector<ImportedSignal> imported;
    std::int64_t values = 0;
    std::int64_t known = 0; ///< Left out, since the history has a sample of that signal at that time.
    history::Span span{0, 0};
    Problems warnings;
};

/// The second pass over a file, which takes its values to the destination. The problems may name no file.
std::expected<ImportResult, Problem> transfer(text::TextStream& file, const Survey& survey, const QString& group,
                                              bool prefixed, const Destination& destination, const Progress& progress);

} // namespace app::importer
