#include "app/report/pdf/typesetter.h"

#include "app/report/pdf/pen.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>

#include <functional>
#include <numeric>

namespace app::report::pdf {
namespace {

struct TypesetterText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

constexpr double sideMargin = 48 * point;
constexpr double cellPadding = 2.2 * point;
constexpr double chartHeight = 132 * point;
constexpr double signatureHeight = 46 * point;
constexpr QColor bannerColor(0x70, 0x40, 0xc4);
constexpr QColor shadeColor(0xf0, 0xf2, 0xf5);

/// A piece of the document as wide as the page, which is never split.
struct Strip {
    double height = 0;
    std::function<void(const QRectF&)> draw;
    bool keepWithNext = false;
    std::optional<std::size_t> head; ///< The strip to repeat above it if it opens a page.
};

/// Cuts a document into strips, deals them out to pages, and draws those.
class Typesetter {
public:
    Typesetter(const Document& document, QPdfWriter& writer, QPainter& painter)
        : m_document(document),
          m_writer(writer),
          m_painter(painter),
          m_body(QRectF(0, 0, writer.width(), writer.height())
                     .adjusted(sideMargin, (document.banner.isEmpty() ? 44 : 58) * point, -sideMargin, -54 * point))
    {
    }

    void run()
    {
        addTitle();
        for (const Section& section : m_document.sections) {
            addSection(section);
        }
        const std::vector<std::vector<std::size_t>> pages = paginate();
        for (std::size_t page = 0; page < pages.size(); ++page) {
            if (page > 0) {
                m_writer.newPage();
            }
            drawFrame(page + 1, pages.size());
            double top = m_body.top();
            for (const std::size_t index : pages[page]) {
                m_strips[index].draw({m_body.left(), top, m_body.width(), m_strips[index].height});
                top += m_strips[index].height;
            }
        }
    }

private:
    void addTitle()
    {
        const auto draw = [this](const QRectF& area) {
            const Style verdict{.size = 14, .bold = true, .ink = m_document.verdict.ink, .alignment = Qt::AlignCenter};
            const double width = textWidth(m_painter, m_document.verdict.text, verdict) + 28 * point;
            const QRectF box(area.right() - width, area.top() + 3 * point, width, 32 * point);
            m_painter.setPen(QPen(colorOf(verdict.ink), 1.5 * point));
            m_painter.drawRoundedRect(box, 4 * point, 4 * point);
            drawLine(m_painter, box, m_document.verdict.text, verdict);
            const QRectF rest = area.adjusted(0, 0, -width - 12 * point, 0);
            drawLine(m_painter, rest, m_document.title, {.size = 19, .bold = true});
            drawLine(m_painter, rest.adjusted(0, 25 * point, 0, 0), m_document.subtitle,
                     {.size = 10, .ink = Ink::Muted});
        };
        m_strips.push_back({50 * point, draw});
    }

    void addText(const QString& text, const Style& style, double above, bool keepWithNext)
    {
        const auto draw = [=, this](const QRectF& area) {
            drawText(m_painter, area.adjusted(0, above, 0, 0), text, style);
        };
        m_strips.push_back(
            {above + textHeight(m_painter, m_body.width(), text, style) + 4 * point, draw, keepWithNext});
    }

    void addSection(const Section& section)
    {
        if (!section.title.isEmpty()) {
            addText(section.title, {.size = section.minor ? 9.0 : 12.0, .bold = true}, (section.minor ? 6 : 15) * point,
                    true);
        }
        for (const QString& paragraph : section.paragraphs) {
            addText(paragraph, {}, 0,
                    !section.table.rows.isEmpty() || !section.charts.isEmpty() || leadsMinor(section));
        }
        std::optional<std::size_t> head;
        if (!section.table.titles.isEmpty() && !section.table.rows.isEmpty()) {
            Row titles;
            for (const QString& title : section.table.titles) {
                titles << Cell{title};
            }
            head = m_strips.size();
            m_strips.push_back(rowStrip(section.table, titles, true));
        }
        for (const Row& row : section.table.rows) {
            m_strips.emplace_back(rowStrip(section.table, row, false)).head = head;
        }
        for (const Chart& chart : section.charts) {
            m_strips.push_back(
                {chartHeight, [this, &chart](const QRectF& area) { drawChart(m_painter, area, chart); }});
        }
        for (const QStringList& captions : section.signatures) {
            m_strips.push_back(
                {signatureHeight, [this, &captions](const QRectF& area) { drawSignature(area, captions); }, true});
        }
    }

    bool leadsMinor(const Section& section) const
    {
        return !section.minor && &section != &m_document.sections.last() && (&section + 1)->minor;
    }

    static Style styleOf(const Cell& cell, bool strong)
    {
        return {.bold = strong || (cell.ink != Ink::Plain && cell.ink != Ink::Muted), .ink = cell.ink};
    }

    /// Where the text of a cell goes, within its row.
    QRectF cellArea(const Table& table, const Row& row, qsizetype column, const QRectF& area) const
    {
        const auto edge = [&](qsizetype before) {
            return m_body.width() * std::accumulate(table.widths.begin(), table.widths.begin() + before, 0) /
                   std::accumulate(table.widths.begin(), table.widths.end(), 0);
        };
        const double right = edge(column + 1 == row.size() ? table.widths.size() : column + 1);
        return {area.left() + edge(column) + cellPadding, area.top() + cellPadding,
                right - edge(column) - 2 * cellPadding, area.height()};
    }

    Strip rowStrip(const Table& table, const Row& cells, bool isHead)
    {
        const Row row = cells.mid(0, table.widths.size());
        const bool spans = row.size() < table.widths.size();
        double height = 0;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const Style style = styleOf(row[column], isHead || (spans && column + 1 == row.size()));
            height = std::max(height,
                              textHeight(m_painter, cellArea(table, row, column, {}).width(), row[column].text, style));
        }
        const auto draw = [this, &table, row, isHead, spans](const QRectF& area) {
            if (spans) {
                m_painter.fillRect(area.adjusted(0, 0.5 * point, 0, 0), shadeColor); // Below the rule above it.
            }
            for (qsizetype column = 0; column < row.size(); ++column) {
                drawText(m_painter, cellArea(table, row, column, area), row[column].text,
                         styleOf(row[column], isHead || (spans && column + 1 == row.size())));
            }
            m_painter.setPen(QPen(isHead ? colorOf(Ink::Plain) : ruleColor, (isHead ? 0.9 : 0.4) * point));
            m_painter.drawLine(QLineF(area.bottomLeft(), area.bottomRight()));
        };
        return {height + 2 * cellPadding, draw, isHead || spans};
    }

    void drawSignature(const QRectF& area, const QStringList& captions)
    {
        constexpr double gap = 16 * point;
        const double pitch = (area.width() + gap) / static_cast<double>(captions.size());
        QRectF field(area.left(), area.bottom() - 12 * point, pitch - gap, 12 * point);
        for (const QString& caption : captions) {
            m_painter.setPen(QPen(colorOf(Ink::Plain), 0.5 * point));
            m_painter.drawLine(QLineF(field.topLeft(), field.topRight()));
            drawLine(m_painter, field.translated(0, 2 * point), caption, {.ink = Ink::Muted});
            field.translate(pitch, 0);
        }
    }

    std::vector<std::vector<std::size_t>> paginate() const
    {
        std::vector<std::vector<std::size_t>> pages(1);
        double used = 0;
        for (std::size_t first = 0; first < m_strips.size();) {
            // A chain of strips that stay together ends at a third of a page, so that it always fits on one.
            std::size_t end = first + 1;
            double height = m_strips[first].height;
            while (end < m_strips.size() && m_strips[end - 1].keepWithNext && height < m_body.height() / 3) {
                height += m_strips[end++].height;
            }
            if (used > 0 && used + height > m_body.height()) {
                pages.emplace_back();
                used = 0;
                if (const auto head = m_strips[first].head) {
                    pages.back().push_back(*head);
                    used = m_strips[*head].height;
                }
            }
            for (used += height; first < end; ++first) {
                pages.back().push_back(first);
            }
        }
        return pages;
    }

    void drawFrame(std::size_t page, std::size_t count)
    {
        if (!m_document.banner.isEmpty()) {
            const QRectF band(m_body.left(), 28 * point, m_body.width(), 20 * point);
            m_painter.fillRect(band, QColor(0xee, 0xe7, 0xfa));
            m_painter.setPen(QPen(bannerColor, 1.2 * point));
            m_painter.drawRect(band);
            drawLine(m_painter, band, m_document.banner, {.size = 8.5, .bold = true, .alignment = Qt::AlignCenter});
        }
        const QRectF foot(m_body.left(), m_body.bottom() + 16 * point, m_body.width(), 12 * point);
        drawLine(m_painter, foot.adjusted(0, 0, -80 * point, 0), m_document.footer, {.size = 7, .ink = Ink::Muted});
        drawLine(m_painter, foot, m_document.pageNumber.arg(QString::number(page), QString::number(count)),
                 {.size = 7, .ink = Ink::Muted, .alignment = Qt::AlignRight});
    }

    const Document& m_document;
    QPdfWriter& m_writer;
    QPainter& m_painter;
    QRectF m_body;
    std::vector<Strip> m_strips;
};

} // namespace

std::expected<QByteArray, QString> typeset(const Document& document)
{
    if (QFontDatabase::families().isEmpty()) {
        return std::unexpected(TypesetterText::tr("This computer has no fonts. Install one, such as fonts-inter."));
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({0, 0, 0, 0});
    writer.setResolution(dotsPerInch);
    writer.setTitle(document.title + ": " + document.subtitle);
    writer.setCreator(QStringLiteral("Chamberlain"));
    QPainter painter(&writer);
    Typesetter(document, writer, painter).run();
    if (!painter.end()) {
        return std::unexpected(TypesetterText::tr("The pages could not be drawn."));
    }
    return buffer.data();
}

} // namespace app::report::pdf
