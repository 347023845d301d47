#pragma once

// A report in words and numbers, before it is put on pages. All text is plain.

#include <QList>
#include <QPointF>
#include <QStringList>

#include <optional>

namespace app::report {

/// The numbers are stored in packed documents.
enum class Ink : qint8 { Plain = 0, Muted = 1, Good = 2, Bad = 3, Caution = 4 };

struct Cell {
    QString text;
    Ink ink = Ink::Plain;
};

/// A row with fewer cells than the table has columns gives the rest of the width to its last one.
using Row = QList<Cell>;

struct Table {
    QStringList titles; ///< Repeated on every page. May be empty.
    QList<int> widths;  ///< Of each column, in any unit.
    QList<Row> rows;
};

struct Series {
    QString name;
    bool isSetpoint = false; ///< Drawn as steps.
    QList<QPointF> points;   ///< Seconds since the start, and the value; NaN where there is none.
};

struct Chart {
    QString title;
    double seconds = 0;
    QList<Series> series;
};

struct Section {
    QString title;
    bool minor = false;
    QStringList paragraphs;
    Table table;
    QList<Chart> charts;
    QList<QStringList> signatures; ///< For each person, the captions of the lines to write on.
};

struct Document {
    QString title;
    QString subtitle;
    Cell verdict;
    QString banner;     ///< If set, it stands out on top of every page.
    QString footer;     ///< On every page.
    QString pageNumber; ///< With %1 for the page and %2 for their count.
    QList<Section> sections;
};

/// For another process, or to keep it for later. The bytes begin with a mark that holds their format's version.
QByteArray pack(const Document& document);
std::optional<Document> unpack(const QByteArray& bytes);

} // namespace app::report
