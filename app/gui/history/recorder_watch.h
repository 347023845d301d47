#pragma once

#include "app/gui/history/history_source.h"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;

namespace widgets {
class Badge;
}

namespace app::gui {

/// For a recording without its station: the time that it covers, and whether its values are live, which they are only
/// while another program is adding to it.
class RecorderWatch : public QWidget {
    Q_OBJECT
public:
    /// A recorder that has added nothing for `patience` counts as stuck.
    explicit RecorderWatch(HistorySource& source, std::chrono::milliseconds patience = std::chrono::seconds(15));

private:
    struct Sighting {
        bool hasWriter = false;
        std::optional<history::Span> extent;
        std::optional<history::Millis> openRunEnd;
    };

    void look();
    void showSighting(const std::expected<Sighting, QString>& sighting);

    QPointer<HistorySource> m_source;
    std::chrono::milliseconds m_patience;
    QLabel* m_period;
    widgets::Badge* m_state;
    bool m_looking = false;
    std::optional<history::Millis> m_lastEnd;
    QElapsedTimer m_sinceSample;
};

} // namespace app::gui
