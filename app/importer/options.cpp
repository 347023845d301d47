#include "app/importer/options.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace app::importer {
namespace {

struct OptionText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

} // namespace

std::expected<QTimeZone, QString> parseZone(const QString& text)
{
    const QByteArray name = text.trimmed().toUtf8();
    if (const QTimeZone zone(name);
        zone.isValid() && (name.startsWith("UTC") || QTimeZone::isTimeZoneIdAvailable(name))) {
        return zone;
    }
    return std::unexpected(OptionText::tr("\"%1\" is no time zone. Write Europe/Berlin, UTC or UTC+01:00.").arg(text));
}

std::expected<TimeParts, QString> parseStart(const QString& text)
{
    if (auto parts = history::splitTime(text);
        parts && parts->order && !parts->yearMayLead && parts->onItsClock(*parts->order)) {
        return *parts;
    }
    return std::unexpected(
        OptionText::tr("\"%1\" is no start time. Write 2026-03-01T14:30:00, or 2026-03-01T14:30:00+01:00.").arg(text));
}

std::expected<QString, QString> parsePrefix(const QString& text)
{
    static const QRegularExpression name(QStringLiteral(R"(^[\p{L}\p{N}_][\p{L}\p{N}_. -]{0,63}$)"));
    QString prefix = text.simplified();
    prefix.chop(prefix.endsWith(u'.') ? 1 : 0);
    if (prefix.contains(name)) {
        return prefix;
    }
    return std::unexpected(
        OptionText::tr("\"%1\" is no prefix. Use up to 64 letters, digits, spaces, dots, hyphens and underscores.")
            .arg(text));
}

} // namespace app::importer
