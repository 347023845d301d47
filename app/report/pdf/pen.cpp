#include "app/report/pdf/pen.h"

#include <QPainter>

namespace app::report::pdf {
namespace {

/// Any text then fits on a page, even in a narrow column.
constexpr qsizetype longestText = 1200;

void applyStyle(QPainter& painter, const Style& style)
{
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setPixelSize(qRound(style.size * point));
    font.setWeight(style.bold ? QFont::DemiBold : QFont::Normal);
    // Ligatures and alternates could not be searched for or copied.
    font.setStyleStrategy(QFont::PreferNoShaping);
    painter.setFont(font);
    painter.setPen(colorOf(style.ink));
}

QString printable(const QString& text)
{
    QString plain = text.size() > longestText ? text.first(longestText) + u'\u2026' : text;
    for (QChar& each : plain) {
        const bool turnsText = (each >= u'\u202a' && each <= u'\u202e') || (each >= u'\u2066' && each <= u'\u2069');
        if (each.isSpace() || each.category() == QChar::Other_Control || turnsText) {
            each = u' ';
        }
    }
    return plain;
}

QTextOption optionOf(const Style& style, QTextOption::WrapMode wrap)
{
    QTextOption option(style.alignment);
    option.setWrapMode(wrap);
    option.setTextDirection(Qt::LeftToRight);
    return option;
}

} // namespace

QColor colorOf(Ink ink)
{
    switch (ink) {
    case Ink::Muted:
        return {0x5a, 0x65, 0x74};
    case Ink::Good:
        return {0x12, 0x78, 0x45};
    case Ink::Bad:
        return {0xc2, 0x24, 0x2b};
    case Ink::Caution:
        return {0x9c, 0x5c, 0x00};
    case Ink::Plain:
        break;
    }
    return {0x1a, 0x21, 0x2b};
}

void drawText(QPainter& painter, const QRectF& area, const QString& text, const Style& style)
{
    applyStyle(painter, style);
    painter.drawText(area, printable(text), optionOf(style, QTextOption::WrapAtWordBoundaryOrAnywhere));
}

void drawLine(QPainter& painter, const QRectF& area, const QString& text, const Style& style)
{
    applyStyle(painter, style);
    painter.drawText(area, painter.fontMetrics().elidedText(printable(text), Qt::ElideRight, qRound(area.width())),
                     optionOf(style, QTextOption::NoWrap));
}

double textHeight(QPainter& painter, double width, const QString& text, const Style& style)
{
    applyStyle(painter, style);
    return painter
        .boundingRect(QRectF(0, 0, width, 1e6), printable(text),
                      optionOf(style, QTextOption::WrapAtWordBoundaryOrAnywhere))
        .height();
}

double textWidth(QPainter& painter, const QString& text, const Style& style)
{
    applyStyle(painter, style);
    return painter.fontMetrics().horizontalAdvance(printable(text)) + point;
}

} // namespace app::report::pdf
