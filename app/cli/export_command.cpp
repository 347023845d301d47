#include "app/cli/export_command.h"

#include "app/history/export.h"
#include "app/history/time_text.h"
#include "app/importer/ledger.h"
#include "app/text/suggestion.h"
#include "devices/core/values.h"

#include <algorithm>

namespace app::cli {
namespace {

using history::Millis;

struct ExportCommandText {
    Q_DECLARE_TR_FUNCTIONS(ExportCommand)
};

Millis inMillis(devices::Duration duration)
{
    return std::chrono::floor<std::chrono::milliseconds>(duration).count();
}

/// A day without a time of day lasts to its end if it closes the range.
std::expected<Millis, QString> parseRangeEnd(const QString& text, bool closes, const history::Contents& contents)
{
    if (const auto back = devices::parseDuration(text.mid(1)); back && text.startsWith(u'-')) {
        return (contents.extent ? contents.extent->to : 0) - inMillis(*back);
    }
    auto parts = history::splitTime(text);
    if (parts && closes && !parts->hasTime) {
        parts->timeOfDay = inMillis(std::chrono::days(1)) - 1;
    }
    if (const auto shown = parts && parts->order ? parts->onItsClock(*parts->order) : std::nullopt) {
        return parts->offset ? *shown - *parts->offset : history::WallClock(QTimeZone::systemTimeZone()).toUtc(*shown);
    }
    return std::unexpected(ExportCommandText::tr("\"%1\" is not a time. Write 2026-03-01, 2026-03-01T14:30, "
                                                 "2026-03-01T14:30:00+01:00, or -2h for two hours before the end.")
                               .arg(text));
}

std::expected<void, QString> readRange(const QCommandLineParser& options, const history::Contents& contents,
                                       history::ExportRequest& request)
{
    for (const auto& [name, end] : {std::pair{"from", &request.from}, std::pair{"to", &request.to}}) {
        if (options.isSet(name)) {
            const auto time = parseRangeEnd(options.value(name), end == &request.to, contents);
            if (!time) {
                return std::unexpected(QStringLiteral("--%1: %2").arg(name, time.error()));
            }
            *end = *time;
        }
    }
    if (request.from && request.to && *request.from > *request.to) {
        return std::unexpected(ExportCommandText::tr("--from is later than --to."));
    }
    if (options.isSet("every")) {
        const auto every = devices::parseDuration(options.value("every"));
        if (!every) {
            return std::unexpected(QStringLiteral("--every: ") + every.error());
        }
        if (inMillis(*every) < 1 || std::chrono::milliseconds(inMillis(*every)) != *every) {
            return std::unexpected(
                ExportCommandText::tr("--every must be a whole number of milliseconds, at least 1ms."));
        }
        if (request.events) {
            return std::unexpected(ExportCommandText::tr("Events lie on no grid. Use either --events or --every."));
        }
        request.every = inMillis(*every);
    }
    return {};
}

std::expected<void, QString> readFormat(const QCommandLineParser& options, history::TableFormat& format)
{
    if (options.isSet("preset")) {
        if (options.value("preset").toLower() != u"excel-de") {
            return std::unexpected(ExportCommandText::tr("There is no preset \"%1\". The only one is excel-de.")
                                       .arg(options.value("preset")));
        }
        format = history::TableFormat::germanExcel();
    }
    const auto marks = readCsvMarks(options);
    if (!marks) {
        return std::unexpected(marks.error());
    }
    format.separator = marks->separator ? marks->separator->toLatin1() : format.separator;
    format.decimal = marks->decimal ? marks->decimal->toLatin1() : format.decimal;
    format.json = options.isSet("json");
    return {};
}

std::expected<void, QString> readColumns(const QCommandLineParser& options, history::Reader& reader,
                                         history::ExportRequest& request)
{
    const history::Contents& contents = reader.contents();
    if (!options.isSet("signals")) {
        request.columns = request.events ? std::vector<history::StoredSignal>() : contents.signalTable;
        return {};
    }
    const auto add = [&request](const history::StoredSignal& signal) {
        if (std::ranges::count(request.columns, signal.key, &history::StoredSignal::key) == 0) {
            request.columns.push_back(signal);
        }
    };
    for (const QString& entry : options.values("signals").join(u',').split(u',', Qt::SkipEmptyParts)) {
        const QString name = entry.trimmed();
        if (const history::StoredSignal* signal = contents.find(name)) {
            add(*signal);
            continue;
        }
        std::vector<history::SignalKey> imported;
        if (const auto read = reader.read([&] { imported = importer::signalsOfGroup(reader.database(), name); });
            !read) {
            return read;
        }
        QStringList others;
        for (const history::StoredSignal& signal : contents.signalTable) {
            if (signal.name.startsWith(name + u'.', Qt::CaseInsensitive) ||
                signal.deviceLabel.compare(name, Qt::CaseInsensitive) == 0 ||
                std::ranges::count(imported, signal.key) > 0) {
                add(signal);
            } else {
                others << signal.name;
            }
        }
        if (others.size() == std::ssize(contents.signalTable)) {
            const QString advice = ExportCommandText::tr("The header of an export without --signals lists them all.");
            return std::unexpected(ExportCommandText::tr("The history has no signal \"%1\". %2")
                                       .arg(name, text::suggest(name, others, advice)));
        }
    }
    if (request.columns.empty()) {
        return std::unexpected(ExportCommandText::tr("--signals names no signal."));
    }
    return {};
}

ExitStatus runExport(const Invocation& invocation)
{
    const QCommandLineParser& options = invocation.options;
    Console& console = invocation.console;
    const auto reader = history::Reader::open(invocation.operands[0]);
    if (!reader) {
        return console.badInput(reader.error());
    }
    const history::Contents& contents = (*reader)->contents();
    history::ExportRequest request{.events = options.isSet("events")};
    const QString path = options.value("output");
    const bool toFile = options.isSet("output") && path != u"-";
    for (const auto& step :
         {readRange(options, contents, request), readFormat(options, request.format),
          readColumns(options, **reader, request),
          toFile ? history::checkExportPath(path, invocation.operands[0]) : std::expected<void, QString>()}) {
        if (!step) {
            return console.badInput(step.error());
        }
    }

    const auto result = toFile ? history::exportFile(**reader, request, path)
                               : history::exportTable(**reader, request, console.output());
    if (!result) {
        return console.failed(result.error());
    }
    if (contents.simulated) {
        console.report(ExportCommandText::tr("This history holds simulated data."));
    }
    if (result->rows == 0) {
        console.report(ExportCommandText::tr("Nothing was recorded in that range."));
    } else if (toFile) {
        console.report(ExportCommandText::tr("Rows written to %1: %2").arg(path, QString::number(result->rows)));
    }
    if (contents.openRunEnd && !history::isBeingWritten(invocation.operands[0])) {
        console.report(ExportCommandText::tr("The last recording in this history broke off at %1. If the file was "
                                             "copied or moved without its -wal file, later samples are missing.")
                           .arg(QDateTime::fromMSecsSinceEpoch(*contents.openRunEnd).toString(Qt::ISODate)));
    }
    if (result->damagedBlocks > 0 && !result->damagedTables) {
        return console.failed(ExportCommandText::tr("%1 is damaged. Blocks that are missing from the export: %2")
                                  .arg(invocation.operands[0], QString::number(result->damagedBlocks)));
    }
    return result->complete() ? ExitStatus::Done : console.failed(invocation.operands[0] + ": " + result->shortfall());
}

} // namespace

std::expected<CsvMarks, QString> readCsvMarks(const QCommandLineParser& options)
{
    CsvMarks marks;
    if (options.isSet("separator")) {
        const QString given = options.value("separator");
        const QString mark = given.toLower() == u"tab" || given == u"\\t" ? QStringLiteral("\t") : given;
        if (mark.size() != 1 || !QStringView(u",;\t| ").contains(mark[0])) {
            return std::unexpected(ExportCommandText::tr("--separator must be one of ',' ';' '|' ' ' or tab."));
        }
        marks.separator = mark[0];
    }
    if (options.isSet("decimal")) {
        const QString mark = options.value("decimal");
        if (mark != u"." && mark != u",") {
            return std::unexpected(ExportCommandText::tr("--decimal must be '.' or ','."));
        }
        marks.decimal = mark[0];
    }
    return marks;
}

Command exportCommand()
{
    using Text = ExportCommandText;
    return {
        .name = "export",
        .operands = {"HISTORY"},
        .summary = Text::tr("Write recorded values or events as CSV"),
        .details = Text::tr(
            "Without --every there is a row for each sample time, and a cell is empty where its signal has no good "
            "sample. With it, rows lie on one time grid and hold each signal's latest value, or nothing where it had "
            "none. It works while the history is being recorded.\n"
            "A time is 2026-03-01, 2026-03-01T14:30 (local), 2026-03-01T14:30:00+01:00, or -2h for two hours before "
            "the end of the history. Both ends belong to the range."),
        .examples = {"coater.history --signals plasma.out1.voltage,plasma.out1.power --every 1s -o run.csv",
                     "coater.history --from -8h --preset excel-de -o shift.csv", "coater.history --events"},
        .options = {{"signals", Text::tr("Only these signals, or all those of a device, output or import."), "A,B"},
                    {"from", Text::tr("Start of the range."), "T"},
                    {"to", Text::tr("End of the range."), "T"},
                    {"every", Text::tr("Step of the time grid, such as 1s."), "TIME"},
                    {"events", Text::tr("Write the alarms, writes, commands and notes in place of the values.")},
                    {"separator", Text::tr("Between cells: ',' (the default), ';', '|' or tab."), "CHAR"},
                    {"decimal", Text::tr("Decimal mark: '.' (the default) or ','."), "CHAR"},
                    {"preset", Text::tr("excel-de: separator, decimal mark and times for a German Excel."), "NAME"},
                    {"json", Text::tr("Write JSON, an object for each row.")},
                    {{"o", "output"}, Text::tr("Write to this file, which appears once it is complete."), "FILE"}},
        .run = runExport,
    };
}

} // namespace app::cli
