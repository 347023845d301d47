#pragma once

#include "widgets/controls/theme.h"

#include <QDialog>

#include <map>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace widgets {

/// A question or report in a small window that deletes itself. It is not modal, since nothing may stand between the
/// user and an Off button. Enter and Escape both decline, and a new question replaces an open one.
class Question : public QDialog {
    Q_OBJECT
public:
    /// It belongs to the window of `origin`, which may be null.
    Question(QWidget* origin, Tone tone, const QString& title, const QString& text);

    /// Adds a paragraph under a strong heading. Items with the same text share one, so a long list stays short.
    void addItem(const QString& heading, const QString& text);
    void clearItems();
    void addWidget(QWidget* widget);
    /// Adds the button that accepts, named "accept". Without it this is a report, with only Close.
    QPushButton* addAcceptButton(const QString& label);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* m_body;
    QBoxLayout* m_buttons;
    QPushButton* m_decline;
    std::map<QString, QLabel*> m_headings;
    bool m_asks = false;
};

} // namespace widgets
