// Snapshot files, and comparing them.

#include "app/snapshots/model_tables.h"
#include "app/snapshots/snapshot_file.h"
#include "devices/core/values.h"
#include "tests/paths.h"
#include "tests/printers.h"

#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace tests {
namespace {

using namespace app::snapshots;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

QString formatOnePath()
{
    return sourcePath("tests/app/snapshots/data/format1.toml");
}

QString formatOneText()
{
    QFile file(formatOnePath());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

Snapshot edited(const QString& from, const QString& to)
{
    return parseSnapshot(formatOneText().replace(from, to), "edited.toml").value();
}

std::string complaintAbout(const QString& from, const QString& to)
{
    const auto snapshot = parseSnapshot(formatOneText().replace(from, to), "s.toml");
    return snapshot ? "none" : app::text::describe(snapshot.error()).toStdString();
}

std::expected<SnapshotFile, app::text::Problems> loadedFrom(const QByteArray& bytes)
{
    const QTemporaryDir folder;
    QFile file(folder.filePath("s.toml"));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(bytes) == bytes.size());
    return loadSnapshot(file.fileName());
}

QStringList linesOf(const Comparison& comparison)
{
    QStringList lines;
    for (const Difference& each : comparison.differences) {
        lines << each.name() + u' ' + each.left.value_or("-") + u' ' + each.right.value_or("-");
    }
    return lines;
}

/// The file must never change: it stands for those that users keep.
TEST(SnapshotFile, FormatOneOpensForEver)
{
    const Snapshot snapshot = loadSnapshot(formatOnePath()).value().snapshot;
    QStringList settings;
    for (const DeviceSnapshot& device : snapshot.devices) {
        for (const Entry& entry : device.settings) {
            settings << QString(device.name + u'.' + entry.key + u'=' + entry.value + entry.unit);
        }
    }
    EXPECT_THAT(settings,
                ElementsAre("plasma.rs_speed=115200", "plasma.out1.du_enabled=true", "plasma.out1.imax_threshold=24.1A",
                            "plasma.out2.mode=bipulse", "heater.soft_start_time=120ms", "heater.pid.i=800",
                            "hv.ch15.current_trip=2.5e-05A", "cryo.pump7.ready_t2=17.5K"));
    EXPECT_EQ(snapshot.station, "Coater 3");
    EXPECT_EQ(snapshot.time->time_since_epoch().count(), 1'772'371'800'000);
    EXPECT_TRUE(snapshot.simulated);
    EXPECT_EQ(snapshot.devices[0].identity.at(0).value, "4711");
    EXPECT_EQ(snapshot.devices[1].unread.at(0).key, "min_pause");
    EXPECT_THAT(snapshot.problems(), ElementsAre("rf does not answer."));
    EXPECT_EQ(formatSnapshot(snapshot).section(u'\n', 3), formatOneText().section(u'\n', 3));
}

/// Nor must this one, which `snapshot` wrote of the demo station: no setting may lose its name or a value's spelling.
TEST(SnapshotFile, AWholeStationOfFormatOneOpensForEver)
{
    const auto file = loadSnapshot(sourcePath("tests/app/snapshots/data/format1_demo.toml"));
    ASSERT_TRUE(file) << app::text::describe(file.error()).toStdString();
    EXPECT_EQ(file->snapshot.devices.size(), 5U);
    EXPECT_EQ(file->snapshot.settingCount(), 369U);
    EXPECT_THAT(linesOf(compareWithFactory(file->snapshot)),
                ElementsAre("heater.phases 3 1", "heater.sensor.type pt100 none", "rf.assembly_set 2 1"));
}

TEST(SnapshotFile, ReadsAlikeHoweverItWasSaved)
{
    const Snapshot clean = loadSnapshot(formatOnePath()).value().snapshot;
    const QString windows = formatOneText().replace("\n", "\r\n");
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(windows);
        EXPECT_TRUE(loadedFrom(bytes).value().snapshot == clean);
    }
    const auto legacy = loadedFrom(formatOneText().toLatin1() + "# 10 \xB5s\n");
    EXPECT_TRUE(legacy.value().snapshot == clean);
    EXPECT_EQ(legacy->warnings.size(), 1U);
}

TEST(SnapshotFile, ReadsAlikeHoweverItWasTyped)
{
    const Snapshot clean = loadSnapshot(formatOnePath()).value().snapshot;
    for (const auto& [from, to] : std::initializer_list<std::pair<const char*, const char*>>{
             {"24.1", "\"24,1\""},
             {"24.1", "24.100000381"},
             {"= 120", "= \"0.12 s\""},
             {"= 120", "=120.0"},
             {"2.5e-05", "\"25 µA\""},
             {"du_enabled = true", "DU_Enabled = \"On\""},
             {"\"bipulse\"", "' BiPulse '"},
             {"\"thyro-p\"", "\"Thyro-P\""},
             {"pid.i", "\t\"PID.I\""},
             {"out2.mode", "[devices.plasma.settings.out2]\nmode"},
             {"[devices.hv.settings]", "[ devices.HV.Settings ]"},
             {"[devices.hv.settings]", "[Devices.hv.settings]"},
             {"snapshot_format", "# A comment\n\n  Snapshot_Format"}}) {
        ASSERT_EQ(complaintAbout(from, to), "none") << to;
        EXPECT_TRUE(edited(from, to) == clean) << to;
    }
}

TEST(SnapshotFile, EachMistakeGetsItsLineAndCause)
{
    EXPECT_THAT(complaintAbout("soft_start_time", "soft_strat_time"),
                HasSubstr("s.toml:22: thyro-p has no setting \"soft_strat_time\". Did you mean \"soft_start_time\"?"));
    EXPECT_THAT(complaintAbout("24.1", "24,1"), HasSubstr("decimal point"));
    EXPECT_THAT(complaintAbout("24.1", "\"24 V\""),
                HasSubstr("s.toml:15: out1.imax_threshold: \"V\" does not convert"));
    EXPECT_THAT(complaintAbout("24.1", "nan"), HasSubstr("is not a number"));
    EXPECT_THAT(complaintAbout("24.1", "[24.1]"), HasSubstr("must be a number"));
    EXPECT_THAT(complaintAbout("bipulse", "pulse"), HasSubstr("not one of: full, bipulse, trapez"));
    EXPECT_THAT(complaintAbout("pid.i", "Soft_Start_Time"), HasSubstr("given twice"));
    EXPECT_THAT(complaintAbout("model = \"coolvac\"", "model = 'coolvac'\nModel = 'thyro-p'"),
                HasSubstr("Model is given twice"));
    EXPECT_THAT(complaintAbout("pid.i", "setpoint"), HasSubstr("not a setting that a snapshot holds"));
    EXPECT_THAT(complaintAbout("out1.du_enabled", "out1.output_on"), HasSubstr("can only be read"));
    EXPECT_THAT(complaintAbout("thyro-p", "thyro"), HasSubstr("Did you mean \"thyro-p\"?"));
    EXPECT_THAT(complaintAbout("model = \"thyro-p\"", ""), HasSubstr("heater has no model"));
    EXPECT_THAT(complaintAbout("[devices.hv.settings]", ""), HasSubstr("belong under [devices.hv.settings]"));
    EXPECT_THAT(complaintAbout("2026-03-01T14", "yesterday"), HasSubstr("not a time"));
    EXPECT_THAT(complaintAbout("snapshot_format = 1", ""), HasSubstr("not a snapshot"));
    EXPECT_THAT(complaintAbout("snapshot_format = 1", "snapshot_format = 0"), HasSubstr("no such format"));
}

TEST(SnapshotFile, ANewerFormatAndAnOversizedFileAreRefused)
{
    EXPECT_EQ(complaintAbout("snapshot_format = 1", "snapshot_format = 2\nany new syntax"),
              "s.toml:1: This snapshot has format 2, and this version reads up to format 1. Open it with a newer "
              "Chamberlain.");
    const auto large = loadedFrom(formatOneText().toUtf8() + QByteArray(maxSnapshotBytes, '\n'));
    EXPECT_THAT(app::text::describe(large.error()).toStdString(), HasSubstr("larger than the limit of 16 MiB"));
}

TEST(SnapshotFile, TooManyDevicesOrValuesAreRefusedWithOneMessage)
{
    QString devices;
    for (std::size_t index = 0; index < maxSnapshotDevices; ++index) {
        devices += QStringLiteral("[devices.d%1]\nmodel = 'thyro-p'\n").arg(index);
    }
    EXPECT_THAT(complaintAbout("[devices.rf]", devices + "[devices.rf]"),
                testing::MatchesRegex("s.toml:[0-9]+: A snapshot holds at most 512 devices."));
    QString values;
    for (std::size_t index = 0; index < maxSnapshotEntries; ++index) {
        values += QStringLiteral("ch%1.current_trip = 0\n").arg(100 + index);
    }
    EXPECT_EQ(complaintAbout("ch15.", values + "ch15."), "s.toml:31: A snapshot holds at most 150000 values.");
}

TEST(SnapshotFile, WhatIsWrittenCanBeReadHoweverLargeTheStation)
{
    const auto stationOf = [](const QString& model, std::size_t count) {
        DeviceSnapshot device{.model = model};
        for (const QString& key : settingKeysOf(model)) {
            const devices::SignalInfo& info = *findInModel(model, key);
            const double value = !info.choices.empty() ? info.choices.front().value : info.range ? info.range->max : 0;
            device.settings.push_back(entryOf(info, devices::formatValue(info, value)));
        }
        Snapshot snapshot;
        for (std::size_t index = 0; index < count; ++index) {
            snapshot.devices.emplace_back(device).name = "d" + QString::number(index);
        }
        return snapshot;
    };
    const QTemporaryDir folder;
    const QString path = folder.filePath("s.toml");
    const Snapshot hall = stationOf("thyro-p", 80);
    ASSERT_TRUE(saveSnapshot(hall, path));
    EXPECT_EQ(loadSnapshot(path).value().snapshot.settingCount(), hall.settingCount());
    for (const QString& model : modelKeys()) {
        const Snapshot one = stationOf(model, 1);
        EXPECT_LT(one.settingCount() * maxSnapshotDevices, maxSnapshotEntries) << model.toStdString();
        EXPECT_LT(formatSnapshot(one).toUtf8().size() * qint64{maxSnapshotDevices}, maxSnapshotBytes)
            << model.toStdString();
    }
    EXPECT_THAT(saveSnapshot(stationOf("thyro-p", maxSnapshotDevices + 1), path).error().toStdString(),
                HasSubstr("too large"));
}

/// Public logs of a real supply show mode 2 and an off time of 80, which its manual rules out.
TEST(SnapshotFile, KeepsValuesThatTheManualDoesNotList)
{
    const Snapshot odd = edited("out2.mode = \"bipulse\"", "out2.mode = 2\nout2.off_time = 80");
    EXPECT_EQ(findEntry(odd.devices[0].settings, "out2.mode")->value, "2");
    EXPECT_EQ(findEntry(odd.devices[0].settings, "out2.off_time")->value, "80");
    EXPECT_TRUE(parseSnapshot(formatSnapshot(odd), "s.toml").value() == odd);
}

TEST(SnapshotFile, AnyTextOfAUserOrDeviceComesBackAsItWas)
{
    const Snapshot clean = loadSnapshot(formatOnePath()).value().snapshot;
    EXPECT_TRUE(rc::check([&](const std::string& bytes) {
        const QString words = QString::fromLatin1(bytes).replace(QChar::Nbsp, u' ') + "\nsnapshot_format = 9";
        Snapshot snapshot = clean;
        snapshot.station = snapshot.recipe = snapshot.devices[0].identity[0].value = snapshot.devices[3].problem =
            words;
        RC_ASSERT(parseSnapshot(formatSnapshot(snapshot), "s.toml").value_or(Snapshot()) == snapshot);
    }));
}

TEST(SnapshotFile, DamageGivesAProblemOrASnapshotThatCanBeSavedAgain)
{
    const QString whole = formatOneText();
    EXPECT_TRUE(rc::check([&](const std::string& bytes) {
        const auto place = *rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, whole.size()));
        const auto result =
            parseSnapshot(QString(whole).replace(place, 3, QString::fromLatin1(bytes).left(3)), "s.toml");
        const bool sound =
            result ? parseSnapshot(formatSnapshot(*result), "s.toml").has_value() : !result.error().empty();
        RC_ASSERT(sound);
    }));
}

TEST(ComparingSnapshots, NamesWhatDiffersAndWhatOnlyOneHolds)
{
    const Snapshot first = edited("problem =", "#");
    Snapshot second = first;
    second.devices[0].settings[2].value = "30";
    second.devices[1].settings.pop_back();
    second.devices.pop_back();
    const Comparison comparison = compareSnapshots(first, second);
    EXPECT_THAT(linesOf(comparison), ElementsAre("plasma.out1.imax_threshold 24.1 30", "heater.pid.i 800 -"));
    EXPECT_THAT(comparison.gaps, ElementsAre("cryo is only in the first snapshot."));
    EXPECT_THAT(linesOf(compareLive(first, second)), ElementsAre("plasma.out1.imax_threshold 24.1 30"));
    EXPECT_THAT(compareLive(first, second).warnings,
                ElementsAre("Settings of heater that the snapshot lacks, and that were not compared: 1."));
    EXPECT_TRUE(compareSnapshots(first, first).clean());
}

TEST(ComparingSnapshots, ARecipeCountsOnlyWithWhatItNames)
{
    const Snapshot whole = edited("problem =", "#");
    const Snapshot recipe = recipeOf(whole, "Arcs", {"plasma.out1", "heater.pid.i"});
    EXPECT_EQ(recipe.settingCount(), 3U);
    EXPECT_THAT(recipe.devices.at(0).identity, IsEmpty());
    EXPECT_TRUE(compareSnapshots(whole, recipe).clean());
    EXPECT_TRUE(compareSnapshots(recipe, whole).clean());
    EXPECT_THAT(compareLive(whole, recipe).warnings, IsEmpty());
}

TEST(ComparingSnapshots, WithTheFactoryValuesSaysHowManyHaveNone)
{
    const Comparison comparison = compareWithFactory(edited("problem =", "#"));
    EXPECT_THAT(linesOf(comparison), ElementsAre("cryo.pump7.ready_t2 17.5 17"));
    EXPECT_EQ(comparison.compared, 4U);
    EXPECT_THAT(comparison.warnings,
                ElementsAre("Settings without a factory value, which were not compared: plasma 3, hv 1."));
}

TEST(ComparingSnapshots, WarnsOfAnotherUnitAndComparesNoOtherModel)
{
    Snapshot live = edited("problem =", "#");
    Snapshot wanted = live;
    live.simulated = false;
    live.devices[0].identity[0].value = "815";
    wanted.devices[1].model = "seren-rf";
    wanted.devices[1].settings[0].value = "1";
    const Comparison comparison = compareLive(live, wanted);
    EXPECT_THAT(comparison.warnings,
                ElementsAre("The snapshot was taken from simulators, not from equipment.",
                            "Another unit, or other firmware: plasma.serial_number is 815, but 4711 in the snapshot."));
    EXPECT_THAT(comparison.gaps,
                ElementsAre("heater is of the model thyro-p, but the snapshot is of the model seren-rf."));
    EXPECT_THAT(comparison.differences, IsEmpty());
}

} // namespace
} // namespace tests
