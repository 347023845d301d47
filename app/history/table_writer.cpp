#include "app/history/table_writer.h"

#include "devices/core/values.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace app::history {
namespace {

constexpr std::size_t flushSize = std::size_t{64} << 10;
constexpr Millis quarterHour = 900'000;

Millis roundDown(Millis time, Millis step)
{
    return time - (time % step + step) % step;
}

bool looksLikeFormula(QStringView text)
{
    while (text.startsWith(u'\'') || text.startsWith(u' ')) {
        text = text.sliced(1);
    }
    return !text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front());
}

std::string inQuotes(QString text)
{
    return (u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"').toStdString();
}

template <typename Number>
void printShortest(std::string& cell, Number value)
{
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-4 && size < 1e15);
    std::array<char, 48> text{};
    char* const end = std::to_chars(text.data(), text.data() + text.size(), value,
                                    plain ? std::chars_format::fixed : std::chars_format::scientific)
                          .ptr;
    cell.assign(text.data(), static_cast<std::size_t>(end - text.data()));
}

} // namespace

Millis LocalOffset::at(Millis time)
{
    const Millis quarter = roundDown(time, quarterHour);
    if (quarter != m_quarter) {
        m_quarter = quarter;
        m_offset = Millis{QDateTime::fromMSecsSinceEpoch(quarter).offsetFromUtc()} / 60 * 60'000;
    }
    return m_offset;
}

TableWriter::TableWriter(QIODevice& device, const TableFormat& format, const QStringList& headers, const QString& first)
    : m_device(device),
      m_format(format.json ? TableFormat{.json = true} : format),
      m_columns(static_cast<std::size_t>(headers.size()))
{
    if (m_format.json) {
        for (const QString& header : headers) {
            m_jsonKeys.push_back(',' + makeText(header) + ':');
        }
        m_jsonKeys.push_back("\n{" + makeText(first) + ':');
        m_buffer = "[";
        return;
    }
    m_buffer = m_format.byteOrderMark ? "\xEF\xBB\xBF" : "";
    beginRow(makeText(first));
    for (std::size_t column = 0; column < m_columns; ++column) {
        put(column, makeText(headers[static_cast<qsizetype>(column)]));
    }
    endRow();
}

void TableWriter::makeValue(Cell& cell, const devices::SignalInfo& info, double value) const
{
    if (info.type == devices::ValueType::Flag) {
        cell = value != 0 ? "true" : "false";
        return;
    }
    for (const devices::Choice& choice : info.choices) {
        if (choice.value == value) {
            cell = makeText(choice.key);
            return;
        }
    }
    if (!std::isfinite(value)) {
        // A spreadsheet would take "-inf" for a formula, and JSON has no such numbers.
        cell = m_format.json ? "null" : std::isnan(value) ? "nan" : value > 0 ? "inf" : "'-inf";
        return;
    }
    if (info.type == devices::ValueType::Float32 && std::abs(value) <= std::numeric_limits<float>::max()) {
        printShortest(cell, static_cast<float>(value));
    } else {
        printShortest(cell, value);
    }
    localise(cell);
}

void TableWriter::localise(Cell& number) const
{
    if (m_format.decimal == '.') {
        return;
    }
    if (const std::size_t point = number.find('.'); point != Cell::npos) {
        number[point] = m_format.decimal;
        if (m_format.decimal == m_format.separator) {
            number = '"' + number + '"';
        }
    }
}

TableWriter::Cell TableWriter::makeText(const QString& text) const
{
    if (m_format.json) {
        const QByteArray array = QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact);
        return array.sliced(1, array.size() - 2).toStdString();
    }
    const QString guarded = looksLikeFormula(text) ? u'\'' + text : text;
    const auto special = [this](QChar each) {
        return each == QLatin1Char(m_format.separator) || QStringView(u"\",;\t\r\n").contains(each);
    };
    // The quotes around "1.10" or "007" tell an import that it is text.
    const bool needsQuotes = std::ranges::any_of(text, special) || text != text.trimmed() || devices::parseNumber(text);
    return needsQuotes ? inQuotes(guarded) : guarded.toStdString();
}

TableWriter::Cell TableWriter::makeTextOrNumber(const QString& text) const
{
    if (m_format.json || text.contains(u',') || text != text.trimmed() || !devices::parseNumber(text)) {
        return makeText(text);
    }
    Cell number = text.toStdString();
    localise(number);
    return number;
}

void TableWriter::beginRow(Millis time)
{
    const Millis second = roundDown(time, 1000);
    if (second != m_second) {
        m_second = second;
        const Millis offset = m_offset.at(second);
        const std::chrono::sys_time<std::chrono::milliseconds> local = toUtc(second + offset);
        const auto day = std::chrono::floor<std::chrono::days>(local);
        const std::chrono::year_month_day date(day);
        const auto seconds = static_cast<int>((local - day).count() / 1000);
        const auto minutes = static_cast<int>(std::abs(offset) / 60'000);
        const int year = static_cast<int>(date.year());
        const auto month = static_cast<unsigned>(date.month());
        const auto dayOfMonth = static_cast<unsigned>(date.day());
        std::array<char, 96> text{};
        if (m_format.germanTime) {
            std::snprintf(text.data(), text.size(), "%02u.%02u.%04d %02d:%02d:%02d,###", dayOfMonth, month, year,
                          seconds / 3600, seconds / 60 % 60, seconds % 60);
        } else {
            std::snprintf(text.data(), text.size(), "%04d-%02u-%02uT%02d:%02d:%02d.###%c%02d:%02d", year, month,
                          dayOfMonth, seconds / 3600, seconds / 60 % 60, seconds % 60, offset < 0 ? '-' : '+',
                          minutes / 60, minutes % 60);
        }
        m_timeCell = text.data();
        if (m_format.json || m_timeCell.contains(m_format.separator)) {
            m_timeCell = '"' + m_timeCell + '"';
        }
        m_fractionAt = m_timeCell.find('#');
    }
    const Millis fraction = time - second;
    m_timeCell[m_fractionAt] = static_cast<char>('0' + fraction / 100);
    m_timeCell[m_fractionAt + 1] = static_cast<char>('0' + fraction / 10 % 10);
    m_timeCell[m_fractionAt + 2] = static_cast<char>('0' + fraction % 10);
    beginRow(m_timeCell);
}

void TableWriter::beginRow(const Cell& first)
{
    if (m_format.json) {
        m_buffer += std::exchange(m_firstRow, false) ? "" : ",";
        m_buffer += m_jsonKeys.back();
    }
    m_buffer += first;
    m_separators = 0;
}

void TableWriter::put(std::size_t column, const Cell& cell)
{
    if (m_format.json) {
        m_buffer += m_jsonKeys[column];
    } else {
        m_buffer.append(column + 1 - m_separators, m_format.separator);
        m_separators = column + 1;
    }
    m_buffer += cell;
}

void TableWriter::endRow()
{
    if (m_format.json) {
        m_buffer += '}';
    } else {
        m_buffer.append(m_columns - m_separators, m_format.separator);
        m_buffer += "\r\n";
    }
    if (m_buffer.size() >= flushSize) {
        flush();
    }
}

void TableWriter::flush()
{
    m_good = m_good && m_device.write(m_buffer.data(), std::ssize(m_buffer)) == std::ssize(m_buffer);
    m_buffer.clear();
}

bool TableWriter::finish()
{
    m_buffer += m_format.json ? "\n]\n" : "";
    flush();
    return m_good;
}

QStringView withoutFormulaGuard(QStringView cell)
{
    return cell.startsWith(u'\'') && looksLikeFormula(cell) ? cell.sliced(1) : cell;
}

} // namespace app::history
