#include "app/gui/manual/manual_browser.h"

#include "widgets/controls/theme.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace app::gui {
namespace {

constexpr int manualMargin = 22;
constexpr int manualImageWidth = 820;

void restyleTable(QTextTable& table)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(widgets::colors().outline);
    format.setCellPadding(5);
    format.setCellSpacing(0);
    format.setTopMargin(6);
    format.setBottomMargin(12);
    table.setFormat(format);
}

QTextCharFormat restyledText(QTextCharFormat format)
{
    if (format.isImageFormat()) {
        QTextImageFormat image = format.toImageFormat();
        image.setWidth(manualImageWidth);
        return image;
    }
    if (!format.anchorHref().isEmpty()) {
        format.setForeground(widgets::colors().accent);
    }
    if (format.fontFixedPitch() ||
        format.fontFamilies().toStringList().join(u' ').contains(u"mono", Qt::CaseInsensitive)) {
        format.setFontFamilies({"DejaVu Sans Mono", "monospace"});
        format.clearProperty(QTextFormat::FontPointSize);
        format.setProperty(QTextFormat::FontPixelSize, 12);
    }
    return format;
}

} // namespace

ManualBrowser::ManualBrowser()
{
    setOpenLinks(false);
    setFont(widgets::uiFont(14));
    connect(this, &QTextBrowser::anchorClicked, this, &ManualBrowser::follow);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
        restyle();
        scrollToAnchor(page.fragment());
    });
}

QVariant ManualBrowser::loadResource(int type, const QUrl& name)
{
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type == QTextDocument::ImageResource) { // The document itself would scale it without smoothing.
        const int width = qRound(manualImageWidth * devicePixelRatioF());
        return QImage::fromData(resource.toByteArray()).scaledToWidth(width, Qt::SmoothTransformation);
    }
    return resource;
}

void ManualBrowser::doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/)
{
    QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
}

void ManualBrowser::follow(const QUrl& link)
{
    const QUrl target = source().resolved(link);
    if (target.scheme() != u"qrc") {
        QDesktopServices::openUrl(target);
    } else if (QFileInfo::exists(u':' + target.path())) {
        setSource(target);
    }
}

void ManualBrowser::restyle()
{
    document()->setDocumentMargin(manualMargin);
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            restyleTable(*table);
        }
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        cursor.setPosition(block.position());
        QTextBlockFormat paragraph = block.blockFormat();
        const bool isHeading = paragraph.headingLevel() > 0;
        if (isHeading) {
            paragraph.setTopMargin(paragraph.headingLevel() == 1 ? 0 : 20);
            paragraph.setBottomMargin(6);
        } else if (paragraph.hasProperty(QTextFormat::BlockCodeLanguage)) {
            paragraph.setBackground(widgets::colors().window);
            paragraph.setNonBreakableLines(false);
        } else if (cursor.currentTable() == nullptr) {
            paragraph.setTopMargin(5);
            paragraph.setBottomMargin(block.textList() == nullptr ? 9 : 5);
        }
        cursor.setBlockFormat(paragraph);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat format = restyledText(range.format);
            if (isHeading && range.start == 0) {
                format.setAnchor(true);
                format.setAnchorNames({anchorOfHeading(block.text())});
            }
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
    cursor.endEditBlock();
}

QString anchorOfHeading(const QString& heading)
{
    static const QRegularExpression dropped(QStringLiteral("[^\\w -]"), QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(u' ', u'-');
}

} // namespace app::gui
