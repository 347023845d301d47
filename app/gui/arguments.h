#pragma once

#include <QStringList>

#include <expected>

namespace app::gui {

/// The command line of `chamberlain`.
struct Arguments {
    QString file; ///< A station file or a recording; may be empty.
    bool demo = false;
    bool simulate = false;
    QString language; ///< "en" or "de"; empty to follow the computer.
    QString capture;  ///< The file for all traffic; may be empty.
    bool help = false;
    bool version = false;
};

/// `words` starts with the program's name.
std::expected<Arguments, QString> parseArguments(const QStringList& words);
QString usageText();

/// Installs the program's translation and Qt's own. False if the program has none for this language.
bool installLanguage(const QString& language);

} // namespace app::gui
