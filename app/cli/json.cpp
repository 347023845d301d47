#include "app/cli/json.h"

#include "devices/core/values.h"

#include <QDateTime>
#include <QJsonDocument>

namespace app::cli {

QJsonValue jsonValue(const devices::SignalInfo& info, const devices::Sample& sample)
{
    if (!sample.good()) {
        return QJsonValue::Null;
    }
    if (info.type == devices::ValueType::Flag) {
        return sample.number != 0;
    }
    const QString text = devices::formatValue(info, sample);
    const bool named = std::ranges::count(info.choices, text, &devices::Choice::key) > 0;
    if (named || info.type == devices::ValueType::Text) {
        return text;
    }
    return text.toDouble();
}

QString jsonTime(devices::UtcTime time)
{
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC).toString(Qt::ISODateWithMs);
}

QString jsonText(const QJsonObject& object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson().trimmed());
}

QString jsonText(const QJsonArray& array)
{
    return QString::fromUtf8(QJsonDocument(array).toJson().trimmed());
}

} // namespace app::cli
