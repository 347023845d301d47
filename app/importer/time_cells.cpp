#include "app/importer/time_cells.h"

#include "app/importer/cell_text.h"

#include <cmath>

namespace app::importer {
namespace {

constexpr double spreadsheetDaysTo1970 = 25'569;
constexpr double labViewSecondsTo1970 = 2'082'844'800;

} // namespace

std::optional<TimeParts> readCount(QStringView text, TimeForm form)
{
    using enum TimeForm;
    const double number = eitherNumber(text).value_or(0);
    const bool days = form == SpreadsheetDays;
    const double time = days                     ? (number - spreadsheetDaysTo1970) * millisPerDay
                        : form == LabViewSeconds ? (number - labViewSecondsTo1970) * 1000
                        : form == UnixSeconds    ? number * 1000
                        : form == UnixMillis     ? number
                                                 : number / (form == UnixMicros ? 1e3 : 1e6);
    if (std::isnan(time) || time < 6.3e11 || time > 4.1e12) {
        return std::nullopt;
    }
    return TimeParts{{1970, 1, 1},
                     DateOrder::YearFirst,
                     std::llround(time),
                     !days || number != std::floor(number),
                     days ? std::nullopt : std::optional<Millis>(0)};
}

std::optional<Millis> readElapsed(QStringView text, double unit)
{
    const auto number = [](QStringView part) {
        const bool comma = part.count(u',') == 1 && part.lastIndexOf(u',') > part.lastIndexOf(u'.');
        return comma ? parseNumber(part, u',') : eitherNumber(part);
    };
    std::optional<double> time;
    if (!text.contains(u':')) {
        const auto count = number(text);
        const auto quantity = count ? std::nullopt : splitQuantity(text);
        const auto ownUnit = quantity ? timeUnitIn(quantity->unit) : std::nullopt;
        const auto amount = ownUnit && !quantity->unit.contains(u'/') ? number(quantity->number) : count;
        time = amount ? std::optional(*amount * ownUnit.value_or(unit)) : std::nullopt;
    } else if (const auto fields = text.split(u':'); fields.size() == 3) {
        const auto hours = parseNumber(fields[0], u'.');
        const auto minutes = parseNumber(fields[1], u'.');
        if (const auto seconds = number(fields[2]); hours && minutes && seconds) {
            time = std::copysign(((std::abs(*hours) * 60 + *minutes) * 60 + *seconds) * 1000, *hours);
        }
    } else if (fields.size() == 2) {
        const auto whole = parseNumber(fields[0], u'.');
        if (const auto sixtieths = number(fields[1]); whole && sixtieths) {
            time = std::copysign((std::abs(*whole) * 60 + *sixtieths) * unit, *whole);
        }
    }
    return time && std::abs(*time) < 1e13 ? std::optional<Millis>(std::llround(*time)) : std::nullopt;
}

std::optional<TimeParts> readTime(QStringView text, TimeForm form, double unit)
{
    if (form == TimeForm::Text) {
        return history::splitTime(text);
    }
    if (form < TimeForm::Elapsed) {
        return readCount(text, form);
    }
    const auto time = form == TimeForm::Elapsed     ? readElapsed(text, unit)
                      : form == TimeForm::TimeOfDay ? history::parseTimeOfDay(text)
                      : text.isEmpty()              ? std::optional<Millis>(0)
                                                    : std::nullopt;
    return time ? std::optional(TimeParts{{1970, 1, 1}, DateOrder::YearFirst, *time, true}) : std::nullopt;
}

std::optional<TimeParts> readDigits(QStringView text)
{
    static const Wording form(R"(^((?:19|20)\d\d)(\d\d)(\d\d)(?:[ _-]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)?)?$)");
    const QStringList parts = form.match(text).capturedTexts();
    const QString spelled = parts.mid(1, 3).join(u'-') + u' ' + parts.mid(4).join(u':');
    const auto time = history::splitTime(spelled.trimmed());
    return time && time->onItsClock(DateOrder::YearFirst) ? time : std::nullopt;
}

std::optional<Millis> readClock(QStringView text)
{
    if (text.contains(u':')) {
        return history::parseTimeOfDay(text);
    }
    if (text.size() == 6 && std::ranges::all_of(text, [](QChar each) { return each.isDigit(); })) {
        return history::parseTimeOfDay(text.toString().insert(4, u':').insert(2, u':'));
    }
    const double share = eitherNumber(text).value_or(-1);
    return share >= 0 && share < 1 ? std::optional<Millis>(std::llround(share * millisPerDay)) : std::nullopt;
}

std::optional<Millis> readHalfOfDay(QStringView text)
{
    if (text.compare(u"pm", Qt::CaseInsensitive) == 0) {
        return millisPerDay / 2;
    }
    return text.compare(u"am", Qt::CaseInsensitive) == 0 ? std::optional<Millis>(0) : std::nullopt;
}

void refineBySerial(TimeParts& parts, QStringView text)
{
    const auto number = parseNumber(text, text.contains(u',') ? u',' : u'.');
    const double time = (number.value_or(0) / 1e6 - spreadsheetDaysTo1970) * millisPerDay;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
        const double difference = time - static_cast<double>(parts.onItsClock(order).value_or(0));
        if (std::abs(difference) < 1000) {
            parts.order = parts.orderUnder(order);
            parts.yearMayLead = false;
            parts.timeOfDay += std::abs(difference) > 5 ? std::llround(difference) : 0; // Less is its own rounding.
            return;
        }
    }
}

} // namespace app::importer
