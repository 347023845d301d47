#include "app/service/examples.h"
#include "app/service/sequence_runner.h"
#include "app/station/station_file.h"
#include "devices/core/model.h"
#include "tests/paths.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/devices/serial_rig.h"

#include <gmock/gmock.h>

namespace {

using namespace app::service;
using namespace devices;

/// Stands to a rig as a Station does to its links: batches arrive between the link's turns, not within them.
class RigStation final : public StationView {
public:
    explicit RigStation(tests::LinkRig& rig) : StationView(rig.layout, rig.clock), m_rig(rig)
    {
        connect(&rig.view(), &StationView::updated, this, [this](const Batch& batch) { m_inbox.push_back(batch); });
    }

    void collect()
    {
        for (const Batch& batch : std::exchange(m_inbox, {})) {
            apply(batch);
        }
    }

private:
    void dispatch(RequestId id, const Request& request) override
    {
        EXPECT_EQ(m_rig.start(request.device, request.action), id);
    }

    tests::LinkRig& m_rig;
    std::vector<Batch> m_inbox;
};

/// One device of the demo station with its simulator, on the manual clock, and under another name.
class Examples : public testing::Test {
protected:
    void connectDevice(const QString& name)
    {
        const StationLayout demo = app::loadStationFile(tests::sourcePath("resources/demo.toml")).value().layout;
        DeviceConfig config = demo.devices[demo.findDevice(name).value()].config;
        StationLayout layout{.links = {demo.links[config.link]}};
        config.name = "unit";
        config.link = 0;
        layout.addDevice(config);
        if (name == "hv" || name == "rf") {
            rig = std::make_unique<tests::CanRig>(layout);
        } else {
            rig = std::make_unique<tests::SerialRig>(layout);
        }
        rig->keepSamples = false;
    }

    void setFault(const QString& name, bool active = true)
    {
        if (auto* serial = dynamic_cast<tests::SerialRig*>(rig.get())) {
            serial->setFault("unit." + name, active);
        } else {
            dynamic_cast<tests::CanRig&>(*rig).setFault("unit." + name, active);
        }
    }

    std::string textOf(const QString& file) const
    {
        const std::vector<Example> examples = examplesFor(rig->layout);
        return std::ranges::find(examples, file, &Example::fileName)->text.toStdString();
    }

    /// The verdict, and any problems. `atNote` is called at the first `note`.
    std::string run(const std::string& text, const std::function<void()>& atNote = {})
    {
        auto sequence = parseSequence(QString::fromStdString(text), "s", rig->layout);
        if (!sequence) {
            return app::text::describe(sequence.error()).toStdString();
        }
        RigStation station(*rig);
        SequenceRunner runner(station, *sequence);
        bool finished = false;
        QObject::connect(&runner, &SequenceRunner::finished, [&finished] { finished = true; });
        QObject::connect(&runner, &SequenceRunner::asked, [&runner] { runner.answer(Answer::Yes); });
        bool noted = false;
        QObject::connect(&runner, &SequenceRunner::stepStarted, [&noted](const Step& step) {
            noted = noted || std::holds_alternative<Note>(step.instruction);
        });
        runner.start();
        const auto turn = [&] {
            station.collect();
            runner.proceed();
            return finished;
        };
        if (atNote) {
            EXPECT_TRUE(rig->runUntil([&] { return turn() || noted; }, 20min));
            atNote();
        }
        EXPECT_TRUE(rig->runUntil(turn, 20min));
        rig->runFor(3s);
        return QString(verdictKey(runner.record().verdict) + ' ' + app::text::describe(runner.record().problems))
            .trimmed()
            .toStdString();
    }

    std::unique_ptr<tests::LinkRig> rig;
};

TEST_F(Examples, OnlyWhatADeviceStoresCountsAsWear)
{
    struct Loop {
        const char* device;
        const char* step;
        bool wears;
    };
    for (const auto& [device, step, wears] :
         {Loop{"plasma", "set unit.out1.burst_count 10", true}, Loop{"heater", "do unit.save", true},
          Loop{"heater", "set unit.reignitions true", false}, Loop{"hv", "do unit.save", true},
          Loop{"hv", "set unit.averaging true", false}, Loop{"rf", "set unit.pulse_duty 50", false}}) {
        connectDevice(device);
        const auto sequence = parseSequence(QString("take unit\nrepeat 2000\n%1\nend").arg(step), "s", rig->layout);
        const QString said = app::text::describe(sequence ? sequence->warnings : sequence.error());
        EXPECT_EQ(sequence.has_value(), !wears) << step << said.toStdString();
        EXPECT_EQ(said.contains(u"EEPROM"), wears) << step << said.toStdString();
    }
}

TEST_F(Examples, OnlyAFlagThatTellsOfATripExcusesOne)
{
    for (const auto& [condition, verdict] :
         {std::pair("interlock_ok == false", "passed"), std::pair("interlock_open == true", "passed"),
          std::pair("pulse_enabled == false", "failed s:6: unit went off")}) {
        connectDevice("rf");
        const std::string steps = "take unit\nset unit.power_setpoint 100\ndo unit.on\nwait 5s\nnote Now\nwait 1min\n";
        EXPECT_THAT(run(steps + "expect unit." + condition, [this] { setFault("interlock_open"); }),
                    testing::StartsWith(verdict))
            << condition;
    }
}

struct Acceptance {
    const char* device;
    const char* file;
    const char* output;
    const char* fault;
};

class Families : public Examples, public testing::WithParamInterface<Acceptance> {};

TEST_P(Families, ASoundDevicePassesAndIsLeftSafe)
{
    connectDevice(GetParam().device);
    EXPECT_EQ(run(textOf(GetParam().file)), "passed");
    EXPECT_THAT(rig->view().controlledParts(), testing::IsEmpty());
    EXPECT_EQ(rig->value(GetParam().output), GetParam().device == QString("cryo") ? 1 : 0);
}

TEST_P(Families, AFaultyDeviceFails)
{
    connectDevice(GetParam().device);
    setFault(GetParam().fault);
    EXPECT_THAT(run(textOf(GetParam().file)), testing::StartsWith("failed s:"));
    EXPECT_THAT(rig->view().controlledParts(), testing::IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(
    Acceptance, Families,
    testing::Values(Acceptance{"plasma", "acceptance_truplasma.seq", "unit.out1.output_on", "out1.no_load"},
                    Acceptance{"rf", "acceptance_seren.seq", "unit.output_on", "no_plasma"},
                    Acceptance{"heater", "acceptance_thyro_p.seq", "unit.output_on", "load_broken"},
                    Acceptance{"hv", "acceptance_iseg.seq", "unit.ch0.output_on", "ch0.short_circuit"},
                    Acceptance{"cryo", "acceptance_coolvac.seq", "unit.pump1.output_on", "pump1.sensor_open"}),
    [](const auto& test) { return std::string(test.param.device); });

struct Trip {
    const char* device;
    const char* steps;
    const char* fault;
};

class Outputs : public Examples, public testing::WithParamInterface<Trip> {};

TEST_P(Outputs, ATripFailsTheRun)
{
    connectDevice(GetParam().device);
    EXPECT_THAT(
        run(std::string(GetParam().steps) + "wait 10s\nnote Now\nwait 1min", [this] { setFault(GetParam().fault); }),
        testing::HasSubstr("went off by itself"));
}

TEST_P(Outputs, ARunSwitchesOffOnceItsDeviceAnswersAgain)
{
    connectDevice(GetParam().device);
    const auto outage = [this] {
        setFault("silent");
        rig->runFor(6s);
        setFault("silent", false);
    };
    EXPECT_THAT(
        run(std::string(GetParam().steps) + "wait 10s\nnote Now\nwait 1min", outage),
        testing::AllOf(testing::ContainsRegex("was lost. (unit does not answer|The unit has not answered for 2 s)"),
                       testing::Not(testing::HasSubstr("Check the state"))));
    rig->runFor(10s);
    EXPECT_EQ(rig->view().output({}).state, OutputState::Off);
}

INSTANTIATE_TEST_SUITE_P(
    Running, Outputs,
    testing::Values(Trip{"plasma",
                         "take unit.out1\nset unit.out1.voltage_setpoint 600\nset unit.out1.current_setpoint 20\n"
                         "set unit.out1.power_setpoint 4.5\ndo unit.out1.on\n",
                         "interlock_open"},
                    Trip{"rf", "take unit\nset unit.power_setpoint 100\ndo unit.on\n", "interlock_open"},
                    Trip{"heater", "take unit\nset unit.setpoint 40\ndo unit.on\n", "short_circuit"},
                    Trip{"hv", "take unit.ch0\nset unit.ch0.voltage_setpoint 50\ndo unit.ch0.on\n",
                         "safety_loop_open"}),
    [](const auto& test) { return std::string(test.param.device); });

TEST_F(Examples, ASerenThatCannotSayWhetherItWillResumeHasTrippedAllTheSame)
{
    connectDevice("rf");
    setFault("assembly_set_1");
    EXPECT_THAT(run("take unit\nset unit.power_setpoint 100\ndo unit.on\nwait 5s\nnote Now\nwait 1min",
                    [this] { setFault("interlock_open"); }),
                testing::HasSubstr("went off by itself"));
}

TEST_F(Examples, AShortedChannelThatStaysEnabledHasTrippedAllTheSame)
{
    connectDevice("hv");
    EXPECT_THAT(run("take unit.ch0\nset unit.ch0.voltage_setpoint 50\ndo unit.ch0.on\nwait 5s\nnote Now\nwait 1min",
                    [this] { setFault("ch0.short_circuit"); }),
                testing::HasSubstr("unit.ch0 has tripped."));
}

TEST_F(Examples, AWarmCryopumpCoolsDownAndPasses)
{
    connectDevice("cryo");
    const QString forSecondPump = QString::fromStdString(textOf("acceptance_coolvac.seq")).replace("pump1", "pump2");
    EXPECT_EQ(run("expect unit.pump2.t2 > 250 K\n" + forSecondPump.toStdString()), "passed");
}

TEST_F(Examples, EachSupplyTakesTheValuesOfARampThatDividesBadly)
{
    for (const auto& [device, text] : std::vector<std::pair<QString, std::string>>{
             {"rf", "take unit\nramp unit.power_setpoint from 50 to 57 over 2.9s"},
             {"plasma", "take unit.out1\nramp unit.out1.power_setpoint from 1 to 2 over 2.9s"},
             {"heater",
              "take unit\nramp unit.setpoint from 0 to 7 over 2.9s\nramp unit.soft_start_time to 200 over 2.9s"},
             {"hv", "take unit.ch0\nramp unit.ch0.voltage_setpoint to 7 over 2.9s"}}) {
        connectDevice(device);
        EXPECT_EQ(run(text), "passed") << text;
    }
}

TEST_F(Examples, TheShortOnesPassToo)
{
    for (const char* file : {"burn_in.seq", "health_check.seq", "power_steps.seq"}) {
        connectDevice("plasma");
        EXPECT_EQ(run(textOf(file)), "passed") << file;
    }
}

TEST_F(Examples, OnlyNamesAreFittedToTheStation)
{
    connectDevice("heater");
    EXPECT_THAT(textOf("acceptance_thyro_p.seq"),
                testing::AllOf(testing::HasSubstr("\ntake unit\n"), testing::HasSubstr("ask Is the heater connected")));
    EXPECT_EQ(std::ranges::count(examplesFor(rig->layout), true, &Example::fitted), 1);
}

} // namespace
