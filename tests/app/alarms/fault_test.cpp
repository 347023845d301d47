// Each named fault of each simulator, through the real driver and link into the alarm list.

#include "app/station/catalogue.h"
#include "devices/simulation/simulator.h"
#include "tests/app/alarms/fault_rows.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/profibus/gateway_rig.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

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
        {"IsegClass0", "iseg-ehq", "can", ofClass(0), {{"voltage_setpoint", 100}}},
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
        const DeviceSpec spec{"dev", model, std::max(model->attachments().front().factoryAddress, 2), bench.options};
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
        supervisor.emplace(const_cast<StationView&>(rig->view()), app::alarms::Settings(), QString(), [](auto) {});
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
        ASSERT_EQ(activeAlarms(), QStringList());
    }

    QStringList activeAlarms() const
    {
        QStringList lines;
        for (const auto& [id, entry] : supervisor->list().entries()) {
            const Alarm& alarm = entry.alarm;
            if (entry.active() && entry.inView()) {
                EXPECT_NE(alarm.hint, "") << alarm.text.toStdString();
                lines << alarm.source + u' ' + app::alarms::priorityKey(alarm.severity) + ": " + alarm.text + u' ' +
                             alarm.hint;
            }
        }
        return lines;
    }

    /// Stops early once an alarm matches.
    void watchFor(const std::optional<QRegularExpression>& pattern, std::chrono::seconds patience)
    {
        for (auto waited = 0s; waited < patience && !(pattern && activeAlarms().join(u'\n').contains(*pattern));
             ++waited) {
            rig->runFor(1s);
            supervisor->tick();
        }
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
        setFault = [target = made.get()](const QString& key, bool active) { target->setFault("dev." + key, active); };
        rig = std::move(made);
    }
};

const FaultRow* rowFor(const QString& model, QString key)
{
    static const QRegularExpression partNumber(QStringLiteral(R"(\d+(?=\.))"));
    key.replace(partNumber, QStringLiteral("#"));
    const auto row = std::ranges::find_if(faultRows(), [&](const FaultRow& each) {
        return key == QLatin1String(each.key) && (each.model == nullptr || model == QLatin1String(each.model));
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
    EXPECT_TRUE(row.then ? row.then(trial) : row.alarm != nullptr) << "The effect is missing.";
    if (row.alarm == nullptr) {
        plant.watchFor(std::nullopt, 5s);
        EXPECT_EQ(plant.activeAlarms().join(u'\n'), "");
        return;
    }
    const QRegularExpression pattern(u'^' + trial.named(row.alarm), QRegularExpression::MultilineOption);
    plant.watchFor(pattern, 60s);
    const QString alarms = plant.activeAlarms().join(u'\n');
    EXPECT_TRUE(alarms.contains(pattern)) << alarms.toStdString();
    if (qEnvironmentVariableIsSet("SHOW")) {
        std::cout << bench.name << " " << key.toStdString() << " => " << alarms.toStdString() << "\n";
    } // TEMP
}

class EveryFault : public testing::TestWithParam<FaultBench> {};

TEST_P(EveryFault, ShowsItsAlarmOrItsEffect)
{
    const std::vector<simulation::Fault> faults = FaultRig(GetParam()).faults;
    for (const simulation::Fault& fault : faults) {
        SCOPED_TRACE(fault.key.toStdString());
        if (const FaultRow* row = rowFor(GetParam().model, fault.key)) {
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
            used.insert(rowFor(bench.model, fault.key));
        }
    }
    EXPECT_EQ(models.size(), app::deviceModels().size());
    for (const FaultRow& row : faultRows()) {
        EXPECT_TRUE(used.contains(&row)) << row.key;
    }
}

} // namespace
} // namespace tests
