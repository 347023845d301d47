#pragma once

#include "widgets/diagnostics/traffic_model.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QTableView;

namespace widgets::diagnostics {

/// One link's traffic as a table, with a filter above it and the chosen frame's details below. It follows a live
/// source until the user pauses it, chooses a row or scrolls up. While it is hidden it does nothing.
class TrafficMonitor : public QWidget {
    Q_OBJECT
public:
    static constexpr int mostRowsCopied = 10'000;

    /// The layout must outlive it.
    TrafficMonitor(const devices::StationLayout& layout, std::size_t link, std::unique_ptr<TrafficSource> source);
    ~TrafficMonitor() override;

    /// Puts it at the end of the row above the table.
    void addButton(QPushButton* button);
    /// Says below the table what has just been done.
    void showNote(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeControls(const devices::StationLayout& layout, std::size_t link);
    void makeTable(const devices::StationLayout& layout, std::size_t link);
    void work();
    void refilter();
    void setPaused(bool paused);
    void pause();
    bool isFollowing() const;
    void showChosen();
    void choose(std::optional<int> row);
    void showCount(bool busy);
    void copy();

    std::unique_ptr<TrafficSource> m_source;
    TrafficModel m_model;
    QTimer m_pace;
    std::vector<std::size_t> m_deviceChoices;
    std::optional<std::uint64_t> m_sought; ///< The row to choose again once a new filter has come as far.
    QBoxLayout* m_controls = nullptr;
    QComboBox* m_frames = nullptr;
    QComboBox* m_device = nullptr;
    QLineEdit* m_search = nullptr;
    QPushButton* m_pause = nullptr;
    QPushButton* m_copy = nullptr;
    QTableView* m_table = nullptr;
    QPlainTextEdit* m_details = nullptr;
    QLabel* m_count = nullptr;
    QLabel* m_note = nullptr;
};

} // namespace widgets::diagnostics
