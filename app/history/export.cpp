#include "app/history/export.h"

#include "app/history/damage.h"
#include "app/history/tables.h"

#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace app::history {
namespace {

struct ExportText {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

constexpr std::int64_t rowsPerReport = 4096;

QString headerOf(const QString& name, const QString& unit)
{
    return unit.isEmpty() ? name : name + QStringLiteral(" [") + unit + u']';
}

QStringList headersOf(const ExportRequest& request)
{
    if (request.events) {
        return {"kind", "source", "text", "old_value", "new_value", "result", "origin"};
    }
    QStringList headers;
    for (const StoredSignal& signal : request.columns) {
        headers << (request.format.json ? signal.name : headerOf(signal.name, signal.info.unit));
    }
    return headers;
}

/// Whether an event's source is one of the signals, or the device or part that one belongs to.
bool concerns(const QString& source, const std::vector<StoredSignal>& columns)
{
    return columns.empty() || std::ranges::any_of(columns, [&source](const StoredSignal& signal) {
               return signal.name == source || signal.name.startsWith(source + u'.');
           });
}

/// Pauses the reader for each write, which a pipe can hold up for days.
class PausingOutput final : public QIODevice {
public:
    PausingOutput(Reader& reader, QIODevice& output) : m_reader(reader), m_output(output)
    {
        QIODevice::open(WriteOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override
    {
        qint64 written = -1;
        m_reader.pause([&] { written = m_output.write(data, size); });
        return written;
    }

private:
    Reader& m_reader;
    QIODevice& m_output;
};

/// One export under way.
class ExportRun {
public:
    ExportRun(Reader& reader, const ExportRequest& request, QIODevice& output, const Progress& progress)
        : m_reader(reader),
          m_request(request),
          m_progress(progress),
          m_output(output),
          m_pausing(reader, output),
          m_table(m_pausing, request.format, headersOf(request)),
          m_span{request.from.value_or(-endOfTime), request.to.value_or(endOfTime)}
    {
    }

    std::expected<ExportResult, QString> run()
    {
        if (!m_request.maxRows) { // On its own, since what can be read is still written.
            std::ignore = m_reader.read([this] {
                m_result.damagedTables =
                    !(m_request.events ? eventsCanBeFound : samplesCanBeFound)(m_reader.database());
            });
        }
        const auto read = m_reader.read([this] {
            const auto extent = m_reader.contents().extent;
            m_covered = extent ? Span{std::max(m_span.from, extent->from), std::min(m_span.to, extent->to)} : m_span;
            if (m_request.events) {
                writeEvents();
            } else if (extent && m_request.every) {
                writeGrid(*m_request.every);
            } else if (extent) {
                writeSamples();
            }
        });
        if (!read) {
            return std::unexpected(read.error());
        }
        if (m_cancelled) {
            return std::unexpected(ExportText::tr("The export was cancelled."));
        }
        if (!m_table.finish()) {
            return std::unexpected(ExportText::tr("The export cannot be written: %1.").arg(m_output.errorString()));
        }
        m_result.damagedBlocks = m_reader.damagedBlocks();
        m_result.overtaken = m_reader.wasOvertaken();
        return m_result;
    }

private:
    struct Column {
        const StoredSignal* signal = nullptr;
        Cursor cursor;
        std::optional<std::uint64_t> cellBits; ///< Most values repeat, so the last one's cell is kept.
        TableWriter::Cell cell;
    };

    void openColumns(Millis time)
    {
        m_columns.reserve(m_request.columns.size());
        for (const StoredSignal& signal : m_request.columns) {
            m_columns.push_back({&signal, Cursor(m_reader, signal.key, time)});
        }
    }

    void put(std::size_t index, double value)
    {
        Column& column = m_columns[index];
        if (const auto bits = std::bit_cast<std::uint64_t>(value); bits != column.cellBits) {
            column.cellBits = bits;
            if (column.signal->info.type == devices::ValueType::Text) {
                column.cell = m_table.makeText(loadText(m_reader.database(), value));
            } else {
                m_table.makeValue(column.cell, column.signal->info, value);
            }
        }
        m_table.put(index, column.cell);
        ++m_result.values;
    }

    /// False if there is to be no further row.
    bool endRow(Millis time)
    {
        m_table.endRow();
        if (++m_result.rows % rowsPerReport == 0 && m_progress) {
            const double share =
                static_cast<double>(time - m_covered.from) / static_cast<double>(m_covered.to - m_covered.from);
            m_cancelled = !m_progress(share >= 0 ? std::min(share, 1.0) : 0);
        }
        return !m_cancelled && m_table.good() && m_result.rows != m_request.maxRows && !m_reader.database().failed();
    }

    /// The time of a column's next sample.
    static Millis nextTime(Cursor& cursor)
    {
        while (cursor.current() != nullptr && cursor.current()->state == Point::notRecorded) {
            cursor.advance();
        }
        return cursor.current() != nullptr ? cursor.current()->time : endOfTime + 1;
    }

    void writeSamples()
    {
        openColumns(m_span.from);
        std::vector<Millis> next;
        Millis time = endOfTime + 1;
        for (Column& column : m_columns) {
            time = std::min(time, next.emplace_back(nextTime(column.cursor)));
        }
        // A row is as long as the list of columns, so a heap would gain nothing over this scan.
        while (time <= m_covered.to) {
            m_table.beginRow(time);
            Millis following = endOfTime + 1;
            for (std::size_t index = 0; index < next.size(); ++index) {
                if (next[index] == time) {
                    Cursor& cursor = m_columns[index].cursor;
                    if (cursor.current()->good()) {
                        put(index, cursor.current()->value);
                    }
                    cursor.advance();
                    next[index] = nextTime(cursor);
                }
                following = std::min(following, next[index]);
            }
            if (!endRow(std::exchange(time, following))) {
                return;
            }
        }
    }

    void writeGrid(Millis step)
    {
        const Millis start = m_covered.from + ((m_request.from.value_or(0) - m_covered.from) % step + step) % step;
        openColumns(start);
        for (Millis time = start; time <= m_covered.to; time += step) {
            m_table.beginRow(time);
            for (std::size_t index = 0; index < m_columns.size(); ++index) {
                Cursor& cursor = m_columns[index].cursor;
                while (cursor.current() != nullptr && cursor.current()->time <= time) {
                    cursor.advance();
                }
                if (cursor.previous() && cursor.previous()->good()) {
                    put(index, cursor.previous()->value);
                }
            }
            if (!endRow(time)) {
                return;
            }
        }
    }

    void writeEvents()
    {
        visitEvents(m_reader.database(), m_span, [this](const devices::Event& event) {
            if (!concerns(event.source, m_request.columns) || (m_request.wanted && !m_request.wanted(event))) {
                return true;
            }
            const std::array cells{m_table.makeText(eventKindKey(event.kind)),
                                   m_table.makeText(event.source),
                                   m_table.makeText(event.text),
                                   m_table.makeTextOrNumber(event.oldValue),
                                   m_table.makeTextOrNumber(event.newValue),
                                   m_table.makeText(event.outcome ? devices::outcomeKey(*event.outcome) : QString()),
                                   m_table.makeText(event.origin)};
            m_table.beginRow(toMillis(event.time));
            for (std::size_t index = 0; index < cells.size(); ++index) {
                m_table.put(index, cells[index]);
            }
            return endRow(toMillis(event.time));
        });
    }

    Reader& m_reader;
    const ExportRequest& m_request;
    const Progress& m_progress;
    QIODevice& m_output;
    PausingOutput m_pausing;
    TableWriter m_table;
    Span m_span;
    Span m_covered; ///< The part of the span that the history has samples for.
    std::vector<Column> m_columns;
    ExportResult m_result;
    bool m_cancelled = false;
};

QString cannotWrite(const QFileDevice& file)
{
    return ExportText::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString());
}

} // namespace

QString ExportResult::shortfall() const
{
    if (damagedTables) {
        return ExportText::tr("The history is damaged, and any part of it may be missing from the export.");
    }
    if (damagedBlocks > 0) {
        return ExportText::tr("A part of the history is damaged, and is missing from the export.");
    }
    return overtaken ? ExportText::tr("Old samples were deleted by max_age or max_size before the export reached them.")
                     : QString();
}

std::expected<ExportResult, QString> exportTable(Reader& reader, const ExportRequest& request, QIODevice& output,
                                                 const Progress& progress)
{
    return ExportRun(reader, request, output, progress).run();
}

std::expected<ExportResult, QString> exportFile(Reader& reader, const ExportRequest& request, const QString& path,
                                                const Progress& progress)
{
    if (const auto allowed = checkExportPath(path, reader.database().path()); !allowed) {
        return std::unexpected(allowed.error());
    }
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        // A pipe or a device must not be replaced by a file.
        QFile stream(path);
        if (!stream.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
            return std::unexpected(cannotWrite(stream));
        }
        return exportTable(reader, request, stream, progress);
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        return std::unexpected(cannotWrite(file));
    }
    auto result = exportTable(reader, request, file, progress);
    if (result && !file.commit()) {
        return std::unexpected(cannotWrite(file));
    }
    return result;
}

std::expected<void, QString> checkExportPath(const QString& path, const QString& historyPath)
{
    const QFileInfo target(path);
    if (target.isDir()) {
        return std::unexpected(ExportText::tr("%1 is a folder. Name a file in it.").arg(path));
    }
    if (!QFileInfo(target.absolutePath()).isDir()) {
        return std::unexpected(ExportText::tr("%1 cannot be written: its folder does not exist.").arg(path));
    }
    const QString history = QFileInfo(historyPath).canonicalFilePath();
    const QString real = target.canonicalFilePath();
    const bool own = std::ranges::any_of(std::array{"", "-wal", "-shm", ".lock"},
                                         [&](const char* suffix) { return real == history + QLatin1String(suffix); });
    if (target.exists() && (own || real.endsWith(u".history", Qt::CaseInsensitive))) {
        return std::unexpected(ExportText::tr("%1 is part of a history. Export to another file.").arg(path));
    }
    return {};
}

std::expected<void, QString> exportCapture(const Capture& capture, const Contents& contents, const TableFormat& format,
                                           const QString& path)
{
    QStringList headers;
    std::vector<devices::SignalInfo> infos;
    std::size_t length = 0;
    for (const Capture::Channel& channel : capture.channels) {
        const StoredSignal* signal = contents.find(channel.signal);
        infos.push_back(signal != nullptr ? signal->info : devices::SignalInfo());
        headers << headerOf(channel.signal, infos.back().unit);
        length = std::max(length, channel.values.size());
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return std::unexpected(cannotWrite(file));
    }
    TableWriter table(file, format, headers, QStringLiteral("since_trigger [s]"));
    TableWriter::Cell cell;
    for (std::size_t row = 0; row < length; ++row) {
        const double steps = static_cast<double>(row) - static_cast<double>(capture.before);
        table.makeValue(cell, {}, steps * static_cast<double>(capture.step) / 1000);
        table.beginRow(cell);
        for (std::size_t column = 0; column < infos.size(); ++column) {
            const std::vector<double>& values = capture.channels[column].values;
            if (row < values.size() && !std::isnan(values[row])) {
                table.makeValue(cell, infos[column], values[row]);
                table.put(column, cell);
            }
        }
        table.endRow();
    }
    if (!table.finish() || !file.commit()) {
        return std::unexpected(cannotWrite(file));
    }
    return {};
}

QString eventKindKey(devices::EventKind kind)
{
    constexpr std::array keys{"alarm_raised", "alarm_cleared",      "write",        "command", "control", "link",
                              "note",         "alarm_acknowledged", "alarm_shelved"};
    const auto number = static_cast<std::size_t>(kind);
    return number < keys.size() ? QString::fromLatin1(keys[number]) : QString::number(number);
}

} // namespace app::history
