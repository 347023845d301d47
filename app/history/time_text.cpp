#include "app/history/time_text.h"

#include <algorithm>

namespace app::history {
namespace {

constexpr Millis minuteLength = 60'000;
constexpr Millis hourLength = 60 * minuteLength;
constexpr Millis dayLength = 24 * hourLength;

/// Takes digits, words and marks off the front of a text.
struct Scanner {
    QStringView rest;

    struct Digits {
        int value = 0;
        int length = 0;
    };

    Digits digits(int atMost)
    {
        Digits found;
        for (; found.length < atMost && !rest.isEmpty() && rest[0] >= u'0' && rest[0] <= u'9'; rest = rest.sliced(1)) {
            found = {found.value * 10 + (rest[0].unicode() - u'0'), found.length + 1};
        }
        return found;
    }

    bool takeOneOf(QStringView marks)
    {
        const bool found = !rest.isEmpty() && marks.contains(rest[0]);
        rest = rest.sliced(found ? 1 : 0);
        return found;
    }

    void skip(QStringView marks)
    {
        while (takeOneOf(marks)) {
        }
    }

    void skipSpaces() { rest = rest.trimmed(); }

    QStringView word()
    {
        const auto length = std::ranges::find_if_not(rest, [](QChar each) { return each.isLetter(); }) - rest.begin();
        return std::exchange(rest, rest.sliced(length)).first(length);
    }

    bool takeWord(QStringView wanted)
    {
        const bool found = rest.startsWith(wanted, Qt::CaseInsensitive);
        rest = rest.sliced(found ? wanted.size() : 0);
        return found;
    }
};

std::optional<int> monthNamed(QStringView word)
{
    // English, then German.
    constexpr std::array<QStringView, 24> names{
        u"january",   u"february", u"march",    u"april",    u"may",       u"june",    u"july",      u"august",
        u"september", u"october",  u"november", u"december", u"januar",    u"februar", u"m\u00e4rz", u"april",
        u"mai",       u"juni",     u"juli",     u"august",   u"september", u"oktober", u"november",  u"dezember"};
    if (word.size() < 3) {
        return std::nullopt;
    }
    const auto* const found =
        std::ranges::find_if(names, [word](QStringView name) { return name.startsWith(word, Qt::CaseInsensitive); });
    if (found == names.end()) {
        return word.compare(u"mrz", Qt::CaseInsensitive) == 0 ? std::optional(3) : std::nullopt;
    }
    return static_cast<int>((found - names.begin()) % 12) + 1;
}

bool scanDate(Scanner& scanner, TimeParts& parts)
{
    if (Scanner probe = scanner; !probe.word().isEmpty() && !monthNamed(Scanner(scanner).word())) {
        probe.skip(u"., "); // The day of the week.
        scanner = probe;
    }
    if (Scanner probe = scanner; probe.digits(9).length == 8 && probe.takeOneOf(u"T _")) {
        parts.date = {scanner.digits(4).value, scanner.digits(2).value, scanner.digits(2).value};
        parts.order = DateOrder::YearFirst;
        return true;
    }
    std::optional<std::size_t> monthAt;
    std::array<int, 3> lengths{};
    bool dotted = true;
    for (std::size_t field = 0; field < 3; ++field) {
        if (field > 0) {
            dotted = dotted && scanner.rest.startsWith(u'.');
            if (!scanner.takeOneOf(monthAt || field == 1 ? QStringView(u"-./ ,") : QStringView(u"-./"))) {
                return false;
            }
            scanner.skip(u", ");
        }
        const auto number = scanner.digits(4);
        const auto month = number.length > 0 ? std::nullopt : monthNamed(scanner.word());
        if (number.length == 0 && (!month || monthAt || field == 2)) {
            return false;
        }
        monthAt = month ? field : monthAt;
        parts.date[field] = month.value_or(number.value);
        lengths[field] = number.length;
    }
    if (lengths[0] == 4) {
        parts.order = DateOrder::YearFirst;
    } else if (monthAt == 0) {
        parts.order = DateOrder::MonthFirst;
    } else if (monthAt || dotted) {
        parts.order = DateOrder::DayFirst;
    }
    parts.yearMayLead = lengths[0] == 2 && lengths[2] == 2;
    // "1,013.25" is a number.
    return lengths[1] < 3 && (lengths[2] == 2 || lengths[2] == 4 || lengths[0] == 4);
}

std::optional<Millis> scanTimeOfDay(Scanner& scanner)
{
    const bool compact = Scanner(scanner).digits(7).length == 6;
    const auto hours = scanner.digits(2);
    const auto minutes = compact || scanner.takeOneOf(u":") ? scanner.digits(2) : Scanner::Digits{};
    if (hours.length == 0 || minutes.length == 0) {
        return std::nullopt;
    }
    const int seconds = compact || scanner.takeOneOf(u":") ? scanner.digits(2).value : 0;
    int tenthsOfMillis = 0;
    if (scanner.takeOneOf(u".,:")) {
        const auto fraction = scanner.digits(4);
        constexpr std::array<int, 5> scales{0, 1000, 100, 10, 1};
        tenthsOfMillis = fraction.value * scales[static_cast<std::size_t>(fraction.length)];
        scanner.skip(u"0123456789");
    }
    scanner.skipSpaces();
    int hour = hours.value;
    if (const bool afternoon = scanner.takeWord(u"pm"); afternoon || scanner.takeWord(u"am")) {
        hour = hour > 12 ? 99 : hour % 12 + (afternoon ? 12 : 0);
    }
    const Millis time =
        hour * hourLength + minutes.value * minuteLength + Millis{seconds} * 1000 + (tenthsOfMillis + 5) / 10;
    return minutes.value < 60 && seconds <= 60 && time <= dayLength ? std::optional(time) : std::nullopt;
}

std::optional<Millis> scanOffset(Scanner& scanner)
{
    scanner.skipSpaces();
    // Without those that mean different things in different countries, such as CST.
    constexpr std::array<std::pair<QStringView, int>, 13> abbreviations{{{u"CET", 1},
                                                                         {u"CEST", 2},
                                                                         {u"MEZ", 1},
                                                                         {u"MESZ", 2},
                                                                         {u"EET", 2},
                                                                         {u"EEST", 3},
                                                                         {u"JST", 9},
                                                                         {u"EST", -5},
                                                                         {u"EDT", -4},
                                                                         {u"MST", -7},
                                                                         {u"MDT", -6},
                                                                         {u"PST", -8},
                                                                         {u"PDT", -7}}};
    if (scanner.rest.isEmpty()) {
        return std::nullopt;
    }
    for (const auto& [name, hours] : abbreviations) {
        if (scanner.rest == name) {
            scanner.rest = {};
            return hours * hourLength;
        }
    }
    const bool named = scanner.takeWord(u"Z") || scanner.takeWord(u"UTC") || scanner.takeWord(u"GMT");
    Scanner probe = scanner;
    const bool west = probe.takeOneOf(u"-\u2212");
    if (west || probe.takeOneOf(u"+")) {
        const auto hours = probe.digits(2);
        probe.takeOneOf(u":");
        const int minutes = probe.digits(2).value;
        if (hours.length > 0 && hours.value <= 14 && minutes < 60) {
            scanner = probe;
            return (hours.value * hourLength + minutes * minuteLength) * (west ? -1 : 1);
        }
    }
    return named ? std::optional<Millis>(0) : std::nullopt;
}

} // namespace

DateOrder TimeParts::orderUnder(DateOrder chosen) const
{
    return chosen == DateOrder::YearFirst && yearMayLead ? chosen : order.value_or(chosen);
}

std::optional<Millis> TimeParts::onItsClock(DateOrder fallback) const
{
    const DateOrder used = orderUnder(fallback);
    int year = used == DateOrder::YearFirst ? date[0] : date[2];
    const int month = used == DateOrder::MonthFirst ? date[0] : date[1];
    const int day = used == DateOrder::YearFirst ? date[2] : used == DateOrder::DayFirst ? date[0] : date[1];
    if (year < 100) {
        year += year < 70 ? 2000 : 1900;
    }
    if (year < 1900 || year > 2199 || !QDate::isValid(year, month, day)) {
        return std::nullopt;
    }
    return QDate(1970, 1, 1).daysTo(QDate(year, month, day)) * dayLength + timeOfDay;
}

std::optional<TimeParts> splitTime(QStringView text)
{
    Scanner scanner{text.trimmed()};
    TimeParts parts;
    if (!scanDate(scanner, parts)) {
        return std::nullopt;
    }
    if (scanner.rest.isEmpty()) {
        return parts;
    }
    if (!scanner.takeOneOf(u"Tt_,- \u00a0")) {
        return std::nullopt;
    }
    scanner.skipSpaces();
    const auto time = scanTimeOfDay(scanner);
    parts.timeOfDay = time.value_or(0);
    parts.hasTime = true;
    parts.offset = scanOffset(scanner);
    return time && scanner.rest.isEmpty() ? std::optional(parts) : std::nullopt;
}

std::optional<Millis> parseTimeOfDay(QStringView text)
{
    Scanner scanner{text.trimmed()};
    const auto time = text.contains(u':') ? scanTimeOfDay(scanner) : std::nullopt;
    return scanner.rest.isEmpty() ? time : std::nullopt;
}

std::optional<Millis> parseUtcOffset(QStringView text)
{
    Scanner scanner{text.trimmed()};
    const auto offset = scanOffset(scanner);
    return scanner.rest.isEmpty() ? offset : std::nullopt;
}

Millis WallClock::offsetAt(Millis time) const
{
    return Millis{m_zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time, Qt::UTC))} * 1000;
}

WallClock::Moments WallClock::momentsOf(Millis shown)
{
    constexpr Millis quarterLength = 15 * minuteLength;
    const Millis quarter = shown - (shown % quarterLength + quarterLength) % quarterLength;
    if (quarter != m_quarter) {
        m_quarter = quarter;
        const Millis before = offsetAt(quarter - dayLength);
        const Millis after = offsetAt(quarter + dayLength);
        const bool beforeFits = offsetAt(quarter - before) == before;
        const bool afterFits = offsetAt(quarter - after) == after;
        m_offsets = {beforeFits || !afterFits ? before : after, afterFits ? after : before, !beforeFits && !afterFits};
    }
    return {shown - m_offsets.early, shown - m_offsets.late, m_offsets.skipped};
}

} // namespace app::history
