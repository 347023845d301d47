#include "app/text/problem.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace app::text {
namespace {

/// A message quotes the file, which may hold a line of any length, or the escape codes of a terminal.
QString printable(QString sentence)
{
    constexpr qsizetype keptAtEachEnd = 400;
    if (sentence.size() > 2 * keptAtEachEnd) {
        sentence = sentence.first(keptAtEachEnd) + "..." + sentence.last(keptAtEachEnd);
    }
    std::ranges::replace_if(sentence, [](QChar each) { return each.category() == QChar::Other_Control; }, u' ');
    return sentence;
}

} // namespace

QString Problem::toString() const
{
    const QString place = line > 0 ? file + u':' + QString::number(line) : file;
    return place + ": " + printable(suggestion.isEmpty() ? cause : cause + u' ' + suggestion);
}

QString describe(Problems problems)
{
    std::ranges::stable_sort(problems, {}, &Problem::line);
    QStringList lines;
    for (const Problem& problem : problems) {
        if (std::cmp_equal(lines.size(), maxProblems)) {
            lines << QCoreApplication::translate("Problem", "Further problems are not shown.");
            break;
        }
        lines << problem.toString();
    }
    return lines.join(u'\n');
}

} // namespace app::text
