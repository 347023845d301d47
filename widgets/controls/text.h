#pragma once

// How values and names read on screen, and labels that never take text for markup.

#include "devices/core/station_view.h"

#include <QRect>

class QFont;
class QLabel;
class QPainter;
class QWidget;

namespace widgets {

enum class TextRole { Body, Title, Heading, Strong, Muted, Caption };

QLabel* makeLabel(const QString& text, TextRole role = TextRole::Body);
/// A label that wraps.
QLabel* makeParagraph(const QString& text, TextRole role = TextRole::Body);
/// Empty lines are left out.
void setPlainToolTip(QWidget* widget, const QStringList& lines);
/// For buttons, tabs and menus, which would take "&" for a shortcut.
QString withoutMnemonic(QString text);

/// Rounded to the signal's decimals; a choice's label; "On" or "Off". Without the unit.
QString displayValue(const devices::SignalInfo& info, double value);
/// The same with more decimals where rounding would hide a part of what was set.
QString editableValue(const devices::SignalInfo& info, double value);
QString displayQuantity(const devices::SignalInfo& info, double value);
/// For a question, which must say what will be sent: in the panel's unit, and with the decimals that it takes.
QString exactQuantity(const devices::SignalInfo& info, double value);
/// "0 to 600 V" in the panel's unit, or nothing.
QString displayRange(const devices::SignalInfo& info);
/// Why a reading has no value, and how long ago it last had one: "no answer · 12 s".
QString missingText(const devices::Reading& reading, devices::UtcTime now);
/// Draws that text small and grey. Where it does not fit, a dash takes the place of the reason, and the age stays.
void drawMissing(QPainter& painter, const QRect& area, Qt::Alignment side, const QString& text);
/// Label, help, a value in words (which a control may cut short), range, the last good value if there is none now, and
/// the name for files and the command line.
QStringList describeSignal(const devices::StationView& station, devices::SignalId id);

QString titleOf(const devices::Device& device);
/// "Plasma supply, Output 1".
QString titleOf(const devices::StationLayout& layout, devices::PartId part);
/// "Plasma supply, Output 1, Voltage".
QString titleOf(const devices::StationLayout& layout, devices::SignalId id);
QString titleOf(const devices::StationLayout& layout, devices::CommandId id);
/// "STD", "STP" or "OEM".
QString titleOf(devices::AccessLevel level);

/// Draws text that ends at `end` on the baseline, with every digit equally wide, so that a changing value stands still.
void drawDigits(QPainter& painter, QPointF end, const QString& text);
double digitsWidth(const QFont& font, const QString& text);

} // namespace widgets
