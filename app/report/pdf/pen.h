#pragma once

#include "app/report/document.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace app::report::pdf {

/// Lengths are in dots of the page.
constexpr int dotsPerInch = 720;
constexpr double point = dotsPerInch / 72.0;

struct Style {
    double size = 8; ///< In points.
    bool bold = false;
    Ink ink = Ink::Plain;
    Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignTop;
};

QColor colorOf(Ink ink);
inline constexpr QColor ruleColor(0xd5, 0xda, 0xe1);

/// Text is never taken for markup, and breaks within a word if it must.
void drawText(QPainter& painter, const QRectF& area, const QString& text, const Style& style);
/// On one line, with an ellipsis if it is too long.
void drawLine(QPainter& painter, const QRectF& area, const QString& text, const Style& style);
double textHeight(QPainter& painter, double width, const QString& text, const Style& style);
double textWidth(QPainter& painter, const QString& text, const Style& style);

void drawChart(QPainter& painter, const QRectF& area, const Chart& chart);

} // namespace app::report::pdf
