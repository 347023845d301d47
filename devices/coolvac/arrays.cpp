#include "devices/coolvac/arrays.h"

#include "devices/coolvac/messages.h"

namespace devices::coolvac {
namespace {

/// The arrays with an entry's type, time, date and number, and in a large pump its head. A log is read entry by
/// entry up to an unused place, and then the first entry's type and time once more.
std::vector<int> logColumns(const Source& source)
{
    return source.parameter.number == 171 ? std::vector{576, 578, 577, 171} : std::vector{580, 582, 581, 579, 678};
}

constexpr std::size_t checkedColumns = 2;

/// How many answers the entries take, with the unused place that ends them. None while they go on.
std::optional<std::size_t> endOfEntries(const Source& source, const std::vector<std::uint32_t>& read)
{
    const std::size_t width = logColumns(source).size();
    const std::size_t full = width * static_cast<std::size_t>(source.length);
    for (std::size_t at = 0; at < std::min(read.size(), full); at += width) {
        if (!LogEntry::isEvent(read[at])) {
            return at + 1;
        }
    }
    return read.size() >= full ? std::optional(full) : std::nullopt;
}

} // namespace

std::optional<Parameter> nextElement(const Source& source, const std::vector<std::uint32_t>& read)
{
    if (source.kind == Source::Kind::Text) {
        const bool ended = std::ssize(read) == source.length || (!read.empty() && read.back() == 0);
        return ended ? std::nullopt : std::optional(Parameter{source.parameter.number, static_cast<int>(read.size())});
    }
    const std::vector<int> columns = logColumns(source);
    const auto end = endOfEntries(source, read);
    if (!end) {
        return Parameter{columns[read.size() % columns.size()], static_cast<int>(read.size() / columns.size())};
    }
    const std::size_t checked = read.size() - *end;
    return *end > 1 && checked < checkedColumns ? std::optional(Parameter{columns[checked], 0}) : std::nullopt;
}

std::optional<QString> textOf(const Source& source, const std::vector<std::uint32_t>& read)
{
    if (source.kind == Source::Kind::Text) {
        QString text;
        for (const std::uint32_t code : read) {
            if (code != 0) {
                text += code >= 0x20 && code < 0x7F ? QChar(code) : QChar(QChar::ReplacementCharacter);
            }
        }
        return text.trimmed();
    }
    const std::size_t width = logColumns(source).size();
    const std::size_t end = endOfEntries(source, read).value_or(0);
    if (!std::equal(read.begin() + static_cast<std::ptrdiff_t>(end), read.end(), read.begin())) {
        return std::nullopt;
    }
    std::vector<LogEntry> entries;
    for (std::size_t at = 0; at + width <= end; at += width) {
        entries.push_back({read[at], read[at + 3], read[at + 2], read[at + 1],
                           width > 4 ? std::optional(read[at + 4]) : std::nullopt});
    }
    return logText(entries);
}

bool mayEndHere(const Source& source, const std::vector<std::uint32_t>& read)
{
    return !read.empty() && (source.kind == Source::Kind::Text || !endOfEntries(source, read));
}

} // namespace devices::coolvac
