#include "app/gui/language_menu.h"

#include "widgets/controls/question.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QLocale>
#include <QMenu>
#include <QSettings>

namespace app::gui {
namespace {

struct LanguageText {
    Q_DECLARE_TR_FUNCTIONS(LanguageMenu)
};

constexpr const char* languageKey = "language";

} // namespace

QString preferredLanguage(const QSettings& settings)
{
    const QString chosen = settings.value(languageKey).toString();
    return chosen.isEmpty() ? QLocale::system().uiLanguages().value(0).left(2) : chosen;
}

void addLanguageMenu(QMenu& menu, QSettings& settings)
{
    QMenu* languages = menu.addMenu(LanguageText::tr("&Language"));
    auto* group = new QActionGroup(languages);
    // Each language has its own name, so that one who cannot read the window still finds it.
    for (const auto& [key, name] : std::initializer_list<std::pair<QString, QString>>{
             {{}, LanguageText::tr("As the computer")}, {"en", "English"}, {"de", "Deutsch"}}) {
        QAction* action = languages->addAction(name);
        action->setObjectName("language:" + key);
        action->setCheckable(true);
        action->setChecked(settings.value(languageKey).toString() == key);
        group->addAction(action);
        QObject::connect(action, &QAction::triggered, &menu, [&menu, &settings, key] {
            settings.setValue(languageKey, key);
            (new widgets::Question(menu.parentWidget(), widgets::Tone::Accent,
                                   LanguageText::tr("The language changes at the next start"),
                                   LanguageText::tr("A change now would interrupt control and recording.")))
                ->show();
        });
    }
}

} // namespace app::gui
