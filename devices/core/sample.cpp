#include "devices/core/sample.h"

#include <QCoreApplication>

#include <array>

namespace devices {
namespace {

struct QualityName {
    const char* key;
    const char* label;
};

constexpr std::array<QualityName, 6> qualityNames{{
    {"good", QT_TRANSLATE_NOOP("Quality", "good")},
    {"no_answer", QT_TRANSLATE_NOOP("Quality", "no answer")},
    {"refused", QT_TRANSLATE_NOOP("Quality", "refused by the device")},
    {"not_fitted", QT_TRANSLATE_NOOP("Quality", "not fitted")},
    {"invalid", QT_TRANSLATE_NOOP("Quality", "invalid")},
    {"not_readable", QT_TRANSLATE_NOOP("Quality", "not readable")},
}};

} // namespace

QString qualityKey(Quality quality)
{
    return QString::fromLatin1(qualityNames.at(static_cast<std::size_t>(quality)).key);
}

QString qualityLabel(Quality quality)
{
    return QCoreApplication::translate("Quality", qualityNames.at(static_cast<std::size_t>(quality)).label);
}

} // namespace devices
