#include "widgets/controls/question.h"

#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace widgets {
namespace {

constexpr int questionBodyWidth = 420;

} // namespace

Question::Question(QWidget* origin, Tone tone, const QString& title, const QString& text)
    : QDialog(origin != nullptr ? origin->window() : nullptr),
      m_body(new QVBoxLayout),
      m_buttons(new QHBoxLayout),
      m_decline(new QPushButton(tr("Close")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    m_body->setSpacing(10);
    m_body->addStrut(questionBodyWidth);
    addWidget(makeParagraph(title, TextRole::Heading));
    if (!text.isEmpty()) {
        QLabel* paragraph = makeParagraph(text);
        paragraph->setTextInteractionFlags(Qt::TextSelectableByMouse);
        addWidget(paragraph);
    }
    auto* top = new QHBoxLayout;
    top->setSpacing(14);
    const QString caution = tone == Tone::Alarm ? "alarm" : "warning";
    top->addWidget(new IconLabel(tone == Tone::Accent ? "info" : caution, tone, 26), 0, Qt::AlignTop);
    top->addLayout(m_body, 1);

    m_decline->setObjectName("decline");
    m_decline->setDefault(true);
    connect(m_decline, &QPushButton::clicked, this, &QDialog::reject);
    m_buttons->setSpacing(8);
    m_buttons->addStretch();
    m_buttons->addWidget(m_decline);

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setContentsMargins(22, 20, 22, 18);
    column->setSpacing(20);
    column->addLayout(top);
    column->addLayout(m_buttons);
    m_decline->setFocus();
}

void Question::addItem(const QString& heading, const QString& text)
{
    QLabel*& label = m_headings[text];
    if (label != nullptr) {
        label->setText(label->text() + "; " + heading);
        return;
    }
    label = makeParagraph(heading, TextRole::Strong);
    auto* item = new QWidget;
    auto* column = new QVBoxLayout(item);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(label);
    column->addWidget(makeParagraph(text, TextRole::Muted));
    addWidget(item);
}

void Question::clearItems()
{
    for (const auto& [text, heading] : std::exchange(m_headings, {})) {
        delete heading->parentWidget();
    }
}

void Question::addWidget(QWidget* widget)
{
    widget->setParent(this);
    if (qobject_cast<QAbstractButton*>(widget) == nullptr) { // Its label cannot wrap, and widens the question.
        widget->setMaximumWidth(questionBodyWidth);
    }
    m_body->addWidget(widget);
    widget->show();
}

QPushButton* Question::addAcceptButton(const QString& label)
{
    m_asks = true;
    m_decline->setText(tr("Cancel"));
    auto* button = new QPushButton(withoutMnemonic(label));
    button->setObjectName("accept");
    button->setProperty("tone", "accent");
    connect(button, &QPushButton::clicked, this, &QDialog::accept);
    m_buttons->addWidget(button);
    return button;
}

void Question::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    for (QWidget* window : QApplication::topLevelWidgets()) {
        auto* other = qobject_cast<Question*>(window);
        if (other != nullptr && other != this && other->isVisible() && other->m_asks == m_asks) {
            other->reject();
        }
    }
}

} // namespace widgets
