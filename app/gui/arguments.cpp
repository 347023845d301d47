#include "app/gui/arguments.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace app::gui {
namespace {

bool installTranslation(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(name, folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

std::expected<Arguments, QString> parseArguments(const QStringList& words)
{
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption("demo"), QCommandLineOption("simulate"),
                       QCommandLineOption("lang", {}, "language"), QCommandLineOption("capture", {}, "file"),
                       QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version")});
    if (!parser.parse(words)) {
        return std::unexpected(parser.errorText());
    }
    const QStringList files = parser.positionalArguments();
    const Arguments arguments{.file = files.value(0),
                              .demo = parser.isSet("demo"),
                              .simulate = parser.isSet("simulate"),
                              .language = parser.value("lang").toLower(),
                              .capture = parser.value("capture"),
                              .help = parser.isSet("help"),
                              .version = parser.isSet("version")};
    if (files.size() > 1) {
        return std::unexpected(QStringLiteral("Name one file, not %1.").arg(files.size()));
    }
    if (arguments.demo && !files.isEmpty()) {
        return std::unexpected(
            QStringLiteral("--demo takes no file. To run %1 against simulators, use --simulate.").arg(arguments.file));
    }
    if (parser.isSet("lang") && arguments.language != u"en" && arguments.language != u"de") {
        return std::unexpected(QStringLiteral("--lang takes en or de, not \"%1\".").arg(parser.value("lang")));
    }
    if (parser.isSet("capture") && arguments.capture.isEmpty()) {
        return std::unexpected(QStringLiteral("--capture needs the name of a file."));
    }
    return arguments;
}

QString usageText()
{
    return QStringLiteral(R"(Usage: chamberlain [STATION | HISTORY] [--demo] [--simulate] [--lang en|de]
                   [--capture FILE.pcapng]

Watches, operates and records the equipment around a vacuum chamber. Opening a
station only watches; nothing is switched until you take control.

  STATION       a station file (TOML), which names the links and devices
  HISTORY       a recording (.history) or a capture (pcapng, pcap, candump
                or ASC), to look at without its station
  --demo        run the bundled station against simulators
  --simulate    run STATION against simulators, with a separate history
  --lang en|de  the language of the window (default: the computer's)
  --capture F   write all traffic to the file F, as pcapng
  --version     print the version
  -h, --help    print this text

Without a file or --demo, it asks what to open. Ctrl-C and SIGTERM release
control and quit. For scripts, see chamberlain-cli --help.)");
}

bool installLanguage(const QString& language)
{
    // It holds the plural forms, which any language without a translation needs too.
    installTranslation("chamberlain_en", ":/translations");
    if (language == u"en") {
        return true;
    }
    // Qt's buttons and dialogs alone would make a window in two languages.
    if (!installTranslation("chamberlain_" + language, ":/translations")) {
        return false;
    }
    installTranslation("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    return true;
}

} // namespace app::gui
