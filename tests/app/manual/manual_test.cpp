#include "app/gui/manual/manual_browser.h"
#include "app/gui/manual/manual_window.h"
#include "app/station/catalogue.h"
#include "devices/core/model.h"
#include "tests/support/widgets/user.h"

#include <QApplication>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTest>

#include <gtest/gtest.h>

namespace {

using namespace app::gui;

class ManualWindowTest : public testing::Test {
protected:
    ManualWindowTest()
    {
        setManualPage(page, "station-file.md");
        page.show();
    }

    static QWidget* manual()
    {
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (window->objectName() == u"manual" && window->isVisible()) {
                return window;
            }
        }
        throw std::runtime_error("The manual is not open.");
    }

    static ManualBrowser* browser() { return tests::shown<ManualBrowser>(manual()); }
    static std::string title() { return browser()->toPlainText().section(u'\n', 0, 0).toStdString(); }

    ManualKey key;
    QWidget page;
    QLineEdit* field = new QLineEdit(&page);
};

TEST_F(ManualWindowTest, F1OpensThePageOfTheNearestWidgetThatNamesOne)
{
    QTest::keyClick(field, Qt::Key_F1);
    EXPECT_EQ(browser()->source().fileName(), "station-file.md");

    setManualPage(*field, "window.md#keys");
    QTest::keyClick(field, Qt::Key_F1);
    EXPECT_EQ(title(), "The window");
    EXPECT_GT(browser()->verticalScrollBar()->value(), 0);
}

TEST_F(ManualWindowTest, LinksAreFollowedFromThePageThatHoldsThem)
{
    setManualPage(page, "devices/truplasma.md");
    requestManual(page);
    emit browser()->anchorClicked(QUrl("../profibus.md"));
    EXPECT_EQ(title(), "PROFIBUS-DP");
    emit browser()->anchorClicked(QUrl("no-such-page.md"));
    EXPECT_EQ(title(), "PROFIBUS-DP");
    browser()->backward();
    EXPECT_EQ(title(), "TruPlasma Bipolar 4000");
}

TEST_F(ManualWindowTest, FindSelectsTheNextMatch)
{
    requestManual(page);
    tests::enterInto(tests::shown<QLineEdit>(manual()), "READ_ONLY");
    EXPECT_EQ(browser()->textCursor().selectedText(), "read_only");
}

TEST(ManualPages, EveryModelHasItsOwn)
{
    for (const devices::DeviceModel* model : app::deviceModels()) {
        EXPECT_TRUE(manualPageOfModel(model->key()).startsWith(u"devices/")) << model->key().toStdString();
    }
    EXPECT_EQ(manualPageOfModel("a-sixth-device"), "window.md");
}

} // namespace
