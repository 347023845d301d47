#include "app/cli/import_command.h"

#include "app/cli/export_command.h"
#include "app/cli/json.h"
#include "app/history/import.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

struct ImportCommandText {
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)
};

std::expected<history::CsvHints, QString> readHints(const QCommandLineParser& options)
{
    const auto marks = readCsvMarks(options);
    if (!marks) {
        return std::unexpected(marks.error());
    }
    history::CsvHints hints{.separator = marks->separator, .decimal = marks->decimal};
    if (options.isSet("date-order")) {
        const qsizetype order = QStringList{"dmy", "mdy", "ymd"}.indexOf(options.value("date-order").toLower());
        if (order < 0) {
            return std::unexpected(ImportCommandText::tr("--date-order must be dmy, mdy or ymd."));
        }
        hints.dateOrder = static_cast<history::DateOrder>(order);
    }
    if (options.isSet("zone")) {
        const QByteArray zone = options.value("zone").toUtf8();
        hints.zone = QTimeZone(zone);
        if (!hints.zone->isValid() || !(zone.startsWith("UTC") || QTimeZone::isTimeZoneIdAvailable(zone))) {
            return std::unexpected(
                ImportCommandText::tr("\"%1\" is no time zone. Write Europe/Berlin, UTC or UTC+01:00.")
                    .arg(options.value("zone")));
        }
    }
    return hints;
}

ExitStatus runImport(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto hints = readHints(invocation.options);
    if (!hints) {
        return console.badInput(hints.error());
    }
    const auto result = history::importCsv(invocation.operands[0], invocation.operands[1], *hints);
    if (!result) {
        return result.error().badInput ? console.badInput(result.error().text) : console.failed(result.error().text);
    }
    console.report(result->warnings);
    const history::Span span = result->span.value_or(history::Span{0, 0});
    const QString from = jsonTime(history::toUtc(span.from));
    const QString to = jsonTime(history::toUtc(span.to));
    if (invocation.options.isSet("json")) {
        console.print(jsonText(QJsonObject{{"signals", static_cast<qint64>(result->columns)},
                                           {"values", qint64{result->values}},
                                           {"known", qint64{result->known}},
                                           {"from", from},
                                           {"to", to}}));
        return ExitStatus::Done;
    }
    console.print(ImportCommandText::tr("Imported %1 values of %2 signals, from %3 to %4")
                      .arg(QString::number(result->values), QString::number(result->columns), from, to));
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
    return {.name = "import",
            .operands = {"HISTORY", "FILE.csv"},
            .summary = Text::tr("Add a CSV file of ours or of another logger to a history"),
            .details =
                Text::tr("It finds the encoding, separator, decimal mark, title rows and time format itself, and "
                         "asks for an option where the file can be read in two ways. The history is created if it "
                         "is missing. All of the file goes in or none of it, and no recorded value is replaced."),
            .examples = {"coater.history gauge.csv", "old.history logger.csv --date-order mdy --zone America/Chicago"},
            .options = {{"date-order", Text::tr("For dates like 03/04/2026: dmy, mdy or ymd."), "ORDER"},
                        {"zone", Text::tr("Time zone of times without a UTC offset, if not this computer's."), "ZONE"},
                        {"separator", Text::tr("Between cells: ',', ';', '|', ' ' or tab."), "CHAR"},
                        {"decimal", Text::tr("Decimal mark: '.' or ','."), "CHAR"},
                        {"json", Text::tr("Print the result as JSON.")}},
            .run = runImport};
}

} // namespace app::cli
