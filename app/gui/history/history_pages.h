#pragma once

#include "app/gui/history/history_source.h"
#include "widgets/scope/acquisition.h"
#include "widgets/trend/trend_setup.h"

#include <QPointer>
#include <QTimer>

namespace widgets::trend {
class TrendPage;
}
namespace widgets::scope {
class ScopePage;
}

namespace app::gui {

/// The trend and the oscilloscope on one source. What the user sets up in them is kept in two files, STEM.trends.json
/// and STEM.scope.json. The widgets may be given any parent; those still alive are deleted with it.
class HistoryPages : public QObject {
    Q_OBJECT
public:
    /// What the two files hold. Any thread may load it.
    struct Saved {
        /// With an empty stem nothing is kept.
        static Saved load(const QString& stem);

        QString stem;
        std::vector<widgets::trend::TrendSetup> trends;
        std::optional<widgets::scope::ScopeSetup> scope;
        QStringList foreign; ///< Files that this version cannot read.
    };

    HistoryPages(std::unique_ptr<HistorySource> source, devices::StationView* station, const Saved& saved);
    ~HistoryPages() override;

    widgets::trend::TrendPage* trend() const;
    widgets::scope::ScopePage* scope() const;
    HistorySource& source() const { return *m_source; }
    void exportCsv(QWidget* parent);

private:
    void saveSoon(const char* ending, const QByteArray& json);
    void save();

    std::unique_ptr<HistorySource> m_source;
    QString m_stem;
    QStringList m_foreign; ///< Files that this version cannot read, and sets aside before it writes its own.
    std::map<QString, QByteArray> m_unsaved;
    QTimer m_saveDelay;
    bool m_complained = false;
    QPointer<widgets::trend::TrendPage> m_trend;
    QPointer<widgets::scope::ScopePage> m_scope;
    QPointer<QWidget> m_export;
};

/// The path without its last ending.
QString stemOf(const QString& path);

} // namespace app::gui
