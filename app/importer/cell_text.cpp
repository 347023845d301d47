#include "app/importer/cell_text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace app::importer {
namespace {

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

/// Nearly every cell is only digits, signs, an exponent and the decimal mark, which needs no closer look.
std::optional<double> parsePlainNumber(QStringView text, QChar decimal)
{
    std::array<char, 32> ascii{};
    if (text.size() > std::ssize(ascii)) {
        return std::nullopt;
    }
    char* last = ascii.data();
    for (const QChar each : text) {
        if (!isAsciiDigit(each) && each != decimal && each != u'-' && each != u'+' && each != u'e' && each != u'E') {
            return std::nullopt;
        }
        *last++ = each == decimal ? '.' : static_cast<char>(each.unicode());
    }
    double value = 0;
    const auto [end, error] = std::from_chars(ascii.data(), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<double> parseNumber(QStringView text, QChar decimal)
{
    if (const auto plain = parsePlainNumber(text, decimal)) {
        return plain;
    }
    std::array<char, 64> ascii{};
    text = text.trimmed();
    // Graphtec's loggers write the sign in a place of its own.
    if (const QStringView rest = text.mid(1).trimmed();
        (text.startsWith(u"+ ") || text.startsWith(u"- ")) && isAsciiDigit(rest.front())) {
        const auto amount = parseNumber(rest, decimal);
        return amount && text[0] == u'-' ? -*amount : amount;
    }
    text = text.sliced(text == u"'-inf" || (text.startsWith(u'+') && !text.startsWith(u"+-")) ? 1 : 0);
    if (text.isEmpty() || text.size() > std::ssize(ascii)) {
        return std::nullopt;
    }
    std::size_t length = 0;
    int digits = 0; // Since the start or the last grouping mark.
    bool grouped = false;
    bool whole = true; // Still before the decimal mark and the exponent.
    for (const QChar typed : text) {
        // East Asian keyboards have ASCII again in full width.
        const QChar each =
            typed.unicode() > 0xff00 && typed.unicode() < 0xff5f ? QChar(typed.unicode() - 0xfee0) : typed;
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

std::optional<bool> parseFlag(QStringView text)
{
    text = text.trimmed();
    if (isAmong(text, {u"true", u"wahr"})) {
        return true;
    }
    return isAmong(text, {u"false", u"falsch"}) ? std::optional(false) : std::nullopt;
}

bool meansMissing(QStringView text)
{
    text = text.trimmed();
    return std::ranges::all_of(text, [](QChar each) { return QStringView(u"-\u2013\u2014.,*?").contains(each); }) ||
           isAmong(text, {u"na", u"n/a", u"n.a.", u"#n/a", u"#nv", u"null", u"none"});
}

std::optional<double> eitherNumber(QStringView text)
{
    const auto number = parseNumber(text, u'.');
    return number ? number : parseNumber(text, u',');
}

bool meansNoReading(QStringView text)
{
    return text.startsWith(u'<') || text.startsWith(u'>') ||
           std::ranges::any_of(std::array<QStringView, 14>{u"over", u"under", u"err", u"no sens", u"nosens",
                                                           u"no gauge", u"no data", u"no signal", u"not ", u"sensor ",
                                                           u"+over", u"-over", u"+++", u"###"},
                               [text](QStringView start) { return text.startsWith(start, Qt::CaseInsensitive); }) ||
           isAmong(text, {u"off", u"aus", u"ol", u"or", u"ur", u"ovl", u"burnout", u"fault", u"fail", u"fehler",
                          u"invalid", u"bad", u"disabled", u"timeout"});
}

bool isUnit(QStringView text)
{
    // Symbols count in their own letter case only, since "CH" or "pA" mean something else in another.
    static const QRegularExpression unit(QStringLiteral(
        R"(^(?<one>(?:[fpnuµμmcdhkKMG]?(?:V(?:ac|dc|AC|DC|rms|pp|p|A|Ar|AR|Ah)?|A(?:ac|dc|AC|DC|rms|h)?|W[hs]?|Hz|s|m|g|l|L|J|Pa|N|Nm|K|eV|Å|Å|Ω|Ω|mol|rad|Sv|Gy|Bq|Ci|rem|var|lx|lm|cd|sr|Wb|Da|cal|cps|rps|emu|Sps|bps))"
        R"(|(?i:[pnuµμmckM]?(?:bar[ag]?|torr|ohms?|volts?|amps?|amperes?|watts?|sec|secs|seconds?|meters?|metres?|grams?|gauss|tesla)))"
        R"(|[pnuµμm][FHSTC]|[CFhd%‰°]|[kMG]B|[km]?(?:Oe|G)|[kM]T|cP|cSt|[mµμun]M|RH|rH|pH|(?:°|º|˚|(?i:deg(?:rees?)?|grad)[ ._]?)[CFKcf]?|o[CF]|℃|℉|% ?(?i:rh|rf|fs|vol|r\.[hf]\.))"
        R"(|(?i:min|minutes?|hrs?|hours?|days?|sccm|slm|slpm|scfm|scfh|cfm|lpm|gpm|nl|ln|mln|cc|ccm|rpm|U(?=/)|pp[mbt]v?|psi[agd]?|atm|mmHg|inHg|[cm]mH2O|inH2O|microns?|hpa|kpa|kwh|kw|pascals?|kelvin|celsius|fahrenheit|percent|pct|amu|cps|counts?|cts|a\.u\.|arb\.?(?: units?)?|dB(?:[uµμm]?[VAW]?|c|i|fs)|(?:in|mm|[cm])W[CGS]|adu|lsb|digits?|ticks?|pulses|rev|cycles|gpd|gph|lph|sccs|mils?|oz|hp|btu|au|fps|lux|k?Ang(?:stroms?)?|ft|inch|lbs?|lbf|gal|mph|kmh|kph|knots?|ntu|bytes?|bits?|px|steps|wt%|vol%|at%)))"
        R"((?:\^?-?[1-4]|[²³])?)(?:[/*·. ](?&one))*$|^1/\w+$)"));
    return text.size() <= 24 && unit.match(text.toString()).hasMatch();
}

std::optional<Quantity> splitQuantity(QStringView text, QStringView expected)
{
    const auto inNumber = [text](qsizetype at) {
        const bool exponent = (text[at] == u'e' || text[at] == u'E') && at + 1 < text.size() &&
                              (isAsciiDigit(text[at + 1]) || text[at + 1] == u'-' || text[at + 1] == u'+');
        return exponent || isAsciiDigit(text[at]) || QStringView(u"+-\u2212.,' \u00a0\u202f").contains(text[at]);
    };
    qsizetype length = 0;
    while (length < text.size() && inNumber(length)) {
        ++length;
    }
    const Quantity parts{text.first(length).trimmed(), text.sliced(length)};
    if (parts.number.isEmpty() || parts.unit.isEmpty() || !isAsciiDigit(parts.number.back())) {
        return std::nullopt;
    }
    return parts.unit == expected || isUnit(parts.unit) ? std::optional(parts) : std::nullopt;
}

Wording::Wording(const char* pattern)
    : m_expression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption)
{
}

} // namespace app::importer
