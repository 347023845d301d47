#include "widgets/controls/text.h"

#include "devices/core/values.h"
#include "widgets/controls/panel_unit.h"
#include "widgets/controls/theme.h"

#include <QCoreApplication>
#include <QLabel>
#include <QLocale>
#include <QPainter>

#include <array>
#include <cmath>

namespace widgets {

using namespace devices;

namespace {

struct ScreenText {
    Q_DECLARE_TR_FUNCTIONS(widgets::Text)
};

QString withLocalPoint(QString number)
{
    return QLocale().decimalPoint() == u"," ? number.replace(u'.', u',') : number;
}

QString ageText(std::chrono::milliseconds age)
{
    if (age < 100s) {
        return ScreenText::tr("%1 s").arg(std::max(age, 0ms) / 1s);
    }
    return age < 100min ? ScreenText::tr("%1 min").arg(age / 1min) : ScreenText::tr("%1 h").arg(age / 1h);
}

QString titleWithin(const StationLayout& layout, std::size_t device, std::optional<std::size_t> part,
                    const QString& label)
{
    return (part ? titleOf(layout, PartId{device, *part}) : titleOf(layout.devices[device])) + ", " + label;
}

double cellWidth(const QFontMetricsF& metrics, QChar character)
{
    return metrics.horizontalAdvance(character.isDigit() ? QChar(u'0') : character);
}

} // namespace

QLabel* makeLabel(const QString& text, TextRole role)
{
    static constexpr std::array roles{"body", "title", "heading", "strong", "muted", "caption"};
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", roles.at(static_cast<std::size_t>(role)));
    return label;
}

QLabel* makeParagraph(const QString& text, TextRole role)
{
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    return label;
}

void setPlainToolTip(QWidget* widget, const QStringList& lines)
{
    QStringList escaped;
    for (const QString& line : lines) {
        if (!line.isEmpty()) {
            escaped << line.toHtmlEscaped();
        }
    }
    widget->setToolTip(escaped.isEmpty() ? QString() : "<qt>" + escaped.join(u"<br>") + "</qt>");
}

QString withoutMnemonic(QString text)
{
    return text.replace(u'&', QStringLiteral("&&"));
}

QString displayValue(const SignalInfo& info, double value)
{
    for (const Choice& choice : info.choices) {
        if (choice.value == value) {
            return choice.label;
        }
    }
    if (info.type == ValueType::Flag) {
        return value != 0 ? ScreenText::tr("On") : ScreenText::tr("Off");
    }
    // A vacuum's pressure spans ten decades.
    if ((info.unit == u"mbar" && info.access == devices::Access::ReadOnly) || std::abs(value) >= 1e12) {
        return withLocalPoint(QString::number(value, 'e', 2));
    }
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -info.decimals);
    return withLocalPoint(QString::number(roundsToZero ? 0.0 : value, 'f', info.decimals));
}

QString editableValue(const SignalInfo& info, double value)
{
    const QString rounded = displayValue(info, value);
    const auto shown = parseNumber(rounded);
    const bool faithful = !shown || std::abs(*shown - value) <= std::abs(value) * 1e-6;
    return faithful ? rounded : withLocalPoint(QString::number(value, 'g', 6));
}

QString displayQuantity(const SignalInfo& info, double value)
{
    return (displayValue(info, value) + u' ' + info.unit).trimmed();
}

QString exactQuantity(const SignalInfo& info, double value)
{
    const PanelUnit unit(info);
    return (editableValue(unit.info(), unit.toPanel(value)) + u' ' + unit.info().unit).trimmed();
}

QString displayRange(const SignalInfo& info)
{
    if (!info.range || info.type == ValueType::Flag || info.type == ValueType::Choice) {
        return {};
    }
    const PanelUnit unit(info);
    const SignalInfo& shown = unit.info();
    return ScreenText::tr("%1 to %2 %3")
        .arg(editableValue(shown, shown.range->min), editableValue(shown, shown.range->max), shown.unit)
        .trimmed();
}

QString missingText(const Reading& reading, UtcTime now)
{
    if (!reading.latest) {
        return QStringLiteral("\u2026");
    }
    const QString reason = qualityLabel(reading.latest->quality);
    const bool ages = reading.lastGood && reading.latest->quality != Quality::NotReadable;
    return ages ? reason + QStringLiteral(" \u00b7 ") + ageText(now - reading.lastGood->time) : reason;
}

void drawMissing(QPainter& painter, const QRect& area, Qt::Alignment side, const QString& text)
{
    painter.setFont(uiFont(area.width() < 110 ? 11 : 12));
    painter.setPen(colors().muted);
    const bool fits = painter.fontMetrics().horizontalAdvance(text) <= area.width();
    painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                     fits ? text : QChar(u'\u2013') + text.section(u'\u00b7', 1));
}

QStringList describeSignal(const StationView& station, SignalId id)
{
    const SignalInfo& info = station.layout().info(id);
    const Reading& reading = station.reading(id);
    QStringList lines{info.label, info.help};
    if (reading.good() && info.type == ValueType::Text) {
        lines << reading.latest->text;
    } else if (reading.good() && !info.choices.empty()) {
        lines << displayValue(info, reading.latest->number);
    }
    if (const QString range = displayRange(info); !range.isEmpty()) {
        lines << ScreenText::tr("Range: %1").arg(range);
    }
    if (reading.latest && !reading.good()) {
        lines << ScreenText::tr("No value: %1").arg(missingText(reading, station.clock().utc()));
        if (const auto& unavailable = station.deviceStatus(id.device).unavailable; unavailable.contains(id.index)) {
            lines << unavailable.at(id.index);
        }
        if (reading.lastGood && info.type != ValueType::Text) {
            const PanelUnit unit(info);
            lines << ScreenText::tr("Last value: %1")
                         .arg(displayQuantity(unit.info(), unit.toPanel(reading.lastGood->number)));
        }
    }
    return lines << station.layout().nameOf(id);
}

QString titleOf(const Device& device)
{
    return device.config.label.isEmpty() ? device.config.name : device.config.label;
}

QString titleOf(const StationLayout& layout, PartId part)
{
    const QString device = titleOf(layout.devices[part.device]);
    const PartInfo& info = layout.info(part);
    return info.key.isEmpty() ? device : device + ", " + info.label;
}

QString titleOf(const StationLayout& layout, SignalId id)
{
    return titleWithin(layout, id.device, layout.info(id).part, layout.info(id).label);
}

QString titleOf(const StationLayout& layout, CommandId id)
{
    return titleWithin(layout, id.device, layout.info(id).part, layout.info(id).label);
}

QString titleOf(AccessLevel level)
{
    static constexpr std::array names{"STD", "STP", "OEM"};
    return QString::fromLatin1(names.at(static_cast<std::size_t>(level)));
}

// Qt 6.4 cannot switch on a font's own tabular figures.
void drawDigits(QPainter& painter, QPointF end, const QString& text)
{
    const QFontMetricsF metrics(painter.font());
    double x = end.x() - digitsWidth(painter.font(), text);
    for (const QChar character : text) {
        const double cell = cellWidth(metrics, character);
        painter.drawText(QPointF(x + (cell - metrics.horizontalAdvance(character)) / 2, end.y()), QString(character));
        x += cell;
    }
}

double digitsWidth(const QFont& font, const QString& text)
{
    const QFontMetricsF metrics(font);
    double width = 0;
    for (const QChar character : text) {
        width += cellWidth(metrics, character);
    }
    return width;
}

} // namespace widgets
