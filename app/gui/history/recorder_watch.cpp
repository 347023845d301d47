#include "app/gui/history/recorder_watch.h"

#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"
#include "widgets/trend/time_ticks.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTimer>

namespace app::gui {

using widgets::Tone;

RecorderWatch::RecorderWatch(HistorySource& source, std::chrono::milliseconds patience)
    : m_source(&source),
      m_patience(patience),
      m_period(widgets::makeLabel({}, widgets::TextRole::Muted)),
      m_state(new widgets::Badge)
{
    m_state->setObjectName("recorderState");
    m_state->hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_period);
    row->addWidget(m_state);
    m_sinceSample.start();
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &RecorderWatch::look);
    timer->start(1000);
    look();
}

void RecorderWatch::look()
{
    if (!m_source || std::exchange(m_looking, true)) {
        return;
    }
    m_source->reader().post(
        [path = m_source->path()](const ReaderThread::Access& reader) -> std::expected<Sighting, QString> {
            // Before and after, or a recorder that starts or ends in between would look like one that has died.
            const bool hadWriter = history::isBeingWritten(path);
            const auto read = reader ? (*reader)->read([] {}) : std::unexpected(reader.error());
            if (!read) {
                return std::unexpected(read.error());
            }
            const history::Contents& contents = (*reader)->contents();
            return Sighting{hadWriter || history::isBeingWritten(path), contents.extent, contents.openRunEnd};
        },
        this,
        [this](const std::expected<Sighting, QString>& sighting) {
            m_looking = false;
            showSighting(sighting);
        });
}

void RecorderWatch::showSighting(const std::expected<Sighting, QString>& sighting)
{
    const auto show = [this](const QString& text, const char* icon, Tone tone, const QString& explanation) {
        m_state->setState({text, icon, tone});
        widgets::setPlainToolTip(m_state, {explanation});
        m_state->show();
    };
    if (!sighting) {
        show(tr("Cannot be read"), "alarm", Tone::Alarm, sighting.error());
        return;
    }
    const auto textOf = [](history::Millis time) { return widgets::trend::timeText(time).chopped(4); };
    const auto& extent = sighting->extent;
    m_period->setText(extent ? tr("Recorded from %1 to %2").arg(textOf(extent->from), textOf(extent->to)) : QString());
    if (std::exchange(m_lastEnd, sighting->openRunEnd) != sighting->openRunEnd) {
        m_sinceSample.start();
    }
    const QString notLive = tr("The values are the last that were recorded. They are not live.");
    if (!sighting->openRunEnd) {
        show(tr("Not being recorded"), "off", Tone::Muted, notLive);
    } else if (!sighting->hasWriter) {
        show(tr("Recording broke off"), "alarm", Tone::Alarm, notLive);
    } else if (m_sinceSample.hasExpired(m_patience.count())) {
        show(tr("No new samples"), "alarm", Tone::Alarm, notLive);
    } else {
        show(tr("Being recorded"), "ok", Tone::Live, tr("Another program or window is adding to this history."));
    }
}

} // namespace app::gui
