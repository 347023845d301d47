#pragma once

#include "widgets/controls/indicators.h"

#include <QAbstractButton>
#include <QFrame>

class QBoxLayout;

namespace app::gui {

/// An entry of the navigation: icon and title, and below them a state if it has one.
class NavigationEntry : public QAbstractButton {
    Q_OBJECT
public:
    NavigationEntry(const QString& title, QString icon);

    const widgets::State& state() const { return m_state; }
    void setState(const widgets::State& state);
    QSize sizeHint() const override { return {120, m_state.text.isEmpty() ? 34 : 48}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_title;
    QString m_icon;
    widgets::State m_state;
};

/// The column on the left: the station's name, and an entry for each page.
class Navigation : public QFrame {
    Q_OBJECT
public:
    explicit Navigation(const QString& stationName);

    void addHeading(const QString& text);
    NavigationEntry* addEntry(const QString& title, const QString& icon);

private:
    QBoxLayout* m_entries;
};

} // namespace app::gui
