#include "app/history/csv_reader.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace app::history {
namespace {

/// With a date, a time of day, and one that is too many.
constexpr std::size_t mostKeptCells = maxCsvColumns + 3;

bool isAmong(QStringView text, std::initializer_list<QStringView> words)
{
    return std::ranges::any_of(words, [text](QStringView word) {
        return word.size() == text.size() && word.compare(text, Qt::CaseInsensitive) == 0;
    });
}

bool isAsciiDigit(QChar each)
{
    return each >= u'0' && each <= u'9';
}

} // namespace

CsvCell CsvReader::takeCell()
{
    const auto skipSpaces = [this] {
        while (m_rest.startsWith(u' ')) {
            m_rest = m_rest.sliced(1);
        }
    };
    const auto takePlain = [this] {
        qsizetype length = 0;
        while (length < m_rest.size() && m_rest[length] != m_separator && m_rest[length] != u'\n') {
            ++length;
        }
        return std::exchange(m_rest, m_rest.sliced(length)).first(length).trimmed();
    };
    skipSpaces();
    if (!m_rest.startsWith(u'"')) {
        return {takePlain()};
    }
    qsizetype end = m_rest.indexOf(u'"', 1);
    bool escaped = false;
    for (; end >= 0 && m_rest.sliced(end + 1).startsWith(u'"'); end = m_rest.indexOf(u'"', end + 2)) {
        escaped = true;
    }
    if (end < 0) {
        m_unclosed = true;
        return {takePlain()};
    }
    QStringView text = m_rest.sliced(1, end - 1);
    m_rest = m_rest.sliced(end + 1);
    m_nextLine += static_cast<int>(text.count(u'\n'));
    if (const QStringView trailing = takePlain(); escaped || !trailing.isEmpty()) {
        text = m_unescaped.emplace_back(
            text.toString().replace(QStringLiteral("\"\""), QStringLiteral("\"")).append(trailing));
    }
    return {text, true};
}

bool CsvReader::next()
{
    while (!m_rest.isEmpty()) {
        m_cells.clear();
        m_unescaped.clear();
        m_unclosed = false;
        m_line = m_nextLine++;
        for (bool more = true; more;) {
            if (const CsvCell cell = takeCell(); m_cells.size() < mostKeptCells) {
                m_cells.push_back(cell);
            } else if (!cell.text.isEmpty()) {
                m_cells.back() = cell;
            }
            more = m_rest.startsWith(m_separator);
            m_rest = m_rest.sliced(m_rest.isEmpty() ? 0 : 1);
        }
        if (std::ranges::any_of(m_cells, [](const CsvCell& cell) { return !cell.text.isEmpty(); })) {
            return true;
        }
    }
    return false;
}

std::optional<double> parseCsvNumber(QStringView text, QChar decimal)
{
    std::array<char, 64> ascii{};
    text = text.trimmed();
    text = text.sliced(text == u"'-inf" || (text.startsWith(u'+') && !text.startsWith(u"+-")) ? 1 : 0);
    if (text.isEmpty() || text.size() > std::ssize(ascii)) {
        return std::nullopt;
    }
    std::size_t length = 0;
    int digits = 0; // Since the start or the last grouping mark.
    bool grouped = false;
    bool whole = true; // Still before the decimal mark and the exponent.
    for (const QChar each : text) {
        if (isAsciiDigit(each)) {
            digits += whole ? 1 : 0;
        } else if (each != decimal && QStringView(u".,' \u00a0\u202f\u2019").contains(each)) {
            if (!whole || digits == 0 || digits > 3 ||
                (grouped ? digits != 3 : ascii[length - static_cast<std::size_t>(digits)] == '0')) {
                return std::nullopt;
            }
            grouped = true;
            digits = 0;
            continue;
        } else if (length > 0 || each == decimal) {
            whole = false;
        }
        ascii[length++] = each == decimal ? '.' : each == u'\u2212' ? '-' : each.toLatin1();
    }
    double value = 0;
    const auto [end, error] = std::from_chars(ascii.data(), ascii.data() + length, value);
    const bool read = error == std::errc() && end == ascii.data() + length && (!grouped || digits == 3);
    return read ? std::optional(value) : std::nullopt;
}

std::optional<bool> parseCsvFlag(QStringView text)
{
    text = text.trimmed();
    if (isAmong(text, {u"true", u"wahr"})) {
        return true;
    }
    return isAmong(text, {u"false", u"falsch"}) ? std::optional(false) : std::nullopt;
}

bool meansMissing(QStringView text)
{
    return isAmong(text.trimmed(), {u"", u"-", u"--", u"---", u"----", u"\u2013", u"\u2014", u"?", u"na", u"n/a",
                                    u"n.a.", u"#n/a", u"#nv", u"null", u"none"});
}

} // namespace app::history
