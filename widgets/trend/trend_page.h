#pragma once

#include "widgets/trend/trend_setup.h"
#include "widgets/trend/trend_source.h"

#include <QPointer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QDateTimeEdit;
class QPushButton;
class QTabBar;

namespace widgets::trend {

class Plot;
class TrendEditor;
class TrendFeed;

/// The named trends of a station as tabs, with the signal tree and the tools.
class TrendPage : public QWidget {
    Q_OBJECT
public:
    /// There is at least one trend.
    TrendPage(TrendSource& source, std::vector<TrendSetup> trends);

    const std::vector<TrendSetup>& trends() const { return m_trends; }
    /// The one on top, and the span that it shows.
    const TrendSetup& current() const;
    TimeSpan shownSpan() const;

    void addSignal(const QString& name);
    /// Shows the time around an event in a trend kept for that, so that the user's own stay as they are. `sources`
    /// name signals, parts or devices.
    void showMoment(Millis time, const QStringList& sources);

signals:
    void trendsChanged();
    void exportRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QBoxLayout* makeTabRow();
    QBoxLayout* makeToolRow(QWidget* side);
    void change(const std::function<void(TrendSetup&)>& edit);
    void showControls();
    void showAll();
    void addTrend();
    void renameTrend();
    void deleteTrend();
    void openEditor();
    void addNote(Millis time);
    /// If it cannot be saved, the text is offered again.
    void saveNote(Millis time, const QString& text);
    void showPlotMenu(Millis time, QPoint position);

    TrendSource& m_source;
    std::vector<TrendSetup> m_trends;
    std::optional<std::pair<QString, Millis>> m_moment; ///< The trend that showMoment() has set, and its time.
    Plot* m_plot;
    TrendFeed* m_feed = nullptr;
    QTabBar* m_tabs;
    QPushButton* m_continuous = nullptr;
    QPushButton* m_fixed = nullptr;
    QComboBox* m_width = nullptr;
    QDateTimeEdit* m_from = nullptr;
    QDateTimeEdit* m_to = nullptr;
    QPointer<TrendEditor> m_editor;
};

} // namespace widgets::trend
