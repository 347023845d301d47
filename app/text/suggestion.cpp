#include "app/text/suggestion.h"

#include <QCoreApplication>

#include <algorithm>
#include <numeric>

namespace app::text {
namespace {

/// How many letters must be added, dropped, changed, or swapped with their neighbour.
qsizetype editDistance(QStringView from, QStringView to)
{
    QList<qsizetype> twoAbove(to.size() + 1);
    QList<qsizetype> above(to.size() + 1);
    QList<qsizetype> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 1; i <= from.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (qsizetype j = 1; j <= to.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
            }
        }
    }
    return row.last();
}

bool hasLettersInOrder(QStringView whole, QStringView letters)
{
    qsizetype next = 0;
    for (const QChar each : whole) {
        if (next < letters.size() && letters[next] == each) {
            ++next;
        }
    }
    return next == letters.size();
}

/// Smaller is likelier. A slip of the finger comes before a part left out ("plasma.voltage") or added ("baudrate").
std::optional<std::pair<int, qsizetype>> remoteness(const QString& word, const QString& candidate)
{
    constexpr qsizetype shortestPart = 3;
    const qsizetype slips = std::clamp<qsizetype>(word.size() / 3, 1, 2);
    const qsizetype lengthDifference = std::abs(word.size() - candidate.size());
    if (lengthDifference <= slips) {
        const qsizetype distance = editDistance(word, candidate);
        if (distance <= slips && distance < word.size()) {
            return std::pair(0, distance);
        }
    }
    if (std::min(word.size(), candidate.size()) < shortestPart) {
        return std::nullopt;
    }
    if (lengthDifference < word.size() / 2 && hasLettersInOrder(candidate, word)) {
        return std::pair(1, lengthDifference);
    }
    if (candidate.contains(word) || (lengthDifference <= candidate.size() && word.contains(candidate))) {
        return std::pair(2, lengthDifference);
    }
    return std::nullopt;
}

} // namespace

std::optional<QString> closest(const QString& word, const QStringList& candidates)
{
    const QString lower = word.toLower();
    std::optional<QString> best;
    std::pair<int, qsizetype> bestRemoteness;
    for (const QString& candidate : candidates) {
        const auto found = remoteness(lower, candidate.toLower());
        if (found && (!best || *found < bestRemoteness)) {
            best = candidate;
            bestRemoteness = *found;
        }
    }
    return best;
}

QString didYouMean(const QString& candidate)
{
    return QCoreApplication::translate("Suggestion", "Did you mean \"%1\"?").arg(candidate);
}

QString suggest(const QString& word, const QStringList& candidates, const QString& otherwise)
{
    constexpr qsizetype mostListed = 16;
    if (const auto similar = closest(word, candidates)) {
        return didYouMean(*similar);
    }
    if (candidates.isEmpty() || candidates.size() > mostListed) {
        return otherwise;
    }
    return QCoreApplication::translate("Suggestion", "Choose from: %1.").arg(candidates.join(u", "));
}

} // namespace app::text
