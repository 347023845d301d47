#include "tests/app/service/scripted_station.h"

#include <gtest/gtest.h>

namespace app::service {

using namespace devices;

void ScriptedStation::answer(Outcome outcome, const QString& reason)
{
    ASSERT_TRUE(waiting());
    const auto [id, request] = m_waiting.front();
    m_waiting.pop_front();
    DeviceStatus status = deviceStatus(request.device);
    if (const auto* take = std::get_if<TakeControl>(&request.action);
        take != nullptr && outcome == Outcome::Confirmed) {
        status.control[take->part] = Control::Held;
    } else if (const auto* release = std::get_if<ReleaseControl>(&request.action)) {
        status.control[release->part] = Control::Watching;
        if (outcome == Outcome::Confirmed && release->part < status.outputs.size()) {
            status.outputs[release->part].ours = false;
        }
    }
    apply({.results = {{id, outcome, reason}}, .deviceStatus = {status}});
}

void ScriptedStation::answerRead(double number, Quality quality)
{
    ASSERT_TRUE(waiting());
    const auto [id, request] = m_waiting.front();
    m_waiting.pop_front();
    const SignalId signal{request.device, std::get<ReadSignal>(request.action).signal};
    apply({.samples = {{signal, clock().utc(), quality, number}},
           .results = {{id, quality == Quality::Good ? Outcome::Confirmed : Outcome::Refused}}});
}

void ScriptedStation::confirmAll()
{
    while (waiting() && !std::holds_alternative<ReadSignal>(m_waiting.front().second.action)) {
        answer();
    }
}

void ScriptedStation::poll(const QString& name, const std::vector<double>& numbers, Quality quality)
{
    Batch batch;
    for (const double number : numbers) {
        batch.samples.push_back({layout().findSignal(name).value(), clock().utc(), quality, number});
    }
    apply(batch);
}

void ScriptedStation::setPresence(std::size_t device, Presence presence)
{
    DeviceStatus status = deviceStatus(device);
    status.presence = presence;
    std::ranges::fill(status.control, Control::Watching);
    for (OutputStatus& output : status.outputs) {
        output.state = OutputState::Unknown;
    }
    apply({.deviceStatus = {status}});
}

void ScriptedStation::setOutput(OutputState state, bool ours)
{
    DeviceStatus status = deviceStatus(0);
    status.outputs = {{state, ours}};
    apply({.deviceStatus = {status}});
}

void ScriptedStation::dispatch(RequestId id, const Request& request)
{
    QString text;
    if (const auto* read = std::get_if<ReadSignal>(&request.action)) {
        text = "read " + layout().nameOf(SignalId{request.device, read->signal});
    } else if (const auto* write = std::get_if<WriteSignal>(&request.action)) {
        text = "set " + layout().nameOf(SignalId{request.device, write->signal}) + u' ' + QString::number(write->value);
    } else if (const auto* run = std::get_if<RunCommand>(&request.action)) {
        text = "do " + layout().nameOf(CommandId{request.device, run->command});
    } else if (const auto* take = std::get_if<TakeControl>(&request.action)) {
        EXPECT_TRUE(take->setpoints.empty());
        text = "take " + layout().nameOf(PartId{request.device, take->part});
    } else {
        text = "release " + layout().nameOf(PartId{request.device, std::get<ReleaseControl>(request.action).part});
    }
    asked.push_back(text.toStdString());
    origins.push_back(request.origin.toStdString());
    m_waiting.emplace_back(id, request);
}

} // namespace app::service
