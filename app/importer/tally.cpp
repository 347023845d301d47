#include "app/importer/tally.h"

#include "app/importer/cell_text.h"
#include "devices/core/units.h"

namespace app::importer {
namespace {

/// A gauge has few things to say when it has no number. A column of remarks has more.
constexpr qsizetype mostStateWords = 4;

/// "-12.5" or "1.25e-07", with the mark at that place. To see that is quicker than to find its value.
bool isPlainDecimal(QStringView text, qsizetype mark)
{
    const auto isDigits = [](QStringView part) {
        return !part.isEmpty() && std::ranges::all_of(part, [](QChar each) { return each >= u'0' && each <= u'9'; });
    };
    if (mark < 1 || text.size() > 24) {
        return false;
    }
    QStringView fraction = text.sliced(mark + 1);
    const qsizetype exponent = fraction.size() - 4;
    if (exponent > 0 && (fraction[exponent] == u'e' || fraction[exponent] == u'E') &&
        (fraction[exponent + 1] == u'-' || fraction[exponent + 1] == u'+') && isDigits(fraction.last(2))) {
        fraction.chop(4);
    }
    return isDigits(fraction) && isDigits(text.first(mark).sliced(text[0] == u'-' ? 1 : 0));
}

} // namespace

bool Tally::countNumber(QStringView text, int line)
{
    qsizetype mark = text.size() - 1;
    while (mark >= 0 && text[mark] != u'.' && text[mark] != u',') {
        --mark;
    }
    const bool comma = mark >= 0 && text[mark] == u',';
    const bool asDecimal = isPlainDecimal(text, mark) || parseNumber(text, comma ? u',' : u'.').has_value();
    // Only a mark with three digits after it can group, and once the column has a decimal mark the question is settled.
    const bool mayGroup =
        mark >= 0 && mark + 3 < text.size() && !(asDecimal && (comma ? m_marks.comma : m_marks.point));
    const bool asGrouping = mayGroup && parseNumber(text, comma ? u'.' : u',');
    if (!asDecimal && !asGrouping) {
        return false;
    }
    ++m_numbers;
    if (asDecimal && asGrouping) {
        if (m_marks.firstUndecided.line == 0) {
            m_marks.firstUndecided = {.line = line, .cause = text.toString()};
        }
    } else if (mark >= 0) {
        (comma == asDecimal ? m_marks.comma : m_marks.point) = true;
    }
    m_fractions = m_fractions || mark >= 0 || text.contains(u'-');
    m_decimals = std::max(m_decimals, mark < 0 ? 0 : static_cast<int>(text.size() - mark - 1));
    return true;
}

void Tally::countWord(QStringView text)
{
    if (parseFlag(text)) {
        ++m_flags;
    } else if (meansMissing(text)) {
        ++m_missing;
        m_saysNone = m_saysNone || text.back().isLetter();
    } else if (meansNoReading(text)) {
        ++m_states;
    } else {
        ++m_words;
        if (m_someWords.size() <= mostStateWords && !m_someWords.contains(text)) {
            m_someWords << text.toString();
        }
    }
}

void Tally::count(const Cell& cell, int line, bool quotesMeanText)
{
    if (countNumber(cell.text, line)) {
        // Loggers quote "NAN" among bare numbers.
        m_markedAsText = m_markedAsText ||
                         (cell.quoted && quotesMeanText && !cell.text.contains(u',') && !cell.text.back().isLetter());
    } else if (const auto quantity = splitQuantity(cell.text, m_unit);
               quantity && (m_unit.isEmpty() || devices::convertUnit(1, quantity->unit, m_unit)) &&
               countNumber(quantity->number, line)) {
        if (m_unit.isEmpty()) {
            m_unit = quantity->unit.toString();
        }
    } else {
        countWord(cell.text);
    }
}

devices::ValueType Tally::type() const
{
    using enum devices::ValueType;
    if (m_numbers > 0) {
        // "1A" and "2B" are codes, though the first could be a current.
        const bool codes = !m_unit.isEmpty() && !m_fractions &&
                           std::ranges::any_of(m_someWords, [](const QString& word) { return word[0].isDigit(); });
        const bool numeric =
            m_numbers >= m_words + m_flags || (m_fractions && m_flags == 0 && m_someWords.size() <= mostStateWords);
        return m_headed || (numeric && !m_markedAsText && !codes) ? Real : Text;
    }
    if (m_words + m_states == 0 && m_flags > 0) {
        return Flag;
    }
    // A gauge may be off all day. Without a unit or a number beside it, "off" or "none" is the name of a state.
    return m_words > 0 || (m_states > 0 && !isUnit(m_unit)) || (m_saysNone && !m_headed) ? Text : Real;
}

QString Tally::unit() const
{
    static const Wording alarmKey(R"(^A\d{4,}$)"); // Graphtec has this in its row of units.
    return (m_headed || type() == devices::ValueType::Real) && !alarmKey(m_unit) ? m_unit : QString();
}

} // namespace app::importer
