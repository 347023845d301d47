#pragma once

#include <QString>

class QMenu;
class QSettings;

namespace app::gui {

/// "en" or "de" as chosen in the menu, or else the computer's language.
QString preferredLanguage(const QSettings& settings);

/// Adds the submenu in which the language of the next start is chosen.
void addLanguageMenu(QMenu& menu, QSettings& settings);

} // namespace app::gui
