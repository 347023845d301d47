#include "app/cli/live_station.h"

#include "app/capture/traffic_log.h"
#include "app/history/recorder.h"

namespace app::cli {
namespace {

QString withHint(const devices::Event& raised, const std::vector<devices::Alarm>& active)
{
    for (const devices::Alarm& alarm : active) {
        if (alarm.source == raised.source && alarm.text == raised.text && !alarm.hint.isEmpty()) {
            return alarm.text + (alarm.text.endsWith(u'.') ? " " : ". ") + alarm.hint;
        }
    }
    return raised.text;
}

} // namespace

LiveStation::LiveStation(Console& console) : m_console(console)
{
    connect(&m_termination, &Termination::requested, this, &LiveStation::interrupted);
    m_termination.refuseSuspensionWhile([] { return true; });
}

LiveStation::LiveStation(const Invocation& invocation) : LiveStation(invocation.console)
{
    if (invocation.options.optionNames().contains(u"capture")) {
        m_capturePath = invocation.options.value("capture");
    }
}

bool LiveStation::open(Session::Setup setup)
{
    setup.capture.path = m_capturePath;
    auto session = Session::open(std::move(setup));
    if (!session) {
        m_console.report(session.error());
        return false;
    }
    m_session = std::move(*session);
    // Queued, so that it also ends a loop that has not started yet.
    connect(&station(), &Station::stopped, &m_loop, &QEventLoop::quit, Qt::QueuedConnection);
    if (m_session->recorder() != nullptr) {
        connect(&station(), &Station::alarmsChanged, this, &LiveStation::reportRecording);
    }
    return true;
}

void LiveStation::reportEvents()
{
    connect(&station(), &Station::updated, this, &LiveStation::reportBatch);
}

void LiveStation::reportNow(const QString& source, const QString& text)
{
    const QString time = QTime::currentTime().toString(Qt::ISODate);
    m_console.report(time + u' ' + text::Problem{.file = source, .cause = text}.toString());
}

void LiveStation::note(const QString& source, const QString& text)
{
    if (history::Recorder* recorder = m_session->recorder()) {
        recorder->deliver({.events = {{station().clock().utc(), devices::EventKind::Note, source, text}}});
    }
}

void LiveStation::exec()
{
    m_loop.exec();
    m_session->traffic().finish();
    if (!captureComplete()) {
        m_console.report(m_session->traffic().problem());
    }
    reportWhatRemains();
}

void LiveStation::reportWhatRemains()
{
    const devices::StationLayout& layout = station().layout();
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        const devices::DeviceStatus& status = station().deviceStatus(device);
        for (const auto& [key, reminder] : status.reminders) {
            m_console.report(text::Problem{.file = layout.devices[device].config.name, .cause = reminder}.toString());
        }
        for (std::size_t part = 0; part < status.control.size(); ++part) {
            if (status.leftOn(part)) {
                const QString form = status.output(part).state == devices::OutputState::Falling
                                         ? tr("%1 is switched off, but was still live when it was last read.")
                                         : tr("%1 may have been left on. Check it at the equipment.");
                m_console.report(form.arg(layout.nameOf(devices::PartId{device, part})));
            }
        }
    }
}

bool LiveStation::captureComplete() const
{
    return m_session->traffic().problem().isEmpty();
}

void LiveStation::stop(const QString& origin)
{
    if (!std::exchange(m_stopping, true)) {
        station().shutDown(origin);
    }
}

bool LiveStation::finishRecording()
{
    const bool written = m_session->recorder()->flush();
    reportRecording();
    return written;
}

void LiveStation::reportBatch(const devices::Batch& batch)
{
    QStringList raised;
    for (const devices::Event& event : batch.events) {
        if (event.kind == devices::EventKind::AlarmRaised) {
            raised << event.text;
            reportNow(event.source, withHint(event, station().alarms()));
        } else if (event.kind == devices::EventKind::AlarmCleared) {
            reportNow(event.source, tr("Cleared: %1").arg(event.text));
        } else if (event.kind == devices::EventKind::Link && !raised.contains(event.text)) {
            reportNow(event.source, event.text);
        }
    }
}

void LiveStation::reportRecording()
{
    const history::RecorderStatus status = m_session->recorder()->status();
    if (std::exchange(m_recording, status.recording()) != status.recording()) {
        reportNow(status.path,
                  status.problem ? status.problem->text + u' ' + status.problem->hint : tr("Recording again."));
    }
}

} // namespace app::cli
