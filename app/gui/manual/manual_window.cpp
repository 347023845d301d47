#include "app/gui/manual/manual_window.h"

#include "app/gui/manual/manual_browser.h"
#include "app/gui/side_window.h"
#include "widgets/controls/control_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QKeyEvent>
#include <QLineEdit>
#include <QShortcut>

namespace app::gui {
namespace {

constexpr const char* manualPageProperty = "manualPage";

QString nearestManualPage(const QObject* widget)
{
    for (; widget != nullptr; widget = widget->parent()) {
        if (const QString page = widget->property(manualPageProperty).toString(); !page.isEmpty()) {
            return page;
        }
    }
    return QStringLiteral("first-steps.md");
}

} // namespace

ManualWindow::ManualWindow() : m_browser(new ManualBrowser), m_search(new QLineEdit)
{
    setWindowTitle(tr("Chamberlain manual"));
    setObjectName("manual");
    QPushButton* back = widgets::makeButton(tr("Back"));
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);
    connect(back, &QPushButton::clicked, m_browser, &QTextBrowser::backward);
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QPushButton* contents = widgets::makeButton(tr("Contents"));
    connect(contents, &QPushButton::clicked, this, [this] { showPage("../README.md#documentation"); });
    m_search->setPlaceholderText(tr("Find on this page"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setMaximumWidth(260);
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    connect(m_search, &QLineEdit::textEdited, this, [this] { widgets::setStyleProperty(m_search, "state", {}); });
    new QShortcut(QKeySequence::Find, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);

    auto* tools = new QHBoxLayout;
    tools->addWidget(back);
    tools->addWidget(contents);
    tools->addStretch();
    tools->addWidget(m_search, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(tools);
    column->addWidget(m_browser, 1);
    m_browser->setFocus();
    resizeWithinScreen(*this, {940, 760});
}

void ManualWindow::showPage(const QString& page)
{
    show();
    m_browser->setSource(QUrl("qrc:/manual/docs/").resolved(QUrl(page)));
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
}

void ManualWindow::findNext()
{
    QTextCursor found = m_browser->document()->find(m_search->text(), m_browser->textCursor());
    if (found.isNull()) {
        found = m_browser->document()->find(m_search->text());
    }
    widgets::setStyleProperty(m_search, "state", found.isNull() ? "invalid" : "");
    if (!found.isNull()) {
        m_browser->setTextCursor(found);
    }
}

ManualKey::ManualKey()
{
    qApp->installEventFilter(this);
}

ManualKey::~ManualKey() = default;

bool ManualKey::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType() ||
        static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1) {
        return false;
    }
    if (!m_window) {
        m_window = std::make_unique<ManualWindow>();
    }
    if (watched != m_window.get() && !m_window->isAncestorOf(static_cast<QWidget*>(watched))) {
        m_window->showPage(nearestManualPage(watched));
    }
    return true;
}

void setManualPage(QWidget& widget, const QString& page)
{
    widget.setProperty(manualPageProperty, page);
}

QString manualPageOfModel(const QString& model)
{
    for (const QFileInfo& page : QDir(":/manual/docs/devices").entryInfoList()) {
        if (model.startsWith(page.baseName())) {
            return "devices/" + page.fileName();
        }
    }
    return QStringLiteral("window.md");
}

void requestManual(QWidget& widget)
{
    QKeyEvent press(QEvent::KeyPress, Qt::Key_F1, Qt::NoModifier);
    QApplication::sendEvent(&widget, &press);
}

} // namespace app::gui
