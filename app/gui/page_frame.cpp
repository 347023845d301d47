#include "app/gui/page_frame.h"

#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace app::gui {

using widgets::TextRole;

PageFrame::PageFrame(const QString& title, const QString& subtitle, QWidget* content)
    : m_content(content), m_standIn(new QWidget), m_popOut(new QToolButton), m_column(new QVBoxLayout(this))
{
    m_popOut->setObjectName("popOut");
    m_popOut->setIcon(widgets::themedIcon("pop_out"));
    m_popOut->setFocusPolicy(Qt::TabFocus);
    m_popOut->setAccessibleName(tr("Open this page in its own window"));
    m_popOut->setToolTip(m_popOut->accessibleName());
    connect(m_popOut, &QToolButton::clicked, this, &PageFrame::popOutRequested);
    auto* head = new QHBoxLayout;
    head->setSpacing(12);
    head->addStrut(28);
    QLabel* heading = widgets::makeLabel(title, TextRole::Title);
    heading->setMinimumWidth(1);
    head->addWidget(heading);
    QLabel* detail = widgets::makeLabel(subtitle, TextRole::Muted);
    detail->setContentsMargins(0, 3, 0, 0);
    detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    head->addWidget(detail, 1);
    head->addWidget(m_popOut);

    QPushButton* back = widgets::makeButton(tr("Bring it back"));
    back->setObjectName("bringBack");
    connect(back, &QPushButton::clicked, this, &PageFrame::returnRequested);
    auto* standIn = new QVBoxLayout(m_standIn);
    standIn->setSpacing(12);
    standIn->addStretch();
    standIn->addWidget(widgets::makeLabel(tr("This page is in its own window."), TextRole::Muted), 0, Qt::AlignHCenter);
    standIn->addWidget(back, 0, Qt::AlignHCenter);
    standIn->addStretch();

    m_column->setContentsMargins(14, 8, 14, 10);
    m_column->setSpacing(0);
    m_column->addLayout(head);
    m_column->addWidget(m_standIn, 1);
    takeContentBack();
}

void PageFrame::lendContent()
{
    m_column->removeWidget(m_content);
    m_standIn->show();
    m_popOut->hide();
}

void PageFrame::takeContentBack()
{
    m_standIn->hide();
    m_popOut->show();
    m_column->addWidget(m_content, 1);
    m_content->show();
}

} // namespace app::gui
