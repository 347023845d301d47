#include "app/capture/traffic_log.h"
#include "app/gui/traffic/ring_source.h"
#include "app/gui/traffic/traffic_views.h"
#include "app/station/session.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/traffic_monitor.h"
#include "widgets/trend/dialogs.h"

#include <QDateTime>
#include <QFileInfo>
#include <QPushButton>

#include <thread>

namespace app::gui {
namespace {

using widgets::diagnostics::TrafficMonitor;

/// Saves the traffic as it was at the click, however long the choice of a name takes.
class SaveTrafficButton final : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    SaveTrafficButton(TrafficMonitor& monitor, const RingSource& source)
        : QPushButton(tr("Save\u2026")), m_monitor(monitor)
    {
        setObjectName("trafficSave");
        widgets::setPlainToolTip(this, {tr("Saves the recent traffic of all links, unfiltered, for Wireshark or for "
                                           "opening here. While paused, it saves what there was at the pause.")});
        connect(this, &QPushButton::clicked, this, [this, &source] {
            widgets::trend::askForNewFile(
                this, widgets::trend::suggestFileName(tr("Traffic"), QDateTime::currentMSecsSinceEpoch()),
                {tr("Capture") + " (*.pcapng)"},
                [this, capture = source.snapshot()](const QString& path, qsizetype) { save(capture, path); });
        });
    }

private:
    void save(const std::shared_ptr<const capture::Capture>& capture, const QString& path)
    {
        m_monitor.showNote(tr("Saving\u2026"));
        // An earlier writer that is still at work is waited for over there.
        m_writer = std::jthread([this, capture, path, earlier = std::move(m_writer)]() mutable {
            earlier = {};
            QMetaObject::invokeMethod(this, [this, path, saved = capture->save(path)] { report(path, saved); });
        });
    }

    void report(const QString& path, const std::expected<void, QString>& saved)
    {
        m_monitor.showNote(saved ? tr("Saved as %1").arg(QFileInfo(path).fileName()) : QString());
        if (!saved) {
            (new widgets::Question(this, widgets::Tone::Warning, tr("The traffic was not saved"), saved.error()))
                ->show();
        }
    }

    TrafficMonitor& m_monitor;
    std::jthread m_writer;
};

} // namespace

QWidget* makeTrafficMonitor(Session& session, std::size_t link, QWidget* parent)
{
    auto source = std::make_unique<RingSource>(session.traffic().capture(), link, true);
    const RingSource& held = *source;
    auto* monitor = new TrafficMonitor(session.station().layout(), link, std::move(source));
    monitor->addButton(new SaveTrafficButton(*monitor, held));
    monitor->setParent(parent);
    return monitor;
}

} // namespace app::gui
