#pragma once

#include "app/gui/history/reader_thread.h"
#include "app/history/event_query.h"
#include "app/history/table_writer.h"

#include <QTimer>
#include <QWidget>

#include <atomic>

class QBoxLayout;
class QComboBox;
class QDateTimeEdit;
class QLabel;
class QLineEdit;
class QPushButton;

namespace app::history {
class Recorder;
}
namespace widgets::alarms {
class RowTable;
}

namespace app::gui {

/// The events of a history, newest first, with a filter and an export. It needs no station, and follows a history that
/// is being written. It reads on a thread of its own, so a long search holds up no trend.
class JournalView : public QWidget {
    Q_OBJECT
public:
    static constexpr std::size_t maxRows = 2000;

    /// `recorder` is the one that writes this history, if this program does. It must outlive the view.
    JournalView(const QString& historyPath, history::Recorder* recorder);
    ~JournalView() override;

    /// Writes every event that passes the filter, be it on screen or not, and returns at once.
    void exportTo(const QString& path, const history::TableFormat& format);

signals:
    void trendRequested(const QString& source, devices::UtcTime time);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeFilterRow();
    history::EventFilter filter() const;
    void refilter();
    void fetch();
    void showEvents(history::FoundEvents found);

    history::Recorder* m_recorder;
    std::vector<devices::Event> m_events;
    widgets::alarms::RowTable* m_table;
    QComboBox* m_kinds = nullptr;
    QComboBox* m_period = nullptr;
    QDateTimeEdit* m_from = nullptr;
    QDateTimeEdit* m_to = nullptr;
    QLineEdit* m_search = nullptr;
    QPushButton* m_export = nullptr;
    QLabel* m_count;
    QLabel* m_exported;
    QTimer m_ticker;
    std::optional<std::int64_t> m_shownUpTo; ///< The newest event's id when the rows were read with this filter.
    int m_filterNumber = 0;
    bool m_fetching = false;
    std::atomic<bool> m_closing = false;
    ReaderThread m_reader;
};

} // namespace app::gui
