#include "app/report/document.h"

#include <QDataStream>
#include <QIODevice>

#include <tuple>

namespace app::report {
namespace {

constexpr QByteArrayView formatMark = "Chamberlain report 1\n";
constexpr auto streamVersion = QDataStream::Qt_6_4;

auto fieldsOf(Cell& cell)
{
    return std::tie(cell.text, cell.ink);
}

auto fieldsOf(Series& series)
{
    return std::tie(series.name, series.isSetpoint, series.points);
}

auto fieldsOf(Chart& chart)
{
    return std::tie(chart.title, chart.seconds, chart.series);
}

auto fieldsOf(Section& section)
{
    return std::tie(section.title, section.minor, section.paragraphs, section.table.titles, section.table.widths,
                    section.table.rows, section.charts, section.signatures);
}

auto fieldsOf(Document& document)
{
    return std::tie(document.title, document.subtitle, document.verdict, document.banner, document.footer,
                    document.pageNumber, document.sections);
}

template <typename Part>
concept HasFields = requires(Part& part) { fieldsOf(part); };

} // namespace

// Outside the unnamed namespace, where QList's own operators would not find them.
template <HasFields Part>
QDataStream& operator<<(QDataStream& stream, Part part)
{
    std::apply([&stream](const auto&... fields) { (stream << ... << fields); }, fieldsOf(part));
    return stream;
}

template <HasFields Part>
QDataStream& operator>>(QDataStream& stream, Part& part)
{
    std::apply([&stream](auto&... fields) { (stream >> ... >> fields); }, fieldsOf(part));
    return stream;
}

QByteArray pack(const Document& document)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    stream << document;
    // The checksum of the compression keeps damaged lengths from being believed.
    return formatMark.toByteArray() + qCompress(bytes, 1);
}

std::optional<Document> unpack(const QByteArray& bytes)
{
    if (!bytes.startsWith(formatMark)) {
        return std::nullopt;
    }
    QDataStream stream(qUncompress(bytes.sliced(formatMark.size())));
    stream.setVersion(streamVersion);
    Document document;
    stream >> document;
    return stream.status() == QDataStream::Ok ? std::optional(document) : std::nullopt;
}

} // namespace app::report
