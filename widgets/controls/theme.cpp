#include "widgets/controls/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QRegularExpression>
#include <QStyle>
#include <QSvgRenderer>
#include <QWidget>

#include <map>
#include <optional>

// A static library's resources are linked only if something names them, which must happen outside any namespace.
static QByteArray readGuiResource(const QString& path)
{
    Q_INIT_RESOURCE(gui);
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

namespace widgets {
namespace {

constexpr const char* modeProperty = "chamberlainDarkTheme";

constexpr Colors lightColors{
    .window = {0xee, 0xf0, 0xf3},
    .surface = {0xff, 0xff, 0xff},
    .chrome = {0xf8, 0xf9, 0xfb},
    .field = {0xff, 0xff, 0xff},
    .button = {0xff, 0xff, 0xff},
    .hover = {0xec, 0xef, 0xf3},
    .selected = {0xdf, 0xe9, 0xf9},
    .border = {0xdc, 0xe0, 0xe6},
    .outline = {0xbd, 0xc4, 0xce},
    .track = {0xe3, 0xe7, 0xec},
    .text = {0x1a, 0x21, 0x2b},
    .muted = {0x5a, 0x65, 0x74},
    .faint = {0x98, 0xa1, 0xae},
    .accent = {0x1f, 0x5f, 0xc6},
    .live = {0x12, 0x78, 0x45},
    .warning = {0x9c, 0x5c, 0x00},
    .alarm = {0xc2, 0x24, 0x2b},
    .simulated = {0x70, 0x40, 0xc4},
};

constexpr Colors darkColors{
    .window = {0x13, 0x16, 0x1b},
    .surface = {0x1d, 0x22, 0x29},
    .chrome = {0x18, 0x1c, 0x22},
    .field = {0x13, 0x16, 0x1b},
    .button = {0x28, 0x2e, 0x38},
    .hover = {0x2f, 0x36, 0x41},
    .selected = {0x22, 0x35, 0x52},
    .border = {0x2d, 0x34, 0x3e},
    .outline = {0x45, 0x4e, 0x5c},
    .track = {0x2d, 0x34, 0x3e},
    .text = {0xe6, 0xea, 0xf0},
    .muted = {0x9b, 0xa6, 0xb5},
    .faint = {0x63, 0x6d, 0x7c},
    .accent = {0x68, 0xa5, 0xff},
    .live = {0x47, 0xcb, 0x88},
    .warning = {0xf2, 0xb4, 0x3e},
    .alarm = {0xff, 0x7a, 0x7a},
    .simulated = {0xb8, 0x9a, 0xff},
};

QString styleSheetFor(const Colors& c)
{
    const QColor action(0x25, 0x63, 0xc9);
    const QColor stop(0xc4, 0x2a, 0x31);
    const std::map<QString, QColor> named{
        {"surface", c.surface},
        {"chrome", c.chrome},
        {"field", c.field},
        {"button", c.button},
        {"hover", c.hover},
        {"selected", c.selected},
        {"border", c.border},
        {"outline", c.outline},
        {"track", c.track},
        {"text", c.text},
        {"muted", c.muted},
        {"faint", c.faint},
        {"accent", c.accent},
        {"warning", c.warning},
        {"alarm", c.alarm},
        {"simulated", c.simulated},
        {"simulatedWash", c.wash(Tone::Simulated)},
        {"warningWash", c.wash(Tone::Warning)},
        {"alarmWash", c.wash(Tone::Alarm)},
        {"action", action},
        {"actionHover", action.lighter(112)},
        {"stop", stop},
        {"stopHover", stop.lighter(112)},
    };
    QString sheet = QString::fromUtf8(readGuiResource(":/theme.qss"));
    for (const auto& [name, color] : named) {
        sheet.replace(QRegularExpression(u'@' + name + "\\b"), color.name());
    }
    return sheet;
}

QPalette paletteFor(const Colors& c)
{
    QPalette palette(c.button, c.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.faint);
    }
    palette.setColor(QPalette::Base, c.surface);
    palette.setColor(QPalette::AlternateBase, c.chrome);
    palette.setColor(QPalette::ToolTipBase, c.surface);
    palette.setColor(QPalette::PlaceholderText, c.muted);
    palette.setColor(QPalette::Mid, c.outline);
    palette.setColor(QPalette::Midlight, c.border);
    palette.setColor(QPalette::Highlight, c.accent);
    palette.setColor(QPalette::HighlightedText, c.surface);
    palette.setColor(QPalette::Link, c.accent);
    return palette;
}

QPixmap iconPixmap(const QString& name, const QSize& size, const QColor& color)
{
    const QString key =
        QStringLiteral("icon %1 %2x%3 %4").arg(name).arg(size.width()).arg(size.height()).arg(color.name());
    QPixmap pixmap;
    if (!size.isEmpty() && !QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QSvgRenderer renderer(
            readGuiResource(":/icons/" + name + ".svg").replace("currentColor", color.name().toLatin1()));
        const int side = std::min(size.width(), size.height());
        QPainter painter(&pixmap);
        // Spare width stays on the right, where it keeps a button's text at a distance.
        renderer.render(&painter, QRect(0, (size.height() - side) / 2, side, side));
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

class ThemedIconEngine final : public QIconEngine {
public:
    ThemedIconEngine(QString name, std::optional<Tone> tone) : m_name(std::move(name)), m_tone(tone) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(m_name, m_tone); }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        paintIcon(*painter, rect, m_name, color(mode));
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        return iconPixmap(m_name, size, color(mode));
    }

private:
    QColor color(QIcon::Mode mode) const
    {
        if (mode == QIcon::Disabled) {
            return colors().faint;
        }
        return m_tone ? colors().of(*m_tone) : QColor(Qt::white);
    }

    QString m_name;
    std::optional<Tone> m_tone;
};

} // namespace

QColor Colors::of(Tone tone) const
{
    switch (tone) {
    case Tone::Neutral:
        return text;
    case Tone::Muted:
        return muted;
    case Tone::Accent:
        return accent;
    case Tone::Live:
        return live;
    case Tone::Warning:
        return warning;
    case Tone::Alarm:
        return alarm;
    case Tone::Simulated:
        return simulated;
    }
    return text;
}

QColor Colors::wash(Tone tone) const
{
    // Amber that is dark enough for text turns beige when thinned.
    const QColor ink = tone == Tone::Warning ? darkColors.warning : of(tone);
    const float share = tone == Tone::Warning ? 0.16F : 0.11F;
    const auto mix = [share](float base, float added) { return base + (added - base) * share; };
    return QColor::fromRgbF(mix(surface.redF(), ink.redF()), mix(surface.greenF(), ink.greenF()),
                            mix(surface.blueF(), ink.blueF()));
}

ThemeMode themeMode()
{
    return qApp->property(modeProperty).toBool() ? ThemeMode::Dark : ThemeMode::Light;
}

const Colors& colors()
{
    return themeMode() == ThemeMode::Dark ? darkColors : lightColors;
}

void applyTheme(ThemeMode mode)
{
    if (!qApp->property(modeProperty).isValid()) {
        QApplication::setStyle(QStringLiteral("Fusion"));
        QApplication::setFont(uiFont(13));
    }
    qApp->setProperty(modeProperty, mode == ThemeMode::Dark);
    QApplication::setPalette(paletteFor(colors()));
    qApp->setStyleSheet(styleSheetFor(colors()));
}

QFont uiFont(int pixelSize, QFont::Weight weight)
{
    QFont font(QStringList{"Inter", "Segoe UI", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

void paintIcon(QPainter& painter, const QRect& rect, const QString& name, const QColor& color)
{
    painter.drawPixmap(rect, iconPixmap(name, rect.size() * painter.device()->devicePixelRatio(), color));
}

QIcon themedIcon(const QString& name, Tone tone)
{
    return QIcon(new ThemedIconEngine(name, tone));
}

QIcon whiteIcon(const QString& name)
{
    return QIcon(new ThemedIconEngine(name, std::nullopt));
}

QIcon programIcon()
{
    QIcon icon;
    for (const int side : {16, 32, 64, 128}) {
        icon.addPixmap(iconPixmap(QStringLiteral("chamberlain"), {side, side}, Qt::white));
    }
    return icon;
}

void setStyleProperty(QWidget* widget, const char* name, const QString& value)
{
    if (widget->property(name).toString() != value) {
        widget->setProperty(name, value);
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

} // namespace widgets
