// The whole demo, without a mouse.

#include "app/gui/navigation.h"
#include "tests/app/gui/window_fixture.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>

#include <set>

namespace tests {
namespace {

std::string describe(const QWidget* widget)
{
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    return QStringList{widget->metaObject()->className(), widget->objectName(), widget->accessibleName(),
                       button != nullptr ? button->text() : QString()}
        .join(u' ')
        .toStdString();
}

/// False for a part of another control, and for one of a group that the arrow keys choose from.
bool needsItsOwnStop(const QWidget* widget)
{
    const QWidget* parent = widget->parentWidget();
    if (!widget->isVisible() || !widget->isEnabled() || parent->inherits("QTabBar") || parent->inherits("QLineEdit") ||
        widget->focusProxy() != nullptr || widget->inherits("QHeaderView")) {
        return false;
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(widget)) {
        const bool grouped = button->autoExclusive() || (button->group() != nullptr && button->group()->exclusive());
        return !grouped || button->isChecked();
    }
    return widget->inherits("QLineEdit") || widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
           widget->inherits("QAbstractItemView") || widget->inherits("QTabBar");
}

class Keyboard : public WindowTest {
protected:
    /// Of all that is shown below `root`, and of every tab in there.
    void walkThroughTabs(QWidget* root, const std::string& where)
    {
        QApplication::processEvents();
        const QList<QTabWidget*> all = root->findChildren<QTabWidget*>();
        const auto outermost = std::ranges::find_if(all, &QWidget::isVisible);
        if (outermost == all.end()) {
            walk(where);
            return;
        }
        QTabWidget* tabs = *outermost;
        for (int index = 0; index < tabs->count(); ++index) {
            tabs->setCurrentIndex(index);
            walkThroughTabs(tabs->currentWidget(), where + " > " + tabs->tabText(index).toStdString());
        }
    }

    void walk(const std::string& where)
    {
        std::set<QWidget*> reached;
        do {
            QTest::keyClick(window()->focusWidget(), Qt::Key_Tab);
            expectFocusToShow(window()->focusWidget(), where);
        } while (reached.insert(window()->focusWidget()).second);
        for (QWidget* widget : window()->findChildren<QWidget*>()) {
            EXPECT_TRUE(!needsItsOwnStop(widget) || reached.contains(widget))
                << where << ": Tab does not reach " << describe(widget);
        }
        stops += reached.size();
    }

    /// Drawing is slow, so each look is tried once.
    void expectFocusToShow(QWidget* widget, const std::string& where)
    {
        const QWidget* hit = window()->childAt(widget->mapTo(window(), widget->rect().center()));
        EXPECT_TRUE(widget == hit || widget->isAncestorOf(hit)) << where << ": out of sight: " << describe(widget);
        const std::string look = widget->metaObject()->className() + widget->property("tone").toString().toStdString() +
                                 (widget->inherits("QAbstractScrollArea") ? where + describe(widget) : "");
        if (looks.insert(look).second) {
            const QImage focused = widget->grab().toImage();
            widget->clearFocus();
            EXPECT_TRUE(widget->grab().toImage() != focused) << where << ": no sign of focus on " << describe(widget);
            widget->setFocus(Qt::TabFocusReason);
        }
    }

    std::set<std::string> looks;
    std::size_t stops = 0;
};

TEST_F(Keyboard, TabReachesEveryControlOfEveryPageAndShowsWhereItIs)
{
    open("demo.toml");
    ASSERT_TRUE(eventually([this] { return window()->isActiveWindow(); }));
    QTest::keyClick(shown(window(), "accessLevel"), Qt::Key_End); // So that every setting takes part.
    for (auto* entry : window()->findChildren<app::gui::NavigationEntry*>()) {
        ASSERT_TRUE(eventually([entry] { return entry->accessibleDescription() != u"Connecting"; }));
        entry->click();
        walkThroughTabs(window(), entry->objectName().toStdString());
    }
    EXPECT_GT(stops, 1000);
}

TEST_F(Keyboard, CtrlTabTurnsEveryPagesTabsWhereverTheFocusIs)
{
    open("demo.toml");
    ASSERT_TRUE(eventually([this] { return window()->isActiveWindow(); }));
    for (const char* page : {"device.plasma", "device.hv", "device.heater", "device.cryo", "device.rf", "trend",
                             "scope", "alarms", "diagnostics"}) {
        press(QString("navigation:") + page);
        const auto* tabs = shown<QTabBar>(window());
        QTest::keyClick(window(), Qt::Key_Tab, Qt::ControlModifier);
        EXPECT_EQ(tabs->currentIndex(), 1) << page;
    }
}

TEST_F(Keyboard, TheArrowKeysGoOnFromThePresentPage)
{
    open("demo.toml");
    ASSERT_TRUE(eventually([this] { return window()->isActiveWindow(); }));
    press("navigation:trend");
    shown(window(), "navigation:trend")->setFocus(Qt::TabFocusReason);
    QTest::keyClick(window()->focusWidget(), Qt::Key_Down);
    EXPECT_EQ(window()->focusWidget()->objectName(), "navigation:scope");
    EXPECT_TRUE(shown<QAbstractButton>(window(), "navigation:scope")->isChecked());
}

} // namespace
} // namespace tests
