// Every setting of every family goes there and back, through the real drivers.

#include "app/snapshots/model_tables.h"
#include "app/station/catalogue.h"
#include "devices/core/values.h"
#include "tests/app/snapshots/bench.h"
#include "tests/devices/coolvac/cryo_rig.h"
#include "tests/devices/iseg/module_rig.h"
#include "tests/devices/seren/generator_rig.h"
#include "tests/devices/thyrop/heater_rig.h"
#include "tests/devices/truplasma/plasma_rig.h"

namespace tests {
namespace {

using namespace app::snapshots;

std::vector<double> otherValues(const SignalInfo& info, double value)
{
    std::vector<double> values{1 - value};
    if (info.type == ValueType::Choice) {
        values.clear();
        std::ranges::transform(info.choices, std::back_inserter(values), &Choice::value);
    } else if (info.type != ValueType::Flag) {
        values = {value - 20, value + 20, value - 1, value + 1, value * 0.8, value + 0.0001, 101, 450};
    }
    std::erase_if(values, [&](double each) { return each == value || !checkValue(info, each); });
    return values;
}

/// As an operator would, one by one, but for bus settings and calibration. Returns the names of those that the device
/// took; `fixed` are the keys of those that it is expected not to take.
QStringList changeAllSettings(LinkRig& rig, const Snapshot& snapshot, const QStringList& fixed)
{
    const DeviceSnapshot& device = snapshot.devices.at(0);
    const std::vector<PartId> parts = rig.layout.findParts(device.name);
    for (const PartId part : parts) {
        EXPECT_EQ(rig.take(rig.layout.nameOf(part)).reason, "");
    }
    QStringList changed;
    QStringList unchanged;
    for (const Entry& entry : device.settings) {
        const QString name = device.name + u'.' + entry.key;
        const SignalInfo& info = rig.layout.info(rig.id(name));
        const double before = parseValue(info, entry.value).value();
        const auto takes = [&](double value) { return rig.set(name, value).confirmed() && rig.value(name) != before; };
        if (!info.warning.isEmpty() || info.calibration) {
            continue;
        }
        if (std::ranges::any_of(otherValues(info, before), takes)) {
            changed << name;
        } else {
            unchanged << entry.key;
        }
    }
    EXPECT_EQ(unchanged.join(u' '), fixed.join(u' '));
    for (const PartId part : parts) {
        EXPECT_EQ(rig.release(rig.layout.nameOf(part)).reason, "");
    }
    return changed;
}

void expectRoundTrip(LinkRig& rig, qsizetype atLeast, const QStringList& fixed = {})
{
    SnapshotBench bench(rig);
    const Snapshot good = bench.take();
    ASSERT_THAT(good.problems(), IsEmpty());
    EXPECT_THAT(good.devices[0].unread, IsEmpty());
    EXPECT_FALSE(good.devices[0].identity.empty());
    EXPECT_THAT(bench.differing(good), IsEmpty());

    const QStringList changed = changeAllSettings(rig, good, fixed);
    EXPECT_GE(changed.size(), atLeast);
    EXPECT_THAT(bench.differing(good), testing::UnorderedElementsAreArray(changed));

    const RestoreReport report = bench.restore(good);
    EXPECT_TRUE(report.complete()) << report.summary(rig.layout).toStdString();
    EXPECT_THAT(bench.differing(good), IsEmpty());
    EXPECT_THAT(bench.commands, IsEmpty());
    EXPECT_THAT(rig.view().controlledParts(), IsEmpty());
}

TEST(EverySettingComesBack, OnATruPlasmaOverItsSerialPort)
{
    truplasma::PlasmaRig rig;
    expectRoundTrip(rig, 56);
    EXPECT_EQ(rig.value("plasma.out1.relays_on"), 0);
}

TEST(EverySettingComesBack, OnATruPlasmaOverProfibus)
{
    truplasma::PlasmaRig rig(truplasma::Interface::Profibus);
    expectRoundTrip(rig, 50);
}

TEST(EverySettingComesBack, OnAThyroP)
{
    thyrop::HeaterRig rig;
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.run("heater.off").confirmed());
    const auto words = [&rig] {
        std::vector<int> all;
        for (int address = 96; address <= 602; ++address) {
            all.push_back(rig.card().word(address));
        }
        return all;
    };
    const std::vector<int> before = words();
    const int fallbacks = rig.card().fallbacks();
    expectRoundTrip(rig, 157);
    EXPECT_EQ(words(), before);
    EXPECT_EQ(rig.card().fallbacks(), fallbacks);
    EXPECT_EQ(rig.value("heater.output_on"), 0);
}

TEST(EverySettingComesBack, OnAnIsegModule)
{
    ModuleRig rig;
    rig.runFor(2s);
    expectRoundTrip(rig, 58);
    EXPECT_EQ(rig.channelsOn(), 0);
}

TEST(EverySettingComesBack, OnAnIsegModuleWhoseCurrentNeedsControl)
{
    ModuleRig rig(moduleLayout(ofClass(7)));
    rig.runFor(2s);
    expectRoundTrip(rig, 19, {"filter_frequency"});
}

TEST(EverySettingComesBack, OnASeren)
{
    GeneratorRig rig;
    const auto switchedOn =
        QObject::connect(&rig.view(), &StationView::updated, [&rig] { EXPECT_EQ(rig.generator().forwardPower(), 0); });
    expectRoundTrip(rig, 40);
    QObject::disconnect(switchedOn);
}

TEST(EverySettingComesBack, OnACoolvacWithCommandsTwoSecondsApart)
{
    coolvac::CryoRig rig;
    rig.module().pump(1).enter(devices::coolvac::PumpModel::State::Warm); // Most settings could move a running pump.
    expectRoundTrip(rig, 16);
    EXPECT_EQ(rig.module().hurriedCommands(), 0);
    const auto commands = rig.commands();
    ASSERT_GE(commands.size(), 32U);
    for (std::size_t index = 1; index < commands.size(); ++index) {
        EXPECT_GE(commands[index].time - commands[index - 1].time, 2s);
    }
    EXPECT_EQ(rig.value("cryo.pump1.output_on"), 0);
    EXPECT_EQ(rig.value("cryo.pump2.output_on"), 0);
}

/// The simulators share no table with the drivers.
TEST(FactoryValues, AreThoseThatTheSimulatorsTookFromTheManuals)
{
    const auto departures = [](LinkRig&& rig, std::size_t known) {
        SnapshotBench bench(rig);
        const Snapshot factory = factoryValuesFor(bench.take());
        EXPECT_EQ(factory.settingCount(), known);
        return bench.differing(factory);
    };
    EXPECT_THAT(departures(thyrop::HeaterRig(), 103), ElementsAre("heater.phases", "heater.sensor.type"));
    EXPECT_THAT(departures(coolvac::CryoRig(), 22), IsEmpty());
    EXPECT_THAT(departures(GeneratorRig(), 1), ElementsAre("rf.assembly_set"));
    EXPECT_THAT(departures(ModuleRig(), 1), IsEmpty());
    EXPECT_THAT(departures(truplasma::PlasmaRig(), 1), IsEmpty());
}

TEST(SignalTables, NameOnlySettingsThatExistAndFactoryValuesThatFit)
{
    for (const DeviceModel* model : app::deviceModels()) {
        for (const QString& key : settingKeysOf(model->key())) {
            const SignalInfo& info = *findInModel(model->key(), key);
            std::vector<QString> others = info.restoredAfter;
            others.insert(others.end(), {info.notAbove, info.automaticWhile});
            for (const QString& other : others) {
                const SignalInfo* found = findInModel(model->key(), other);
                EXPECT_TRUE(other.isEmpty() || (found != nullptr && isSetting(*found))) << other.toStdString();
            }
            EXPECT_TRUE(!info.factory || checkValue(info, *info.factory)) << key.toStdString();
        }
    }
}

} // namespace
} // namespace tests
