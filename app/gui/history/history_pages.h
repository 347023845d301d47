#pragma once

#include "app/gui/history/history_source.h"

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
    /// With an empty stem nothing is kept.
    HistoryPages(std::unique_ptr<HistorySource> source, devices::StationView* station, QString stem);
    ~HistoryPages() override;

    widgets::trend::TrendPage* trend() const;
    widgets::scope::ScopePage* scope() const;
    const HistorySource& source() const { return *m_source; }
    void exportCsv(QWidget* parent);

private:
    template <typename Decode>
    auto load(const char* ending, Decode decode);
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
