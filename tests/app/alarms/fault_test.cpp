// Each named fault of each simulator, through the real driver and link into the alarm list.

#include "app/station/catalogue.h"
#include "devices/simulation/simulator.h"
#include "tests/app/alarms/fault_rows.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/profibus/gateway_rig.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

#include <set>

namespace tests {
namespace {

using namespace devices;

/// A model on one kind of link, and what brings a part of it to work.
struct FaultBench {
    const char* name;
    QString model;
    QString kind;
    Options options;
    std::vector<std::pair<const char*, double>> setpoints;
    bool switchesOn = true;
    std::optional<Duration> poll; ///< Slower where the model's own would only make the test long.
};

std::vector<FaultBench> faultBenches()
{
    const std::vector<std::pair<const char*, double>> plasma{
        {"voltage_setpoint", 600}, {"current_setpoint", 20}, {"power_setpoint", 5}};
    const Options variant{{{"variant", QString("2x20kW")}}};
    const Options pump{{{"pumps", std::vector<std::int64_t>{1}}, {"simulation_speed", 600.0}}};
    const auto behindGateway = [](Options options) {
        options.values["input_register"] = options.values["output_register"] = std::int64_t{0};
        return options;
    };
    const auto ofClass = [](std::int64_t number) { return Options{{{"device_class", number}}}; };
    return {
        {"TruPlasma", "truplasma-bipolar-4000", "serial", variant, plasma},
        {"TruPlasmaProfibus", "truplasma-bipolar-4000", "profibus", variant, plasma},
        {"TruPlasmaGateway", "truplasma-bipolar-4000", "modbus-tcp", behindGateway(variant), plasma},
        {"ThyroP", "thyro-p", "modbus-rtu", {}, {{"setpoint", 50}}, false},
        {"IsegClass0", "iseg-ehq", "can", ofClass(0), {{"voltage_setpoint", 100}}, true, 1s},
        {"Seren", "seren-rf", "devicenet", {}, {{"power_setpoint", 1000}}},
        {"Coolvac", "coolvac", "profibus", pump, {}, false},
        {"CoolvacGateway", "coolvac", "modbus-tcp", behindGateway(pump), {}, false},
    };
}

template <typename Item>
const Item* withKey(const std::vector<const Item*>& items, const QString& key)
{
    return *std::ranges::find(items, key, &Item::key);
}

/// A device "dev" on the manual clock, with the alarm list that watches it.
class FaultRig {
public:
    explicit FaultRig(const FaultBench& bench)
    {
        const DeviceModel* model = withKey(app::deviceModels(), bench.model);
        const DeviceSpec spec{"dev", model, std::max(model->attachments().front().factoryAddress, 2), bench.options,
                              bench.poll};
        const StationLayout layout = bench.kind == u"modbus-tcp"
                                         ? gatewayLayout({spec})
                                         : oneLinkLayout(*withKey(app::linkKinds(), bench.kind), {spec});
        if (bench.kind == u"can" || bench.kind == u"devicenet") {
            adopt(std::make_unique<CanRig>(layout));
        } else {
            adopt(std::make_unique<SerialRig>(layout));
        }
        rig->keepSamples = false;
        // The rig hands out its station only to be read.
        supervisor.emplace(const_cast<StationView&>(rig->view()), app::alarms::Settings(), QString(),
                           [](const auto&) {});
    }

    void bringToWork(const FaultBench& bench, const QString& part)
    {
        rig->runFor(4s);
        ASSERT_EQ(rig->take(part).reason, "");
        for (const auto& [key, value] : bench.setpoints) {
            ASSERT_EQ(rig->set(part + u'.' + key, value).reason, "");
        }
        ASSERT_EQ(bench.switchesOn ? rig->run(part + ".on").reason : QString(), "");
        rig->runFor(3s);
        ASSERT_EQ(rows(), QStringList());
    }

    /// All rows but those behind a loss, be they active or not.
    QStringList rows() const
    {
        QStringList lines;
        for (const app::alarms::Entry& entry : supervisor->list().sorted()) {
            const Alarm& alarm = entry.alarm;
            if (entry.inView()) {
                lines << QStringLiteral("%1 %2: %3 | %4")
                             .arg(alarm.source, app::alarms::priorityKey(alarm.severity), alarm.text, alarm.hint);
            }
        }
        return lines;
    }

    bool watchUntil(const std::function<bool()>& condition, std::chrono::seconds patience)
    {
        for (auto waited = 0s; waited < patience && !condition(); ++waited) {
            rig->runFor(1s);
            supervisor->tick();
        }
        return condition();
    }

    /// Each pattern has one row, each row one pattern and something to check, and each came once.
    void expectOnce(const QStringList& patterns) const
    {
        const QStringList shown = rows();
        SCOPED_TRACE(shown.join(u'\n').toStdString());
        EXPECT_EQ(shown.size(), patterns.size());
        for (const QString& pattern : patterns) {
            EXPECT_EQ(shown.filter(QRegularExpression(u'^' + pattern)).size(), 1) << pattern.toStdString();
        }
        for (const auto& row : supervisor->list().entries()) {
            const auto raises = [&row](const Event& event) {
                return event.kind == EventKind::AlarmRaised && app::alarms::idOf(*event.alarm) == row.first;
            };
            EXPECT_NE(row.second.alarm.hint, "");
            EXPECT_EQ(row.second.count, 1);
            EXPECT_EQ(std::ranges::count_if(rig->events, raises), 1) << "times in the journal";
        }
    }

    /// Switches the faults off. Then, as a user would, it waits, and resets or switches off what stays.
    bool recovers()
    {
        const std::vector<Alarm> shown = rig->view().alarms();
        for (const QString& key : std::exchange(m_faultsOn, {})) {
            setFault(key, false);
        }
        const auto isActive = [this](const Alarm& alarm) {
            const app::alarms::Entry* entry = supervisor->list().find(app::alarms::idOf(alarm));
            return entry != nullptr && entry->active();
        };
        for (int round = 0; round < 10; ++round) {
            if (watchUntil([&] { return std::ranges::none_of(shown, isActive); }, 4s)) {
                return true;
            }
            for (const Alarm& alarm : shown) {
                const auto reset = app::alarms::resetCommandFor(rig->layout, alarm);
                if (reset && isActive(alarm)) {
                    rig->take(alarm.source);
                    rig->await(rig->start(reset->device, RunCommand{reset->index}));
                }
                if (alarm.key.endsWith(u"left_on") && isActive(alarm)) {
                    rig->run(alarm.source + ".off");
                }
            }
        }
        return false;
    }

    std::unique_ptr<LinkRig> rig;
    std::optional<app::alarms::Supervisor> supervisor;
    std::vector<simulation::Fault> faults;
    std::function<void(const QString&, bool)> setFault;

private:
    template <typename Rig>
    void adopt(std::unique_ptr<Rig> made)
    {
        faults = made->simulator().faults();
        setFault = [this, target = made.get()](const QString& key, bool active) {
            target->setFault("dev." + key, active);
            m_faultsOn << key;
        };
        rig = std::move(made);
    }

    QStringList m_faultsOn;
};

const FaultRow* rowFor(const FaultBench& bench, QString key)
{
    static const QRegularExpression partNumber(QStringLiteral(R"(\d+(?=\.))"));
    key.replace(partNumber, QStringLiteral("#"));
    const auto row = std::ranges::find_if(faultRows(), [&](const FaultRow& each) {
        return key == QLatin1String(each.key) && (each.model == nullptr || bench.model == QLatin1String(each.model)) &&
               (each.kind == nullptr || bench.kind == QLatin1String(each.kind));
    });
    return row == faultRows().end() ? nullptr : &*row;
}

void tryFault(const FaultBench& bench, const QString& key, const FaultRow& row)
{
    FaultRig plant(bench);
    const Trial trial{*plant.rig,
                      key.contains(u'.') ? "dev." + key.section(u'.', 0, 0) : plant.rig->layout.nameOf(PartId{0, 0}),
                      plant.setFault};
    ASSERT_NO_FATAL_FAILURE(plant.bringToWork(bench, trial.part));
    plant.setFault(key, true);
    EXPECT_TRUE(row.then ? row.then(trial) : !row.alarms.empty()) << "The effect is missing.";
    QStringList patterns;
    for (const char* pattern : row.alarms) {
        if (*pattern == '*') {
            for (std::size_t part = 0; part < plant.rig->layout.devices[0].description.parts.size(); ++part) {
                patterns << plant.rig->layout.nameOf(PartId{0, part}) + (pattern + 1);
            }
        } else {
            patterns << trial.named(pattern);
        }
    }
    const auto appears = [&](const QString& pattern) {
        return !plant.rows().filter(QRegularExpression(u'^' + pattern)).isEmpty();
    };
    plant.watchUntil([&] { return std::ranges::all_of(patterns, appears); }, 60s);
    plant.watchUntil([] { return false; }, 6s); // Time for a duplicate: every slow poll and retry comes round.
    // The loss of a power output that was at work does not hide that it may be on.
    if (plant.rig->presence("dev") == Presence::Lost && plant.rig->layout.devices[0].description.offCommandOf(0) &&
        patterns.filter("may have been left on").isEmpty()) {
        patterns << trial.named("@ alarm: @ may have been left on");
    }
    plant.expectOnce(patterns);
    EXPECT_TRUE(row.lasts || plant.recovers()) << plant.rig->alarms();
}

class EveryFault : public testing::TestWithParam<FaultBench> {};

TEST_P(EveryFault, ShowsItsAlarmOnceOrItsEffectAndEnds)
{
    const std::vector<simulation::Fault> faults = FaultRig(GetParam()).faults;
    for (const simulation::Fault& fault : faults) {
        SCOPED_TRACE(fault.key.toStdString());
        if (const FaultRow* row = rowFor(GetParam(), fault.key)) {
            EXPECT_NO_THROW(tryFault(GetParam(), fault.key, *row));
        } else {
            ADD_FAILURE() << "This fault has no row in fault_rows.cpp.";
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Simulators, EveryFault, testing::ValuesIn(faultBenches()),
                         [](const auto& each) { return each.param.name; });

TEST(FaultTable, LeavesOutNoModelAndHasNoRowTooMany)
{
    std::set<QString> models;
    std::set<const FaultRow*> used;
    for (const FaultBench& bench : faultBenches()) {
        models.insert(bench.model);
        const FaultRig plant(bench);
        for (const simulation::Fault& fault : plant.faults) {
            used.insert(rowFor(bench, fault.key));
        }
    }
    EXPECT_EQ(models.size(), app::deviceModels().size());
    for (const FaultRow& row : faultRows()) {
        EXPECT_TRUE(used.contains(&row)) << row.key;
    }
}

} // namespace
} // namespace tests
