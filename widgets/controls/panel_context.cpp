#include "widgets/controls/panel_context.h"

#include "widgets/controls/text.h"

#include <QEvent>
#include <QWidget>

#include <algorithm>

namespace widgets {

using namespace devices;

namespace {

Request fromWindow(std::size_t device, const Action& action)
{
    return {device, action, QStringLiteral("window")};
}

double someValidValue(const SignalInfo& info)
{
    if (!info.choices.empty()) {
        return info.choices.front().value;
    }
    return info.range ? info.range->max : 0;
}

} // namespace

class PanelContext::Watcher final : public QObject {
public:
    Watcher(PanelContext& context, QWidget* widget, std::size_t device, std::vector<SignalId> ids,
            std::function<void()> refresh)
        : QObject(widget),
          m_context(context),
          m_widget(widget),
          m_device(device),
          m_ids(std::move(ids)),
          m_refresh(std::move(refresh)),
          m_stamp(context.m_stamp)
    {
        widget->installEventFilter(this);
        connect(&context, &PanelContext::changed, this, [this] {
            if (m_widget->isVisible()) {
                catchUp();
            }
        });
        m_refresh();
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show) {
            catchUp();
            readUnread();
        }
        return false;
    }

private:
    void catchUp()
    {
        const bool statusChanged = m_context.m_deviceStamps[m_device] > m_stamp;
        const auto isNewer = [this](SignalId id) { return m_context.m_seen[id.device][id.index].stamp > m_stamp; };
        if (statusChanged || std::ranges::any_of(m_ids, isNewer)) {
            m_stamp = m_context.m_stamp;
            m_refresh();
        }
        if (statusChanged) {
            readUnread();
        }
    }

    void readUnread()
    {
        for (const SignalId id : m_ids) {
            m_context.readIfUnread(id);
        }
    }

    PanelContext& m_context;
    QWidget* m_widget;
    std::size_t m_device;
    std::vector<SignalId> m_ids;
    std::function<void()> m_refresh;
    Stamp m_stamp;
};

PanelContext::PanelContext(StationView& station, QObject* parent)
    : QObject(parent), m_station(station), m_deviceStamps(station.layout().devices.size())
{
    for (const Device& device : layout().devices) {
        m_seen.emplace_back(device.description.signalTable.size());
    }
    connect(&station, &StationView::updated, this, &PanelContext::takeIn);
    connect(&station, &StationView::deviceStatusChanged, this, &PanelContext::touchDevice);
    connect(&station, &StationView::sequencePartsChanged, this, [this] {
        std::ranges::fill(m_deviceStamps, ++m_stamp);
        emit changed();
    });
    connect(&m_ageing, &QTimer::timeout, this, &PanelContext::ageMissingValues);
    m_ageing.start(1s);
}

void PanelContext::setAccessLevel(AccessLevel level)
{
    m_level = level;
    std::ranges::fill(m_deviceStamps, ++m_stamp);
    emit accessLevelChanged();
    emit changed();
}

std::expected<void, QString> PanelContext::permitsWriting(SignalId id) const
{
    const SignalInfo& info = layout().info(id);
    auto permitted = m_station.permits(id.device, WriteSignal{id.index, someValidValue(info)});
    if (permitted && info.level > m_level) {
        return std::unexpected(
            tr("This needs access level %1. Choose it at the top of the window.").arg(titleOf(info.level)));
    }
    return permitted;
}

void PanelContext::watch(QWidget* widget, std::size_t device, std::vector<SignalId> ids, std::function<void()> refresh)
{
    new Watcher(*this, widget, device, std::move(ids), std::move(refresh));
}

void PanelContext::setDraft(SignalId id, std::optional<double> value)
{
    if (value) {
        m_drafts[id] = *value;
    } else if (m_drafts.erase(id) == 0) {
        return;
    }
    m_seen[id.device][id.index].stamp = ++m_stamp;
    emit changed();
}

std::optional<double> PanelContext::intendedValue(SignalId id) const
{
    const auto draft = m_drafts.find(id);
    return draft == m_drafts.end() ? m_station.reading(id).number() : draft->second;
}

void PanelContext::send(std::size_t device, const Action& action, const QString& subject, ResultHandler done)
{
    if (const auto* release = std::get_if<ReleaseControl>(&action)) {
        cancelSwitchOn(device, release->part);
    }
    m_station.submit(fromWindow(device, action), this, [this, subject, done = std::move(done)](const Result& result) {
        reportFailure(subject, result);
        if (done) {
            done(result);
        }
    });
}

void PanelContext::run(CommandId command, std::vector<WriteSignal> first, ResultHandler done)
{
    const Stamp run = m_running[command] = ++m_stamp;
    continueRun(command, run, std::move(first), std::move(done));
    if (const CommandInfo& info = layout().info(command); info.kind == CommandKind::SwitchOff) {
        cancelSwitchOn(command.device, info.part);
    }
    touchDevice(command.device);
}

void PanelContext::continueRun(CommandId command, Stamp run, std::vector<WriteSignal> writes, ResultHandler done)
{
    const bool last = writes.empty();
    const Action action = last ? Action(RunCommand{command.index}) : Action(writes.front());
    if (!last) {
        writes.erase(writes.begin());
    }
    m_station.submit(
        fromWindow(command.device, action), this,
        [this, command, run, last, writes = std::move(writes), done = std::move(done)](const Result& result) {
            const auto running = m_running.find(command);
            const bool wanted = running != m_running.end() && running->second == run;
            if (wanted && !last && result.confirmed()) {
                continueRun(command, run, writes, done);
                return;
            }
            if (wanted) {
                m_running.erase(running);
                touchDevice(command.device);
                reportFailure(titleOf(layout(), command), result);
            }
            if (done) {
                const bool cutShort = !last && result.confirmed();
                done(cutShort ? Result{result.id, Outcome::Refused, tr("Cancelled.")} : result);
            }
        });
}

void PanelContext::cancelSwitchOn(std::size_t device, std::optional<std::size_t> part)
{
    const std::vector<CommandInfo>& commands = layout().devices[device].description.commands;
    for (std::size_t index = 0; index < commands.size(); ++index) {
        const CommandInfo& info = commands[index];
        if (info.kind == CommandKind::SwitchOn && (!part || !info.part || info.part == part)) {
            m_running.erase({device, index});
            emit switchOnCancelled({device, index});
        }
    }
    touchDevice(device);
}

void PanelContext::reportFailure(const QString& subject, const Result& result)
{
    if (result.outcome == Outcome::Refused) {
        notify(Tone::Alarm, tr("%1: refused. %2").arg(subject, result.reason));
    } else if (result.outcome == Outcome::Unknown) {
        notify(Tone::Alarm, tr("%1: it is unknown whether this took effect. %2").arg(subject, result.reason));
    }
}

void PanelContext::takeIn(const Batch& batch)
{
    const Stamp before = m_stamp;
    for (const Sample& sample : batch.samples) {
        Seen& seen = m_seen[sample.signal.device][sample.signal.index];
        if (!seen.sample || seen.sample->quality != sample.quality || seen.sample->number != sample.number ||
            seen.sample->text != sample.text) {
            seen = {sample, ++m_stamp};
        }
    }
    if (m_stamp != before) {
        emit changed();
    }
}

void PanelContext::ageMissingValues()
{
    const Stamp before = m_stamp;
    for (std::vector<Seen>& device : m_seen) {
        for (Seen& seen : device) {
            if (seen.sample && !seen.sample->good() && seen.sample->quality != Quality::NotReadable &&
                m_station.reading(seen.sample->signal).lastGood) {
                seen.stamp = ++m_stamp;
            }
        }
    }
    if (m_stamp != before) {
        emit changed();
    }
}

void PanelContext::touchDevice(std::size_t device)
{
    m_deviceStamps[device] = ++m_stamp;
    emit changed();
}

void PanelContext::readIfUnread(SignalId id)
{
    const PollClass poll = layout().info(id).poll;
    const Reading& reading = m_station.reading(id);
    const bool unread = !reading.latest || reading.latest->quality == Quality::NoAnswer;
    if (unread && (poll == PollClass::Setting || poll == PollClass::Once) &&
        m_station.deviceStatus(id.device).presence == Presence::Online && m_requested.insert(id).second) {
        m_station.submit(fromWindow(id.device, ReadSignal{id.index}), this,
                         [this, id](const Result& /*result*/) { m_requested.erase(id); });
    }
}

std::vector<std::size_t> Scope::parts() const
{
    std::vector<std::size_t> indexes;
    for (std::size_t index = 0; index < description().parts.size(); ++index) {
        if (!part || part == index) {
            indexes.push_back(index);
        }
    }
    return indexes;
}

std::optional<SignalId> Scope::findSignal(const QString& name) const
{
    auto index = part ? description().findSignal(description().keyIn(*part, name)) : std::nullopt;
    index = index ? index : description().findSignal(name);
    return index ? std::optional(SignalId{device, *index}) : std::nullopt;
}

std::vector<SignalId> Scope::findSignals(const QStringList& names) const
{
    std::vector<SignalId> ids;
    for (const QString& name : names) {
        if (const auto id = findSignal(name)) {
            ids.push_back(*id);
        }
    }
    return ids;
}

std::optional<CommandId> Scope::findCommand(const QString& name) const
{
    auto index = part ? description().findCommand(description().keyIn(*part, name)) : std::nullopt;
    index = index ? index : description().findCommand(name);
    return index ? std::optional(CommandId{device, *index}) : std::nullopt;
}

std::optional<double> Scope::number(const QString& name) const
{
    const auto id = findSignal(name);
    return id ? context.station().reading(*id).number() : std::nullopt;
}

bool Scope::isFitted() const
{
    const auto id = findSignal("output_on");
    return !id || !context.station().reading(*id).latest ||
           context.station().reading(*id).latest->quality != Quality::NotFitted;
}

std::optional<bool> Scope::flag(const QString& name) const
{
    const auto value = number(name);
    return value ? std::optional(*value != 0) : std::nullopt;
}

} // namespace widgets
