#pragma once

#include "devices/core/clock.h"
#include "devices/core/signal.h"

#include <QObject>

#include <expected>
#include <functional>
#include <memory>

class QMenu;
class QWidget;

namespace app {
class Session;
}

namespace widgets::trend {
struct PlotSignal;
}

namespace app::gui {

struct HistoryPage {
    QString key; ///< "trend" or "scope".
    QString title;
    QWidget* widget = nullptr;
};

/// All that the window shows of a station's history: the pages, the export dialog and the state of the recording.
/// Its widgets may be given any parent; those still alive are deleted with it. The session must outlive it.
class HistoryViews final : public QObject {
    Q_OBJECT
public:
    /// The trends are kept beside the station file.
    HistoryViews(Session& session, const QString& stationPath, QObject* parent = nullptr);
    ~HistoryViews() override;

    std::vector<HistoryPage> pages() const;
    /// For the status bar.
    QWidget* statusWidget() const;

    /// Adds a curve to the trend that is on top, unless it is there already.
    void addToTrend(devices::SignalId signal);
    /// Sets the trend to the time around an event. `source` is the event's.
    void showMoment(const QString& source, devices::UtcTime time);
    const std::vector<widgets::trend::PlotSignal>& plotSignals() const;
    /// Opens the export dialog with the curves of that trend, and returns at once.
    void exportCsv(QWidget* parent);
    /// Adds Back up and Archive.
    void addBackupActions(QMenu& menu, QWidget* window);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

/// Makes the content of a window, whose window title names what it shows.
using ContentMaker = std::function<std::unique_ptr<QWidget>()>;

/// Reads what a window for a recording without its station starts with. Any thread may call it.
std::expected<ContentMaker, QString> loadRecording(const QString& historyPath);

} // namespace app::gui
