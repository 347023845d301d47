#include "app/cli/import_command.h"

#include "app/cli/export_command.h"
#include "app/cli/json.h"
#include "app/importer/import.h"
#include "app/importer/summary.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>

namespace app::cli {
namespace {

struct ImportCommandText {
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)
};

std::expected<importer::Options, QString> readImportOptions(const QCommandLineParser& given)
{
    const auto marks = readCsvMarks(given);
    if (!marks) {
        return std::unexpected(marks.error());
    }
    importer::Options options{.separator = marks->separator, .decimal = marks->decimal};
    QString problem;
    const auto choose = [&]<typename Choice>(const char* name, const QStringList& words,
                                             std::optional<Choice>& choice) {
        if (const qsizetype index = words.indexOf(given.value(name).toLower()); index >= 0) {
            choice = static_cast<Choice>(index);
        } else if (given.isSet(name)) {
            problem = ImportCommandText::tr("--%1 must be %2, %3 or %4.").arg(name, words[0], words[1], words[2]);
        }
    };
    const auto read = [&](const char* name, const auto& parse, auto& value) {
        if (const auto parsed = parse(given.value(name))) {
            value = *parsed;
        } else if (given.isSet(name)) {
            problem = parsed.error();
        }
    };
    choose("date-order", {"dmy", "mdy", "ymd"}, options.dateOrder);
    choose("epoch", {"unix", "1904", "spreadsheet"}, options.epoch);
    read("zone", importer::parseZone, options.zone);
    read("start", importer::parseStart, options.start);
    read("prefix", importer::parsePrefix, options.prefix);
    if (!problem.isEmpty()) {
        return std::unexpected(problem);
    }
    return options;
}

/// Columns of equal width. A file's text may hold the escape codes of a terminal.
void printTable(Console& console, const std::vector<QStringList>& rows)
{
    constexpr qsizetype widest = 48;
    std::vector<qsizetype> widths(static_cast<std::size_t>(rows.front().size()));
    for (const QStringList& row : rows) {
        std::ranges::transform(row, widths, widths.begin(), [](const QString& cell, qsizetype width) {
            return std::max(width, std::min(cell.size(), qsizetype{widest}));
        });
    }
    for (const QStringList& row : rows) {
        QString line;
        for (std::size_t i = 0; i < widths.size(); ++i) {
            line += row[static_cast<qsizetype>(i)].leftJustified(widths[i]) + "  ";
        }
        std::ranges::replace_if(line, [](QChar each) { return each.category() == QChar::Other_Control; }, u' ');
        console.print(line.trimmed());
    }
}

void printUnderstanding(Console& console, const importer::ImportResult& result)
{
    std::vector<QStringList> rows;
    for (const importer::Fact& fact : importer::describeReading(result)) {
        rows.push_back({fact.topic, fact.text});
    }
    printTable(console, rows);
    console.print({});
    rows = {importer::signalHeadings()};
    std::ranges::transform(result.imported, std::back_inserter(rows), importer::describeSignal);
    printTable(console, rows);
    console.print({});
}

QJsonObject importAsJson(const importer::ImportResult& result, bool dryRun)
{
    QJsonObject object{{"signals", static_cast<qint64>(result.imported.size())},
                       {"values", qint64{result.values}},
                       {"known", qint64{result.known}},
                       {"from", jsonTime(history::toUtc(result.span.from))},
                       {"to", jsonTime(history::toUtc(result.span.to))}};
    if (dryRun) {
        QJsonArray columns;
        for (const importer::ImportedSignal& signal : result.imported) {
            const devices::ValueType type = signal.source.type;
            columns.append(QJsonObject{{"name", signal.source.name},
                                       {"unit", signal.source.unit},
                                       {"kind", type == devices::ValueType::Text   ? "text"
                                                : type == devices::ValueType::Flag ? "flag"
                                                                                   : "number"},
                                       {"values", qint64{signal.values}},
                                       {"merged", signal.joins}});
        }
        object["columns"] = columns;
        object["group"] = result.group;
    }
    return object;
}

ExitStatus reportImportFailure(Console& console, const importer::ImportFailure& failure)
{
    return failure.badInput ? console.badInput(failure.text) : console.failed(failure.text);
}

ExitStatus runUndo(const Invocation& invocation)
{
    Console& console = invocation.console;
    const QString& path = invocation.operands[0];
    const QString& wanted = invocation.operands[1];
    const auto all = importer::pastImports(path);
    if (!all) {
        return reportImportFailure(console, all.error());
    }
    // The same name may stand for files in several folders, so the path goes first.
    auto past = std::ranges::find(*all, QFileInfo(wanted).absoluteFilePath(), &importer::PastImport::file);
    QStringList names;
    for (auto each = all->begin(); each != all->end() && past == all->end(); ++each) {
        names << each->name;
        past = each->name.compare(wanted, Qt::CaseInsensitive) == 0 || QFileInfo(each->file).fileName() == wanted
                   ? each
                   : past;
    }
    if (past == all->end()) {
        names.removeDuplicates();
        return console.badInput(names.isEmpty()
                                    ? ImportCommandText::tr("%1 has no import that can be undone.").arg(path)
                                    : ImportCommandText::tr("%1 has no import \"%2\". Its imports are: %3.")
                                          .arg(path, wanted, names.mid(0, 20).join(", ")));
    }
    const bool dryRun = invocation.options.isSet("dry-run");
    if (const auto undone = dryRun ? std::expected<void, importer::ImportFailure>() : importer::undoImport(path, *past);
        !undone) {
        return reportImportFailure(console, undone.error());
    }
    if (invocation.options.isSet("json")) {
        console.print(
            jsonText(QJsonObject{{"group", past->name}, {"file", past->file}, {"values", qint64{past->values}}}));
    } else {
        console.print((dryRun
                           ? ImportCommandText::tr("Would undo the import of %1 values from %2. Nothing was written.")
                           : ImportCommandText::tr("Undid the import of %1 values from %2"))
                          .arg(QString::number(past->values), past->file));
    }
    return ExitStatus::Done;
}

ExitStatus runImport(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto options = readImportOptions(invocation.options);
    if (!options) {
        return console.badInput(options.error());
    }
    if (invocation.options.isSet("undo")) {
        return runUndo(invocation);
    }
    const bool dryRun = invocation.options.isSet("dry-run");
    const auto result = (dryRun ? importer::previewImport : importer::importFile)(invocation.operands[0],
                                                                                  invocation.operands[1], *options, {});
    if (!result) {
        return reportImportFailure(console, result.error());
    }
    console.report(result->warnings);
    if (invocation.options.isSet("json")) {
        console.print(jsonText(importAsJson(*result, dryRun)));
        return ExitStatus::Done;
    }
    if (dryRun) {
        printUnderstanding(console, *result);
    }
    console.print(
        (dryRun ? ImportCommandText::tr("Would import %1 values of %2 signals, from %3 to %4. Nothing was written.")
                : ImportCommandText::tr("Imported %1 values of %2 signals, from %3 to %4"))
            .arg(QString::number(result->values), QString::number(result->imported.size()),
                 jsonTime(history::toUtc(result->span.from)), jsonTime(history::toUtc(result->span.to))));
    if (result->known > 0) {
        console.report(ImportCommandText::tr("Values left out because the history has a sample at their time: %1")
                           .arg(result->known));
    }
    return ExitStatus::Done;
}

} // namespace

Command importCommand()
{
    using Text = ImportCommandText;
    return {
        .name = "import",
        .operands = {"HISTORY", "FILE.csv"},
        .summary = Text::tr("Add a CSV file of ours or of another logger to a history"),
        .details = Text::tr(
            "It finds the encoding, separator, decimal mark, title rows and time format itself, and "
            "asks for an option where the file can be read in two ways. The history is created if it "
            "is missing. All of the file goes in or none of it, and no recorded value is replaced.\n"
            "The signals form a group, named by --prefix or after the file, which export --signals takes. With --undo, "
            "the latest import of that file or group is taken out again."),
        .examples = {"coater.history gauge.csv", "old.history logger.csv --date-order mdy --zone America/Chicago",
                     "coater.history rga.txt --start 2026-03-01T14:30 --prefix rga --dry-run",
                     "coater.history gauge.csv --undo"},
        .options = {{"dry-run", Text::tr("Show how the file is understood, and write nothing.")},
                    {"prefix", Text::tr("Name the signals NAME.COLUMN, to keep them apart from others."), "NAME"},
                    {"undo", Text::tr("Take out what the import of this file or group added.")},
                    {"start", Text::tr("When elapsed time began, or the day of the first time of day."), "TIME"},
                    {"epoch", Text::tr("What a numeric time counts from: unix, 1904 or spreadsheet."), "NAME"},
                    {"date-order", Text::tr("For dates like 03/04/2026: dmy, mdy or ymd."), "ORDER"},
                    {"zone", Text::tr("Time zone of times without a UTC offset, if not this computer's."), "ZONE"},
                    {"separator", Text::tr("Between cells: ',', ';', '|', ' ' or tab."), "CHAR"},
                    {"decimal", Text::tr("Decimal mark: '.' or ','."), "CHAR"},
                    {"json", Text::tr("Print the result as JSON.")}},
        .run = runImport};
}

} // namespace app::cli
