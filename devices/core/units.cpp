#include "devices/core/units.h"

#include <QString>

#include <array>
#include <cmath>

namespace devices {
namespace {

/// `factor` times ten to the `exponent` of the base unit.
struct Scale {
    QStringView base;
    int exponent = 0;
    double factor = 1;
};

struct NamedUnit {
    QStringView name;
    Scale scale;
    bool takesPrefix = true;
};

constexpr std::array<NamedUnit, 17> namedUnits{{
    {u"v", {u"V"}},
    {u"a", {u"A"}},
    {u"w", {u"W"}},
    {u"wh", {u"Wh"}},
    {u"hz", {u"Hz"}},
    {u"v/s", {u"V/s"}},
    {u"w/s", {u"W/s"}},
    {u"ohm", {u"Ohm"}},
    {u"\u03c9", {u"Ohm"}},
    {u"pa", {u"Pa"}},
    {u"bar", {u"Pa", 5}},
    {u"s", {u"s"}},
    {u"min", {u"s", 0, 60}, false},
    {u"h", {u"s", 0, 3600}, false},
    {u"\u00b0c", {u"Celsius"}, false},
    {u"degc", {u"Celsius"}, false},
    {u"c", {u"Celsius"}, false},
}};

std::optional<int> prefixExponent(QChar prefix)
{
    switch (prefix.unicode()) {
    case u'p':
        return -12;
    case u'n':
        return -9;
    case u'u':
    case u'\u00b5':
    case u'\u03bc':
        return -6;
    case u'm':
        return -3;
    case u'h':
        return 2;
    case u'k':
    case u'K':
        return 3;
    case u'M':
        return 6;
    default:
        return std::nullopt;
    }
}

std::optional<Scale> scaleOf(QStringView unit)
{
    if (unit.isEmpty()) {
        return std::nullopt;
    }
    // Whole names go before prefixed ones, but "pA" is a current.
    for (const NamedUnit& named : namedUnits) {
        if (unit != u"pA" && unit.compare(named.name, Qt::CaseInsensitive) == 0) {
            return named.scale;
        }
    }
    const auto exponent = prefixExponent(unit.front());
    for (const NamedUnit& named : namedUnits) {
        if (exponent && named.takesPrefix && unit.sliced(1).compare(named.name, Qt::CaseInsensitive) == 0) {
            return Scale{named.scale.base, named.scale.exponent + *exponent, named.scale.factor};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<double> convertUnit(double value, QStringView from, QStringView to)
{
    const auto source = scaleOf(from);
    const auto target = scaleOf(to);
    if (!source || !target) {
        return from.compare(to, Qt::CaseInsensitive) == 0 ? std::optional(value) : std::nullopt;
    }
    if (source->base != target->base) {
        return std::nullopt;
    }
    if (source->exponent == target->exponent && source->factor == target->factor) {
        return value;
    }
    // Fifteen digits drop the binary rounding error, so that 1.1 ms is a whole number of microseconds.
    const double scaled = value * source->factor / target->factor * std::pow(10.0, source->exponent - target->exponent);
    return QString::number(scaled, 'g', 15).toDouble();
}

} // namespace devices
