#include "app/gui/arguments.h"
#include "app/gui/main_window.h"
#include "devices/core/sample.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QPushButton>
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

} // namespace
