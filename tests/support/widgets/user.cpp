#include "tests/support/widgets/user.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTest>

namespace tests {

void click(QWidget* widget)
{
    QTest::mouseClick(widget, Qt::LeftButton);
    QApplication::processEvents();
}

void typeInto(QLineEdit* field, const QString& text)
{
    field->setFocus();
    field->selectAll();
    QTest::keyClicks(field, text);
}

void enterInto(QLineEdit* field, const QString& text)
{
    typeInto(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void chooseTab(QWidget* root, const QString& label)
{
    for (QTabBar* bar : root->findChildren<QTabBar*>()) {
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->isVisible() && bar->tabText(index) == label) {
                bar->setCurrentIndex(index);
                QApplication::processEvents();
                return;
            }
        }
    }
    throw std::runtime_error("No such tab is shown: " + label.toStdString());
}

widgets::Question* openQuestion()
{
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (auto* question = qobject_cast<widgets::Question*>(window); question != nullptr && question->isVisible()) {
            return question;
        }
    }
    return nullptr;
}

void answerQuestion(const QString& button)
{
    if (openQuestion() == nullptr) {
        throw std::runtime_error("Nothing was asked.");
    }
    click(shown(openQuestion(), button));
}

std::string textOf(const QWidget* root)
{
    QStringList lines;
    for (const QLabel* label : root != nullptr ? root->findChildren<QLabel*>() : QList<QLabel*>()) {
        if (label->isVisible()) {
            lines << label->text();
        }
    }
    return lines.join(u'\n').toStdString();
}

WidgetTest::WidgetTest(devices::StationLayout layout) : station(std::move(layout))
{
    QLocale::setDefault(QLocale::c());
    widgets::applyTheme(widgets::ThemeMode::Light);
    QObject::connect(&context, &widgets::PanelContext::noticed, &window,
                     [this](widgets::Tone /*tone*/, const QString& text) { notices << text; });
    (new QVBoxLayout(&window))->setContentsMargins({});
    window.resize(1150, 580);
    window.show();
    window.activateWindow();
    QApplication::processEvents();
}

void WidgetTest::addToWindow(QWidget* widget)
{
    window.layout()->addWidget(widget);
    widget->show();
    QApplication::processEvents();
}

} // namespace tests
