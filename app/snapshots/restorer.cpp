#include "app/snapshots/restorer.h"

#include <algorithm>
#include <array>

namespace app::snapshots {

using namespace devices;
using State = StepResult::State;

QString stateKey(State state)
{
    constexpr std::array keys{"not_written", "written", "refused", "unknown"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(state)));
}

int RestoreReport::count(State state) const
{
    return static_cast<int>(std::ranges::count(results, state, &StepResult::state));
}

bool RestoreReport::complete() const
{
    return count(State::Written) == std::ssize(results) && problems.isEmpty();
}

QString RestoreReport::summary(const StationLayout& layout) const
{
    QStringList sentences{
        Restorer::tr("Settings written and read back: %1 of %2.").arg(count(State::Written)).arg(results.size())};
    for (const StepResult& result : results) {
        if (result.state == State::Refused) {
            sentences << Restorer::tr("It stopped at %1, which was not written: %2")
                             .arg(layout.nameOf(result.step.signal), result.remark);
        } else if (result.state == State::Unknown) {
            sentences << Restorer::tr("It stopped at %1, which may or may not have been written: %2")
                             .arg(layout.nameOf(result.step.signal), result.remark);
        }
    }
    if (!saved.isEmpty()) {
        sentences << Restorer::tr("Saved in the device: %1.").arg(saved.join(u", "));
    }
    return (sentences + problems).join(u' ');
}

Restorer::Restorer(StationView& station, QString origin, QObject* parent)
    : QObject(parent), m_station(station), m_origin(std::move(origin))
{
    connect(&station, &StationView::allOffAnnounced, this, &Restorer::cancel);
}

void Restorer::start(const std::vector<RestoreStep>& steps, bool save)
{
    for (const RestoreStep& each : steps) {
        m_report.results.push_back({each});
    }
    if (save) {
        std::ranges::copy(savesFor(m_station.layout(), steps), std::back_inserter(m_saves));
    }
    next();
}

void Restorer::submit(std::size_t device, const Action& action, StationView::ResultHandler handler)
{
    m_station.submit({device, action, m_origin}, this, std::move(handler));
}

/// A read that fails leaves a bad reading behind, which is all that the callers go by.
void Restorer::readThen(std::vector<SignalId> ids, Then then)
{
    if (ids.empty()) {
        then();
        return;
    }
    const SignalId id = ids.back();
    ids.pop_back();
    submit(id.device, ReadSignal{id.index},
           [this, ids = std::move(ids), then = std::move(then)](const Result&) { readThen(ids, then); });
}

void Restorer::next()
{
    const bool writing = !m_stopped && m_position < m_report.results.size();
    if (!m_taken.empty() && (!writing || m_taken.front().device != step().signal.device)) {
        giveBack(m_taken.front());
    } else if (writing) {
        // The preview may be minutes old.
        std::vector<SignalId> ids = outputsThatMustBeOff(m_station, step().signal);
        std::ranges::copy(signsOfIdleness(m_station.layout(), step().signal), std::back_inserter(ids));
        readThen(std::move(ids), [this] { beginStep(); });
    } else if (!m_saves.empty() && !m_stopped) {
        runSave(m_saves.front());
    } else {
        for (const CommandId save : m_saves) {
            m_report.problems << tr("%1 was not saved.").arg(m_station.layout().devices[save.device].config.name);
        }
        emit finished(m_report);
    }
}

void Restorer::beginStep()
{
    if (m_stopped) {
        next();
    } else if (const auto obstacle = obstacleTo(m_station, step().signal)) {
        endStep(State::Refused, *obstacle);
    } else if (const auto part = controlToTake(m_station, step().signal); !part) {
        write();
    } else if (std::ranges::count(m_taken, *part) > 0) {
        endStep(State::Refused, tr("Control of %1 has ended meanwhile.").arg(m_station.layout().nameOf(*part)));
    } else {
        submit(part->device, TakeControl{part->index}, [this, part = *part](const Result& result) {
            if (result.confirmed()) {
                m_taken.push_back(part);
                next();
            } else {
                endStep(State::Refused, tr("Control could not be taken: %1").arg(result.reason));
            }
        });
    }
}

/// Every driver confirms a write only once it has read it back.
void Restorer::write()
{
    submit(step().signal.device, WriteSignal{step().signal.index, step().to}, [this](const Result& result) {
        const State failure = result.outcome == Outcome::Refused ? State::Refused : State::Unknown;
        endStep(result.confirmed() ? State::Written : failure, result.reason);
    });
}

void Restorer::endStep(State state, const QString& remark)
{
    StepResult& result = m_report.results[m_position++];
    result.state = state;
    result.remark = remark;
    m_stopped = m_stopped || state != State::Written;
    emit stepEnded(result);
    next();
}

void Restorer::runSave(CommandId command)
{
    m_saves.pop_front();
    submit(command.device, RunCommand{command.index}, [this, command](const Result& result) {
        const QString& name = m_station.layout().devices[command.device].config.name;
        if (result.confirmed()) {
            m_report.saved << name;
        } else {
            m_report.problems << tr("%1 did not confirm that it has saved: %2").arg(name, result.reason);
        }
        next();
    });
}

void Restorer::giveBack(PartId part)
{
    m_taken.pop_front();
    const auto flag = outputFlagOf(m_station.layout(), part);
    readThen(flag ? std::vector{*flag} : std::vector<SignalId>(), [this, part, flag] {
        const QString name = m_station.layout().nameOf(part);
        if (m_station.control(part) != Control::Held) {
            next();
        } else if (flag && !isKnownOff(m_station.reading(*flag))) {
            m_report.problems << tr("Control of %1 was not given back, because it may be on now.").arg(name);
            next();
        } else {
            submit(part.device, ReleaseControl{part.index}, [this, name](const Result& result) {
                if (!result.confirmed()) {
                    m_report.problems << tr("The release of %1 was not confirmed: %2").arg(name, result.reason);
                }
                next();
            });
        }
    });
}

} // namespace app::snapshots
