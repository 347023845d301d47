#include "app/alarms/supervisor.h"

#include "app/alarms/stored.h"
#include "devices/core/values.h"

#include <set>

namespace app::alarms {

using devices::Alarm;
using devices::Event;
using devices::EventKind;

namespace {

/// A TruPlasma may say that it has an alarm before it says which. Then it clears that one and raises the other.
const Alarm* successorOf(const Event& cleared, const std::vector<const Event*>& events)
{
    if (!cleared.alarm->key.contains(u"unnamed_")) {
        return nullptr;
    }
    const auto next = std::ranges::find_if(events, [&cleared](const Event* event) {
        return event->kind == EventKind::AlarmRaised && event->source == cleared.source &&
               event->alarm->severity == cleared.alarm->severity && event->alarm->key != cleared.alarm->key &&
               event->time >= cleared.time && event->time - cleared.time < std::chrono::milliseconds(100);
    });
    return next == events.end() ? nullptr : &*(*next)->alarm;
}

} // namespace

Supervisor::Supervisor(devices::StationView& station, const Settings& settings, const QString& statePath,
                       Journal journal)
    : m_station(station),
      m_journal(std::move(journal)),
      m_list(station.clock()),
      m_store(statePath, stateFormat,
              [this](const QJsonObject& content) {
                  const auto entries = decodeState(content);
                  m_list.restore(entries.value_or(std::vector<Entry>()));
                  return entries.has_value();
              }),
      m_limits(station, settings, m_own, m_list),
      m_outlook(station),
      m_saved(m_list.revision())
{
    const auto noteChange = [this] { m_stale = true; };
    connect(&station, &devices::StationView::alarmsChanged, this, noteChange);
    connect(&station, &devices::StationView::deviceStatusChanged, this, noteChange);
    connect(&station, &devices::StationView::updated, this, &Supervisor::takeBatch);
    connect(&m_ticker, &QTimer::timeout, this, &Supervisor::tick);
    m_ticker.start(std::chrono::seconds(1));
    tick();
}

Supervisor::~Supervisor()
{
    save();
}

void Supervisor::takeBatch(const devices::Batch& batch)
{
    if (m_stale) {
        m_outlook.update(m_own);
    }
    // Only here, and never on the timer: after a stall, samples that end a delay may still be on their way.
    m_limits.take(batch.samples);
    std::vector<const Event*> events;
    for (const Event& event : batch.events) {
        if (event.alarm) {
            events.push_back(&event);
        }
    }
    takeOwn(std::move(events));
}

void Supervisor::takeOwn(std::vector<const Event*> others)
{
    std::vector<Event> own = m_own.takeEvents();
    for (const Event& event : own) {
        others.push_back(&event);
    }
    takeEvents(std::move(others));
    if (!own.empty()) {
        for (Event& event : own) {
            event.alarm.reset(); // They come back in a batch, and must not count twice.
        }
        m_journal(std::move(own));
    }
    if (m_own.takeChanged() || m_stale) {
        std::vector<Alarm> all = m_programAlarms;
        all.insert(all.end(), m_own.active().begin(), m_own.active().end());
        m_station.setOwnAlarms(std::move(all));
        reconcile();
    }
    announce();
}

/// Events tell of alarms too brief for any status to show, and give the exact times.
void Supervisor::takeEvents(std::vector<const Event*> events)
{
    std::ranges::stable_sort(events, {}, &Event::time);
    for (const Event* event : events) {
        const Alarm& alarm = *event->alarm;
        if (event->kind == EventKind::AlarmRaised) {
            m_list.raise(alarm, m_outlook.wasThereBefore(alarm));
        } else if (const Alarm* named = successorOf(*event, events)) {
            m_list.identify(idOf(alarm), *named);
        } else if (isLimitAlarm(alarm) || !m_outlook.isOutOfSight(alarm)) {
            endAlarm(alarm, event->time);
        }
        m_stale = true;
    }
}

void Supervisor::endAlarm(const Alarm& alarm, devices::UtcTime time)
{
    const Entry* entry = m_list.find(idOf(alarm));
    if (entry != nullptr && entry->sight == Sight::Hidden && isLoss(alarm) && !entry->shelvedUntil) {
        m_list.remove(idOf(alarm)); // The link's alarm has told of it.
    } else {
        m_list.clear(idOf(alarm), time);
    }
}

/// The station's states have the last word, since events are dropped while the main thread stalls.
void Supervisor::reconcile()
{
    m_stale = false;
    std::set<AlarmId> present;
    const devices::UtcTime now = m_station.clock().utc();
    for (const Alarm& alarm : m_station.alarms()) {
        // A device may tell the cause after the fact. A link's figures change all the time, and have their signals.
        const Entry* known = m_list.find(idOf(alarm));
        if (known != nullptr && known->active() && known->sight == Sight::Seen && known->alarm.text != alarm.text &&
            !isLoss(alarm) && deviceOf(m_station.layout(), alarm)) {
            m_journal({{now, EventKind::Note, alarm.source, alarm.text}});
        }
        m_list.raise(alarm, m_outlook.wasThereBefore(alarm));
        present.insert(idOf(alarm));
    }
    std::vector<std::pair<Alarm, Sight>> ended;
    for (const auto& [id, entry] : m_list.entries()) {
        if (!entry.active()) {
            continue;
        }
        const bool expected = entry.sight == Sight::Awaited || (entry.sight == Sight::Hidden && !isLoss(entry.alarm));
        if (m_outlook.hides(entry.alarm)) {
            m_list.setSight(id, Sight::Hidden);
        } else if (present.contains(id)) {
            m_list.setSight(id, Sight::Seen);
        } else if (expected ? !m_outlook.isSettled(entry.alarm) : m_outlook.isOutOfSight(entry.alarm)) {
            m_list.setSight(id, Sight::Awaited);
        } else {
            ended.emplace_back(entry.alarm, entry.sight);
        }
    }
    for (const auto& [alarm, sight] : ended) {
        endAlarm(alarm, now);
        if (sight == Sight::Awaited) {
            m_journal({{now, EventKind::AlarmCleared, alarm.source, alarm.text}});
        }
    }
}

void Supervisor::tick()
{
    unshelve(m_list.expiredShelves(), QStringLiteral("timer"));
    reportStores();
    m_outlook.update(m_own);
    m_stale = true;
    takeOwn();
    save();
}

void Supervisor::reportStores()
{
    const devices::UtcTime now = m_station.clock().utc();
    const auto report = [&](const QString& key, const QString& problem, const QString& hint) {
        if (problem.isEmpty()) {
            m_own.clear(key, now);
        } else {
            m_own.raise({QStringLiteral("alarms"), key, devices::Severity::Warning, problem, hint, now});
        }
    };
    report(
        "state_file", m_store.problem(),
        tr("This file keeps acknowledgements and shelves over a restart. Alarms are raised and recorded without it."));
    report("limits_file", m_limits.storeProblem(),
           tr("This file keeps the limit alarms that were set in the window. Under Limits on the Alarms page, check "
              "that those you need are there."));
}

void Supervisor::act(const std::vector<AlarmId>& ids, const Event& pattern,
                     const std::function<bool(const AlarmId&)>& action)
{
    std::vector<Event> events;
    for (const AlarmId& id : ids) {
        const Entry* entry = m_list.find(id);
        Event event = pattern;
        event.time = m_station.clock().utc();
        event.source = id.source;
        event.text = entry != nullptr ? entry->alarm.text : QString();
        if (action(id)) {
            events.push_back(std::move(event));
        }
    }
    if (!events.empty()) {
        m_journal(std::move(events));
        save();
        announce();
    }
}

void Supervisor::acknowledge(const std::vector<AlarmId>& ids, const QString& origin)
{
    act(ids, {.kind = EventKind::AlarmAcknowledged, .origin = origin},
        [this](const AlarmId& id) { return m_list.acknowledge(id); });
}

void Supervisor::shelve(const std::vector<AlarmId>& ids, devices::Duration duration, const QString& origin)
{
    act(ids, {.kind = EventKind::AlarmShelved, .newValue = devices::formatDuration(duration), .origin = origin},
        [this, duration](const AlarmId& id) { return m_list.shelve(id, duration); });
}

void Supervisor::unshelve(const std::vector<AlarmId>& ids, const QString& origin)
{
    act(ids, {.kind = EventKind::AlarmShelved, .newValue = QStringLiteral("ended"), .origin = origin},
        [this](const AlarmId& id) { return m_list.unshelve(id); });
}

std::expected<void, LimitProblem> Supervisor::putLimit(const LimitSpec& spec, const QString& origin)
{
    if (const auto name = m_limits.put(spec); !name) {
        return std::unexpected(name.error());
    }
    noteLimit(spec, spec.name.isEmpty() ? tr("Limit alarm added: %1") : tr("Limit alarm changed: %1"), origin);
    return {};
}

void Supervisor::removeLimit(const QString& name, const QString& origin)
{
    for (const LimitBook::Item& item : limits()) {
        if (item.fromDialog && item.spec.name == name) {
            const LimitSpec spec = item.spec;
            m_limits.remove(spec.name);
            noteLimit(spec, tr("Limit alarm removed: %1"), origin);
            return;
        }
    }
}

void Supervisor::noteLimit(const LimitSpec& spec, const QString& text, const QString& origin)
{
    QStringList settings;
    for (const QString& key : limitKeys()) {
        if (spec.values.contains(key)) {
            settings << key + " = " + spec.value(key);
        }
    }
    m_journal({{.time = m_station.clock().utc(),
                .source = spec.value("signal"),
                .text = text.arg(settings.join(u", ")),
                .origin = origin}});
    takeOwn();
    emit limitsChanged();
}

void Supervisor::setProgramAlarms(std::vector<Alarm> alarms)
{
    if (alarms != m_programAlarms) {
        m_programAlarms = std::move(alarms);
        m_stale = true;
        takeOwn();
    }
}

void Supervisor::announce()
{
    if (std::exchange(m_announced, m_list.revision()) != m_list.revision()) {
        emit changed();
    }
}

void Supervisor::save()
{
    if (std::exchange(m_saved, m_list.revision()) != m_list.revision()) {
        m_store.save([entries = m_list.sorted()] { return encodeState(entries); });
    }
}

} // namespace app::alarms
