#pragma once

// The boxes that pages are made of.

#include <QFrame>
#include <QScrollArea>
#include <QTabWidget>

#include <functional>
#include <vector>

class QBoxLayout;

namespace widgets {

/// A rounded surface, with a title if one is given.
class Card : public QFrame {
    Q_OBJECT
public:
    explicit Card(const QString& title = {});

    /// The row of the title. What is added stands at its right end.
    QBoxLayout* header() const { return m_header; }
    /// The column below it.
    QBoxLayout* body() const { return m_body; }

private:
    QBoxLayout* m_header;
    QBoxLayout* m_body;
};

/// A thin horizontal line.
QWidget* makeRule();

/// A page of cards, in as many equal columns as fit. Cards keep their order, down one column and then the next, and
/// the page scrolls if it must.
class CardPage : public QScrollArea {
    Q_OBJECT
public:
    explicit CardPage(int columnWidth = 350);

    void addCard(QWidget* card);
    /// Shares the cards out among the columns anew, after one has changed its height for good.
    void rebalance();
    /// Spans all columns, below the cards.
    void addFooter(QWidget* widget);
    /// Lets the cards grow to the page's height.
    void setFilling(bool filling);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    int m_columnWidth;
    QBoxLayout* m_page;
    QBoxLayout* m_columns;
    std::vector<QWidget*> m_cards;
    std::size_t m_columnCount = 0;
};

/// Tabs whose pages are built when they are first shown.
class LazyTabs : public QTabWidget {
    Q_OBJECT
public:
    LazyTabs();

    void addPage(const QString& label, std::function<QWidget*()> make);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void buildCurrent();

    std::vector<std::function<QWidget*()>> m_makers;
};

} // namespace widgets
