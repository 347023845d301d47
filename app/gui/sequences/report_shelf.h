#pragma once

#include "app/report/document.h"
#include "widgets/controls/panel_context.h"

#include <QThreadPool>
#include <QWidget>

#include <deque>

class QLabel;
class QPushButton;

namespace app::gui {

/// Keeps the reports of the last runs, and saves them as PDF files.
class ReportShelf final : public QWidget {
    Q_OBJECT
public:
    static constexpr std::size_t mostReports = 20;

    explicit ReportShelf(widgets::PanelContext& context);

    /// While a run's report is still to come, the last one is not offered in its place. Empty if none is.
    void setAwaited(const QString& reason);
    void add(const report::Document& document, const QString& sequenceName, bool rehearsal);
    /// Saves the latest. It is what the file dialog leads to.
    void saveLatest(const QString& path);
    /// Whether the last run, other than a rehearsal, has a report that is in no file.
    bool hasUnsaved() const;

private:
    struct Report {
        report::Document document;
        QString name;
        qint64 time = 0;
        bool rehearsal = false;
        QString savedAs;
    };

    void chooseAndSave(const std::shared_ptr<Report>& report);
    void save(const std::shared_ptr<Report>& report, const QString& path);
    void listEarlier();
    void refresh();

    widgets::PanelContext& m_context;
    std::deque<std::shared_ptr<Report>> m_reports; ///< The latest first.
    QString m_awaited;
    int m_saving = 0;
    QLabel* m_status;
    QPushButton* m_earlier;
    QPushButton* m_save;
    QThreadPool m_disk; ///< Last, so that its work ends before the rest goes.
};

} // namespace app::gui
