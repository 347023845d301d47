#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

class QPainter;
class QWidget;

namespace widgets {

enum class ThemeMode { Light, Dark };

/// What a colour says. Surfaces are neutral; colour is for what is live, can be pressed, or needs attention, and it
/// always comes with a word or a shape.
enum class Tone { Neutral, Muted, Accent, Live, Warning, Alarm, Simulated };

struct Colors {
    QColor window;  ///< Behind the cards.
    QColor surface; ///< A card.
    QColor chrome;  ///< Navigation, top bar and status bar.
    QColor field;   ///< Inside an input.
    QColor button;
    QColor hover;
    QColor selected;
    QColor border;  ///< Around a card.
    QColor outline; ///< Around an input.
    QColor track;   ///< The empty part of a bar.
    QColor text;
    QColor muted; ///< Labels, units, missing values.
    QColor faint; ///< Disabled things.
    QColor accent;
    QColor live;
    QColor warning;
    QColor alarm;
    QColor simulated;

    QColor of(Tone tone) const;
    /// The surface with a little of the tone in it, as a background for text.
    QColor wash(Tone tone) const;
};

/// Those of the present theme. Painted widgets ask each time they paint, and so follow a change of theme.
const Colors& colors();
ThemeMode themeMode();
/// Sets the style, font, palette and style sheet of the whole program.
void applyTheme(ThemeMode mode);

QFont uiFont(int pixelSize, QFont::Weight weight = QFont::Normal);

/// Draws resources/icons/NAME.svg in one colour, sharp at any scale.
void paintIcon(QPainter& painter, const QRect& rect, const QString& name, const QColor& color);
/// The same as an icon that follows the theme.
QIcon themedIcon(const QString& name, Tone tone = Tone::Muted);
/// A white icon, for a button that is filled with colour.
QIcon whiteIcon(const QString& name);
QIcon programIcon();

/// Sets a property that theme.qss selects on, and restyles the widget if it changed.
void setStyleProperty(QWidget* widget, const char* name, const QString& value);

} // namespace widgets
