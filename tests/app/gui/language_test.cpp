#include "app/gui/arguments.h"
#include "app/gui/language_menu.h"
#include "app/gui/main_window.h"
#include "devices/core/sample.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTranslator>

#include <gtest/gtest.h>

namespace {

class Language : public testing::Test {
protected:
    void TearDown() override { qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>()); }
};

TEST_F(Language, GermanReachesWindowsDriversAndQtsOwnButtons)
{
    ASSERT_TRUE(app::gui::installLanguage("de"));
    EXPECT_EQ(app::gui::MainWindow::tr("&File"), "&Datei");
    EXPECT_EQ(devices::qualityLabel(devices::Quality::Good), "gut");
    const QDialogButtonBox buttons(QDialogButtonBox::Cancel);
    EXPECT_EQ(buttons.button(QDialogButtonBox::Cancel)->text(), "Abbrechen");
}

TEST_F(Language, OneWithoutATranslationLeavesEverythingEnglish)
{
    EXPECT_FALSE(app::gui::installLanguage("fr"));
    const QDialogButtonBox buttons(QDialogButtonBox::Cancel);
    EXPECT_EQ(buttons.button(QDialogButtonBox::Cancel)->text(), "Cancel");
}

TEST_F(Language, TheMenusChoiceGoesBeforeTheComputers)
{
    const QTemporaryDir folder;
    QSettings settings(folder.filePath("window.ini"), QSettings::IniFormat);
    const QString computers = app::gui::preferredLanguage(settings);
    QWidget window;
    QMenu menu(&window);
    app::gui::addLanguageMenu(menu, settings);
    for (const QString language : {"de", "en"}) {
        menu.findChild<QAction*>("language:" + language)->trigger();
        EXPECT_EQ(app::gui::preferredLanguage(settings), language);
    }
    menu.findChild<QAction*>("language:")->trigger();
    EXPECT_EQ(app::gui::preferredLanguage(settings), computers);
}

} // namespace
