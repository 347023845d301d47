#pragma once

// What a user does to widgets and sees of them.

#include "tests/support/widgets/fake_station.h"
#include "widgets/controls/panel_context.h"
#include "widgets/controls/question.h"

#include <QWidget>

#include <gtest/gtest.h>

#include <stdexcept>

class QLineEdit;

namespace tests {

/// The visible widget of this type and name below `root`. Its absence ends the test.
template <typename Widget = QWidget>
Widget* shown(const QWidget* root, const QString& name = {})
{
    for (Widget* widget : root->findChildren<Widget*>(name)) {
        if (widget->isVisible() && widget->window() == root->window()) {
            return widget;
        }
    }
    throw std::runtime_error("No such widget is shown: " + name.toStdString());
}

void click(QWidget* widget);
/// Replaces the field's text key by key, without Enter.
void typeInto(QLineEdit* field, const QString& text);
void enterInto(QLineEdit* field, const QString& text);
void chooseTab(QWidget* root, const QString& label);

/// Null if there is none.
widgets::Question* openQuestion();
/// Clicks "accept" or "decline" in it.
void answerQuestion(const QString& button);
/// The text of every visible label below `root`, a line each.
std::string textOf(const QWidget* root);

/// A fake station with a context, and an active window to put controls in.
class WidgetTest : public testing::Test {
protected:
    explicit WidgetTest(devices::StationLayout layout = truPlasmaLayout());

    template <typename Widget>
    Widget* show(Widget* widget)
    {
        addToWindow(widget);
        return widget;
    }

    FakeStation station;
    widgets::PanelContext context{station};
    QStringList notices;
    QWidget window;

private:
    void addToWindow(QWidget* widget);
};

} // namespace tests
