#include "tests/app/snapshots/bench.h"

#include "app/snapshots/settings_reader.h"
#include "app/snapshots/snapshot_file.h"

#include <gtest/gtest.h>

namespace tests {

using namespace app::snapshots;
using namespace devices;

namespace {

Snapshot parsedOrThrow(const QString& text)
{
    const auto snapshot = parseSnapshot(text, "test.toml");
    if (!snapshot) {
        throw std::runtime_error(app::text::describe(snapshot.error()).toStdString());
    }
    return *snapshot;
}

} // namespace

SnapshotBench::SnapshotBench(LinkRig& rig) : StationView(rig.layout, rig.clock), m_rig(rig)
{
    rig.keepSamples = false;
    apply({.deviceStatus = {rig.view().deviceStatus(0)}});
    connect(&rig.view(), &StationView::updated, this, [this](Batch batch) {
        std::erase_if(batch.results, [this](const Result& result) { return !m_ownIds.contains(result.id); });
        for (Result& result : batch.results) {
            result.id = m_ownIds.at(result.id);
        }
        apply(batch);
    });
    Batch known;
    for (const SignalId id : rig.layout.allSignals()) {
        if (const auto& latest = rig.view().reading(id).latest) {
            known.samples.push_back(*latest);
        }
    }
    apply(known);
}

void SnapshotBench::dispatch(RequestId id, const Request& request)
{
    if (const auto* command = std::get_if<RunCommand>(&request.action)) {
        commands << layout().nameOf(CommandId{request.device, command->command});
    }
    m_waiting.emplace_back(id, request);
}

void SnapshotBench::runUntil(const std::function<bool()>& condition)
{
    for (const MonoTime end = clock().now() + 10min; !condition();) {
        if (clock().now() > end) {
            throw std::runtime_error("it does not end");
        }
        for (const auto& [id, request] : std::exchange(m_waiting, {})) {
            m_ownIds[m_rig.start(request.device, request.action)] = id;
        }
        m_rig.runUntil([&] { return condition() || !m_waiting.empty(); }, 1s);
    }
}

Snapshot SnapshotBench::take()
{
    std::optional<Snapshot> snapshot;
    SettingsReader reader(*this);
    connect(&reader, &SettingsReader::finished, [&snapshot](const Snapshot& found) { snapshot = found; });
    reader.start();
    runUntil([&snapshot] { return snapshot.has_value(); });
    EXPECT_TRUE(parsedOrThrow(formatSnapshot(*snapshot)) == *snapshot) << formatSnapshot(*snapshot).toStdString();
    return *snapshot;
}

Comparison SnapshotBench::diff(const Snapshot& wanted)
{
    return compareLive(take(), wanted);
}

QStringList SnapshotBench::differing(const Snapshot& wanted)
{
    const Comparison comparison = diff(wanted);
    QStringList names = comparison.gaps;
    std::ranges::transform(comparison.differences, std::back_inserter(names), &Difference::name);
    return names;
}

Assessment SnapshotBench::assessOne(const Snapshot& wanted, const QString& name)
{
    for (const Difference& difference : diff(wanted).differences) {
        if (difference.name() == name) {
            return assess(*this, difference);
        }
    }
    throw std::runtime_error(name.toStdString() + " does not differ");
}

std::vector<RestoreStep> SnapshotBench::plan(const Snapshot& wanted, const QStringList& named)
{
    std::vector<RestoreStep> steps;
    for (const Difference& difference : diff(wanted).differences) {
        const Assessment verdict = assess(*this, difference);
        if (verdict.kind == Assessment::Kind::Free ||
            (verdict.kind == Assessment::Kind::ByName && named.contains(difference.name()))) {
            steps.push_back(verdict.step);
        }
    }
    return inSafeOrder(layout(), steps);
}

RestoreReport SnapshotBench::run(const std::vector<RestoreStep>& steps, bool save,
                                 const std::function<void(Restorer&, int)>& afterStep)
{
    std::optional<RestoreReport> report;
    Restorer restorer(*this, "test");
    int ended = 0;
    connect(&restorer, &Restorer::finished, [&report](const RestoreReport& found) { report = found; });
    if (afterStep) {
        connect(&restorer, &Restorer::stepEnded, [&] { afterStep(restorer, ++ended); });
    }
    restorer.start(steps, save);
    runUntil([&report] { return report.has_value(); });
    return *report;
}

QStringList SnapshotBench::namesOf(const std::vector<RestoreStep>& steps) const
{
    QStringList keys;
    for (const RestoreStep& step : steps) {
        keys << layout().info(step.signal).key;
    }
    return keys;
}

Snapshot recipeFor(const StationLayout& layout, const QString& lines)
{
    const DeviceConfig& device = layout.devices.at(0).config;
    return parsedOrThrow(
        QStringLiteral("snapshot_format = 1\nrecipe = 'Test'\n[devices.%1]\nmodel = '%2'\n[devices.%1.settings]\n%3\n")
            .arg(device.name, device.model->key(), lines));
}

} // namespace tests
