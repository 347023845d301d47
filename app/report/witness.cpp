#include "app/report/witness.h"

#include "app/snapshots/settings_reader.h"

#include <algorithm>
#include <ranges>

namespace app::report {
namespace {

using devices::SignalId;

/// What the steps set or wait for, and what they judge of the values that change quickly.
std::vector<SignalId> signalsOfSteps(const devices::StationLayout& layout, const service::Sequence& sequence)
{
    std::vector<SignalId> ids;
    for (const service::Step& step : sequence.steps) {
        if (const auto* ramp = std::get_if<service::Ramp>(&step.instruction)) {
            ids.push_back(ramp->signal);
        } else if (const service::Condition* condition = step.condition()) {
            if (std::holds_alternative<service::WaitUntil>(step.instruction) ||
                layout.info(condition->signal).poll == devices::PollClass::Fast) {
                ids.push_back(condition->signal);
            }
        } else if (const auto* send = std::get_if<service::Send>(&step.instruction)) {
            const auto* write = std::get_if<devices::WriteSignal>(&send->actions.front());
            if (write != nullptr &&
                layout.info(SignalId{send->device, write->signal}).access == devices::Access::Setpoint) {
                ids.push_back({send->device, write->signal});
            }
        }
    }
    return ids;
}

bool isSameAlarm(const devices::Alarm& one, const devices::Alarm& other)
{
    return one.source == other.source && one.key == other.key && one.since == other.since;
}

} // namespace

Witness::Witness(devices::StationView& station, const service::SequenceRunner& runner, Circumstances circumstances)
    : m_station(station), m_runner(runner), m_evidence{.circumstances = std::move(circumstances)}
{
    chooseCharts();
    for (auto& [id, curve] : m_evidence.curves) {
        curve.add(0, station.reading(id).number());
    }
    followAlarms();
    connect(&station, &devices::StationView::updated, this, &Witness::takeIn);
    connect(&station, &devices::StationView::alarmsChanged, this, &Witness::followAlarms);
    connect(&runner, &service::SequenceRunner::finished, this, &Witness::readSettings);
}

void Witness::chooseCharts()
{
    const devices::StationLayout& layout = m_station.layout();
    std::vector<SignalId> ids = signalsOfSteps(layout, m_runner.sequence());
    for (const devices::PartId part : m_runner.sequence().takenParts()) {
        const devices::DeviceDescription& description = layout.devices[part.device].description;
        for (const QString& key : description.headline) {
            const auto index = description.findSignal(key);
            if (index && description.signalTable[*index].part.value_or(part.index) == part.index) {
                ids.push_back({part.device, *index});
            }
        }
    }
    const QString suffix = QStringLiteral("_setpoint");
    std::set<SignalId> seen;
    for (const SignalId id : ids) {
        if (seen.contains(id) || !service::isNumber(layout.info(id))) {
            continue;
        }
        const QString name = layout.nameOf(id);
        const bool isSetpoint = name.endsWith(suffix);
        const auto partner = layout.findSignal(isSetpoint ? name.chopped(suffix.size()) : QString(name + suffix));
        std::vector chart{id};
        if (partner && layout.info(*partner).unit == layout.info(id).unit) {
            chart.insert(isSetpoint ? chart.begin() : chart.end(), *partner);
        }
        seen.insert(chart.begin(), chart.end());
        if (m_evidence.charts.size() == mostCharts) {
            ++m_evidence.chartsLeftOut;
            continue;
        }
        for (const SignalId drawn : chart) {
            m_evidence.curves[drawn];
        }
        m_evidence.charts.push_back(std::move(chart));
    }
}

void Witness::takeIn(const devices::Batch& batch)
{
    for (const devices::Sample& sample : batch.samples) {
        addSample(sample);
    }
    for (const devices::Event& event : batch.events) {
        // One that came and went within a batch shows in no status.
        const auto isThis = [&event](const devices::Alarm& alarm) { return isSameAlarm(alarm, *event.alarm); };
        if (event.kind == devices::EventKind::AlarmRaised && event.alarm &&
            std::ranges::none_of(m_active | std::views::keys, isThis) &&
            std::ranges::none_of(m_evidence.alarms, isThis, &AlarmEpisode::alarm)) {
            addAlarm({*event.alarm, m_station.clock().utc()});
        }
    }
}

void Witness::addSample(const devices::Sample& sample)
{
    if (const auto curve = m_evidence.curves.find(sample.signal); curve != m_evidence.curves.end()) {
        curve->second.add(std::max(0.0, devices::toSeconds(sample.time - m_runner.record().started)),
                          sample.good() && qIsFinite(sample.number) ? std::optional(sample.number) : std::nullopt);
    }
}

void Witness::followAlarms()
{
    const std::vector<devices::Alarm> now = m_station.alarms();
    std::erase_if(m_active, [&](const auto& active) {
        const bool gone = std::ranges::none_of(now, std::bind_front(isSameAlarm, std::cref(active.first)));
        if (gone && active.second) {
            m_evidence.alarms[*active.second].cleared = m_station.clock().utc();
        }
        return gone;
    });
    for (const devices::Alarm& alarm : now) {
        if (std::ranges::none_of(m_active, [&alarm](const auto& active) { return isSameAlarm(active.first, alarm); })) {
            const std::size_t index = m_evidence.alarms.size();
            m_active.emplace_back(alarm, addAlarm({alarm}) ? std::optional(index) : std::nullopt);
        }
    }
}

bool Witness::addAlarm(const AlarmEpisode& episode)
{
    // One that chatters must not crowd out another that comes once.
    const auto isThis = std::bind_front(isSameCondition, std::cref(episode.alarm));
    const std::size_t listed = m_evidence.alarms.size();
    if (listed >= 2 * mostAlarms ||
        (listed >= mostAlarms && std::ranges::any_of(m_evidence.alarms, isThis, &AlarmEpisode::alarm))) {
        ++m_evidence.alarmsLeftOut;
        return false;
    }
    m_evidence.alarms.push_back(episode);
    return true;
}

void Witness::readSettings()
{
    disconnect(&m_station, nullptr, this, nullptr);
    // The run may end on a batch that has not reached takeIn() yet, and that holds the very value that failed it.
    for (auto& [id, curve] : m_evidence.curves) {
        if (const auto& latest = m_station.reading(id).latest) {
            addSample(*latest);
        }
    }
    QStringList names;
    for (const std::size_t device : m_runner.sequence().namedDevices()) {
        names << m_station.layout().devices[device].config.name;
    }
    if (m_hurried || names.isEmpty()) {
        complete();
        return;
    }
    m_reader = new snapshots::SettingsReader(m_station, this);
    connect(m_reader, &snapshots::SettingsReader::finished, this, [this](const snapshots::Snapshot& settings) {
        m_evidence.settings = settings;
        m_evidence.settingsReadAnew = true;
        complete();
    });
    m_reader->start(names);
}

void Witness::hurry()
{
    m_hurried = true;
    if (m_reader != nullptr) {
        complete();
    }
}

void Witness::complete()
{
    if (snapshots::SettingsReader* reader = std::exchange(m_reader, nullptr)) {
        reader->disconnect(this);
        reader->deleteLater();
    }
    if (!m_evidence.settingsReadAnew) {
        m_evidence.settings =
            snapshots::assemble(m_station.layout(), [this](SignalId id) { return m_station.reading(id).latest; });
    }
    emit completed(compose(m_station.layout(), m_runner.sequence(), m_runner.record(), m_evidence));
}

} // namespace app::report
