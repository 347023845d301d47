#include "widgets/controls/cards.h"

#include "widgets/controls/text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QTabBar>

#include <algorithm>

namespace widgets {
namespace {

constexpr int cardGap = 10;

/// The column of each card, such that the tallest column is as short as it can be.
std::vector<std::size_t> balanceColumns(const std::vector<int>& heights, std::size_t columns)
{
    for (int limit = std::ranges::max(heights);; limit += cardGap) {
        std::vector<std::size_t> places;
        std::size_t column = 0;
        int used = 0;
        for (const int height : heights) {
            const bool neededToFill = heights.size() - places.size() < columns - column;
            if (used > 0 && (used + height > limit || (column < columns && neededToFill))) {
                ++column;
                used = 0;
            }
            used += height;
            places.push_back(column);
        }
        if (column < columns) {
            return places;
        }
    }
}

} // namespace

Card::Card(const QString& title) : m_header(new QHBoxLayout), m_body(new QVBoxLayout(this))
{
    setObjectName("card");
    setAccessibleName(title);
    m_body->setContentsMargins(13, 10, 13, 11);
    m_body->setSpacing(6);
    m_header->setSpacing(8);
    m_body->addLayout(m_header);
    if (!title.isEmpty()) {
        QLabel* label = makeLabel(title, TextRole::Strong);
        label->setFixedHeight(22);
        m_header->addWidget(label);
        m_header->addStretch();
    }
}

QWidget* makeRule()
{
    auto* rule = new QFrame;
    rule->setObjectName("rule");
    rule->setFixedHeight(1);
    return rule;
}

CardPage::CardPage(int columnWidth) : m_columnWidth(columnWidth), m_page(new QVBoxLayout), m_columns(new QHBoxLayout)
{
    auto* content = new QWidget;
    content->setLayout(m_page);
    m_page->setContentsMargins(0, cardGap, 0, 0);
    m_page->setSpacing(cardGap);
    m_columns->setSpacing(cardGap);
    m_page->addLayout(m_columns);
    m_page->addStretch(1);
    setWidget(content);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
}

void CardPage::addCard(QWidget* card)
{
    card->setParent(widget());
    m_cards.push_back(card);
    rebalance();
}

void CardPage::rebalance()
{
    m_columnCount = 0;
    if (isVisible()) {
        arrange();
    }
}

void CardPage::addFooter(QWidget* widget)
{
    m_page->insertWidget(m_page->count() - 1, widget);
}

void CardPage::setFilling(bool filling)
{
    m_page->setStretch(m_page->count() - 1, filling ? 0 : 1);
    m_page->setStretch(0, filling ? 1 : 0);
}

void CardPage::resizeEvent(QResizeEvent* event)
{
    arrange();
    QScrollArea::resizeEvent(event);
}

void CardPage::arrange()
{
    if (m_cards.empty()) {
        return;
    }
    int columnWidth = m_columnWidth;
    std::vector<int> heights;
    for (const QWidget* card : m_cards) {
        card->ensurePolished();
        columnWidth = std::max(columnWidth, card->minimumSizeHint().width());
        heights.push_back(card->sizeHint().height() + cardGap);
    }
    const auto count =
        std::clamp<std::size_t>(static_cast<std::size_t>(width() / (columnWidth + cardGap)), 1, m_cards.size());
    if (count == m_columnCount) {
        return;
    }
    m_columnCount = count;
    while (const QLayoutItem* item = m_columns->takeAt(0)) {
        delete item;
    }
    std::vector<QVBoxLayout*> columns;
    for (std::size_t index = 0; index < count; ++index) {
        columns.push_back(new QVBoxLayout);
        m_columns->addLayout(columns.back(), 1);
    }
    const std::vector<std::size_t> places = balanceColumns(heights, count);
    for (std::size_t index = 0; index < m_cards.size(); ++index) {
        const bool last = index + 1 == places.size() || places[index + 1] != places[index];
        columns[places[index]]->addWidget(m_cards[index], last ? 1 : 0);
        m_cards[index]->show();
    }
}

LazyTabs::LazyTabs()
{
    tabBar()->setDrawBase(false);
    // Qt would move the focus from the old page to the first control of the new one.
    connect(this, &QTabWidget::tabBarClicked, this, [this] {
        if (QWidget* focused = QApplication::focusWidget(); isAncestorOf(focused)) {
            focused->clearFocus();
        }
    });
    connect(this, &QTabWidget::currentChanged, this, [this] {
        if (isVisible()) {
            buildCurrent();
        }
    });
}

void LazyTabs::addPage(const QString& label, std::function<QWidget*()> make)
{
    m_makers.push_back(std::move(make));
    auto* holder = new QWidget;
    (new QVBoxLayout(holder))->setContentsMargins({});
    addTab(holder, withoutMnemonic(label));
}

void LazyTabs::showEvent(QShowEvent* event)
{
    buildCurrent();
    QTabWidget::showEvent(event);
}

void LazyTabs::buildCurrent()
{
    if (currentIndex() < 0) {
        return;
    }
    if (const auto make = std::exchange(m_makers.at(static_cast<std::size_t>(currentIndex())), {})) {
        QWidget* page = make();
        currentWidget()->layout()->addWidget(page);
        page->show();
    }
}

} // namespace widgets
