#include "widgets/diagnostics/traffic_text.h"

#include "devices/core/model.h"
#include "widgets/controls/text.h"

#include <QDateTime>

namespace widgets::diagnostics {
namespace {

using WireKind = devices::WireRecord::Kind;

/// Twice the longest frame of any protocol. Only noise and files have more.
constexpr qsizetype mostBytesShown = 520;
/// A frame with more values than this lists only those of its flags that are set.
constexpr std::size_t fewValues = 3;

QString wireTimeText(const devices::WireRecord& record, QStringView format)
{
    const auto time = std::chrono::floor<std::chrono::milliseconds>(record.time);
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()).toString(format);
}

QString wireKindText(WireKind kind)
{
    switch (kind) {
    case WireKind::Sent:
        return TrafficText::tr("Sent");
    case WireKind::Received:
        return TrafficText::tr("Received");
    case WireKind::Late:
        return TrafficText::tr("Late");
    case WireKind::Foreign:
        return TrafficText::tr("Foreign");
    case WireKind::Echo:
        return TrafficText::tr("Echo");
    case WireKind::BadChecksum:
        return TrafficText::tr("Damaged");
    case WireKind::Noise:
        break;
    }
    return TrafficText::tr("Noise");
}

QString replyDelayText(const TrafficRow& row)
{
    if (row.meaning.request) {
        return displayQuantity({.unit = "ms", .decimals = 1}, devices::toSeconds(row.meaning.delay) * 1000);
    }
    if (!row.unanswered) {
        return {};
    }
    return row.partner ? TrafficText::tr("late reply") : TrafficText::tr("no reply");
}

} // namespace

bool TrafficRow::isDamaged() const
{
    return record.kind == WireKind::BadChecksum || record.kind == WireKind::Noise;
}

bool TrafficRow::isProblem() const
{
    return isDamaged() || record.kind == WireKind::Late || record.kind == WireKind::Foreign || meaning.failure ||
           unanswered;
}

TrafficText::TrafficText(const devices::StationLayout& layout, std::size_t link)
    : m_layout(layout), m_dissector(layout.links[link].kind != nullptr ? layout.links[link].kind->dissector() : nullptr)
{
}

QString TrafficText::title(TrafficColumn column)
{
    return std::array{tr("Time"), tr("Direction"), tr("Device"), tr("Delay"), tr("Bytes"), tr("Meaning")}.at(
        static_cast<std::size_t>(column));
}

QString TrafficText::cell(const TrafficRow& row, TrafficColumn column) const
{
    if (row.isGap()) {
        return column == TrafficColumn::Meaning ? tr("Frames that were not kept: %1").arg(row.missing) : QString();
    }
    switch (column) {
    case TrafficColumn::Time:
        return wireTimeText(row.record, u"HH:mm:ss.zzz");
    case TrafficColumn::Direction:
        return (row.record.kind == WireKind::Sent ? "\u2192 " : "\u2190 ") + wireKindText(row.record.kind);
    case TrafficColumn::Device:
        return row.meaning.device ? m_layout.devices[*row.meaning.device].config.name : QString();
    case TrafficColumn::Delay:
        return replyDelayText(row);
    case TrafficColumn::Bytes:
        return bytesOf(row);
    case TrafficColumn::Meaning:
        break;
    }
    return meaningOf(row);
}

QString TrafficText::details(const TrafficRow& row) const
{
    if (row.isGap()) {
        return cell(row, TrafficColumn::Meaning);
    }
    const auto joined = [](QStringList parts, QStringView separator) {
        parts.removeAll(QString());
        return parts.join(separator);
    };
    constexpr QStringView dot = u"  \u00b7  ";
    QStringList facts{wireTimeText(row.record, u"yyyy-MM-dd HH:mm:ss.zzz"), wireKindText(row.record.kind),
                      cell(row, TrafficColumn::Device), replyDelayText(row)};
    for (const devices::Dissection::Field& field : row.meaning.fields) {
        facts << field.name + ": " + field.text.simplified();
    }
    QStringList values;
    for (const devices::Dissection::Value& value : row.meaning.values) {
        values << (row.meaning.device ? valueText(*row.meaning.device, value) : QString());
    }
    return joined({row.meaning.summary.simplified(), joined(facts, dot), bytesOf(row), joined(values, dot)}, u"\n");
}

QString TrafficText::bytesOf(const TrafficRow& row) const
{
    const QByteArray bytes = row.record.bytes.left(mostBytesShown);
    const QString text = m_dissector != nullptr ? m_dissector->bytesText(bytes) : devices::hexText(bytes);
    return bytes.size() < row.record.bytes.size() ? tr("%1 \u2026 (%2 bytes)").arg(text).arg(row.record.bytes.size())
                                                  : text;
}

QString TrafficText::meaningOf(const TrafficRow& row) const
{
    const devices::Dissection& meaning = row.meaning;
    if (!meaning.device || meaning.values.empty()) {
        return meaning.summary.simplified();
    }
    QStringList values;
    QStringList flags;
    for (const devices::Dissection::Value& value : meaning.values) {
        const devices::SignalInfo& info = m_layout.info(devices::SignalId{*meaning.device, value.signal});
        if (info.type != devices::ValueType::Flag || meaning.values.size() <= fewValues || !value.number) {
            values << valueText(*meaning.device, value);
        } else if (*value.number != 0) {
            flags << info.key;
        }
    }
    values << flags;
    return meaning.summary.simplified() + " \u2013 " + (values.isEmpty() ? tr("no flag is set") : values.join(u", "));
}

/// What is written keeps digits that the panel would round away.
QString TrafficText::valueText(std::size_t device, const devices::Dissection::Value& value) const
{
    const devices::SignalInfo& info = m_layout.info(devices::SignalId{device, value.signal});
    if (!value.number) {
        return info.key;
    }
    const QString number = info.access == devices::Access::ReadOnly ? displayValue(info, *value.number)
                                                                    : editableValue(info, *value.number);
    return info.key + " = " + (info.unit.isEmpty() ? number : number + u' ' + info.unit);
}

} // namespace widgets::diagnostics
