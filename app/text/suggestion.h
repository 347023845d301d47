#pragma once

#include <QStringList>

#include <optional>

namespace app::text {

/// The candidate that `word` is most likely a slip or a short form of, if any. Letter case does not count.
std::optional<QString> closest(const QString& word, const QStringList& candidates);

QString didYouMean(const QString& candidate);

/// A sentence for someone who wrote `word`: the closest candidate, else all of them if they are few, else `otherwise`.
QString suggest(const QString& word, const QStringList& candidates, const QString& otherwise = {});

} // namespace app::text
