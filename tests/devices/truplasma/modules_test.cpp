// Following a PLC on PROFIBUS, whichever modules it has chosen. The images are those of the manual's four examples.

#include "devices/truplasma/profibus/modules.h"
#include "tests/devices/truplasma/plasma_rig.h"
#include "tests/support/profibus/gateway_rig.h"

#include <rapidcheck/gtest.h>

#include <numeric>

namespace tests::truplasma {
namespace {

using devices::truplasma::profibus::ModuleList;
using Numbers = std::vector<std::int64_t>;

/// With these scales a count is 0.1 V, 0.01 A and 2.5 W, as in the examples.
DeviceSpec listened(const Numbers& modules = {})
{
    DeviceSpec spec = unit("plasma", 120, "30kW");
    spec.options.values.insert({{"voltage_scale", std::int64_t{6000}},
                                {"current_scale", std::int64_t{7500}},
                                {"power_scale", std::int64_t{12000}}});
    if (!modules.empty()) {
        spec.options.values.emplace("modules", modules);
    }
    return spec;
}

/// Hears master 1 and slave 120 in literal frames.
class PlcRig : public SerialRig {
public:
    explicit PlcRig(const DeviceSpec& spec)
        : SerialRig(oneLinkLayout(links::profibusLink(), {spec}, {{{"listen_only", true}}}))
    {
        setFault("plasma.silent");
        runFor(10ms);
    }

    void configure(const char* identifiers) { hear(variable(hex("F8 81 7D 3E 3E") + hex(identifiers)) + hex("E5")); }

    void exchange(const char* outputs, const char* inputs)
    {
        hear(variable(hex("78 01 7D") + hex(outputs)) + variable(hex("01 78 08") + hex(inputs)));
    }

    QString whyNot(const QString& signal) const { return view().deviceStatus(0).unavailable.at(id(signal).index); }

    void expectActual(double volts, double amperes, std::optional<double> kilowatts) const
    {
        EXPECT_NEAR(value("plasma.out1.voltage").value_or(-1), volts, 0.001);
        EXPECT_NEAR(value("plasma.out1.current").value_or(-1), amperes, 0.001);
        EXPECT_NEAR(value("plasma.out1.power").value_or(-1), kilowatts.value_or(-1), 0.001);
    }

private:
    static QByteArray variable(const QByteArray& body)
    {
        const auto length = static_cast<char>(body.size());
        const auto sum = static_cast<char>(std::accumulate(body.begin(), body.end(), 0));
        return hex("68") + length + length + hex("68") + body + sum + hex("16");
    }

    void hear(const QByteArray& bytes)
    {
        inject(bytes, 1ms);
        runFor(100ms);
    }
};

constexpr auto firstOutputs = "15F0 10E0 0CB2 0D";
constexpr auto firstInputs = "1000 0FA0 0A00 0004 0D0001";

TEST(TruPlasmaModules, TheFirstExampleIsReadByTheListOrByTheOverheardConfiguration)
{
    for (const bool overheard : {false, true}) {
        // What is overheard counts, even against a list of the same size.
        PlcRig rig(
            listened(overheard ? Numbers{1, 2, 4, 6, 12, 14, 16, 26, 20} : Numbers{6, 2, 4, 1, 16, 12, 14, 26, 20}));
        if (overheard) {
            rig.configure("82010006 82010002 82010004 82000001 42010010 4201000C 4201000E 4201001A 42020014");
        }
        rig.exchange(firstOutputs, firstInputs);
        rig.expectActual(400, 25.6, 10.24);
        EXPECT_EQ(rig.value("plasma.out1.voltage_regulator"), 1);
        EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::On);
        EXPECT_TRUE(rig.sent.empty());
    }
}

TEST(TruPlasmaModules, TheSecondExample)
{
    PlcRig rig(listened({1, 9, 16, 12, 14, 20}));
    rig.exchange("0D 01 41CC8F5C", "0CF0 0CA8 09FD 0D0002");
    rig.expectActual(324, 25.57, 8.28);
}

TEST(TruPlasmaModules, TheThirdExampleHasOnlyTheParameterModule)
{
    PlcRig rig(listened({21}));
    rig.exchange("0203 07D0", "0203 07D0");
    EXPECT_FALSE(rig.value("plasma.out1.power"));
    rig.exchange("0204 0000", "0204 11D0");
    rig.exchange("0404 0000", "0404 0622");
    rig.exchange("0104 0000", "0104 000D");
    rig.exchange("0C02 0000", "0C02 0898");
    rig.expectActual(-1, 15.7, 11.4);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);
    EXPECT_EQ(rig.value("plasma.out1.ux_threshold"), 220);

    for (int cycle = 0; cycle < 60; ++cycle) {
        rig.exchange("0404 0000", "0404 0622");
    }
    rig.expectActual(-1, 15.7, std::nullopt);
    EXPECT_EQ(rig.whyNot("plasma.out1.power"), "The other master does not read this value.");
}

TEST(TruPlasmaModules, InTheFourthExampleTheEchoShowsWhereTheParameterModulesInputsAre)
{
    for (const char* inputs : {"0FA0 0A00 0D0001 0204 11D0", "0204 11D0 0FA0 0A00 0D0001"}) {
        PlcRig rig(listened({6, 29, 21, 12, 14, 20}));
        rig.exchange("15F0 0CB2 0404 0000", inputs);
        rig.expectActual(-1, -1, std::nullopt);
        rig.exchange("15F0 0CB2 0204 0000", inputs);
        rig.expectActual(400, 25.6, 11.4);
    }
}

TEST(TruPlasmaModules, ImagesOfOurOwnSizeAreNotTakenForOurModules)
{
    PlcRig rig(listened());
    rig.exchange("15F0 10E0 0CB2 0D 000000000000", "1000 0FA0 0A00 0D0001 000000000000");
    rig.expectActual(-1, -1, std::nullopt);
    EXPECT_EQ(rig.alarms(), "plasma: The order of the modules of plasma is not known, so no value is shown.");
}

TEST(TruPlasmaModules, AListOfAnotherSizeShowsNoValue)
{
    PlcRig rig(listened({1, 9, 16, 12, 14, 20}));
    rig.exchange(firstOutputs, firstInputs);
    rig.expectActual(-1, -1, std::nullopt);
    EXPECT_THAT(rig.alarms(), HasSubstr("7 bytes of outputs and 11 of inputs, but its modules have 6 and 9"));
}

TEST(TruPlasmaModules, AValueWithoutItsScaleOrByteOrderSaysWhatIsMissing)
{
    DeviceSpec spec = listened({1, 13, 14, 20});
    spec.options.values.erase("current_scale");
    PlcRig rig(spec);
    rig.exchange("0D", "44160000 0A00 0D0001");
    EXPECT_TRUE(rig.whyNot("plasma.out1.voltage").contains("float_order"));
    EXPECT_TRUE(rig.whyNot("plasma.out1.current").contains("current_scale"));

    spec.options.values.emplace("float_order", QString("abcd"));
    PlcRig told(spec);
    told.exchange("0D", "44160000 0A00 0D0001");
    told.expectActual(600, -1, std::nullopt);
}

TEST(TruPlasmaModules, ReadOnlyFollowsThePlcsModulesThroughAGateway)
{
    DeviceSpec spec = listened({6, 2, 4, 1, 16, 12, 14, 26, 20});
    spec.address = 1;
    spec.readOnly = true;
    spec.options.values["power_scale"] = std::int64_t{10000};
    spec.options.values.insert({{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{100}}});
    SerialRig rig(gatewayLayout({spec}));
    rig.setFault("plasma.plc");
    rig.runFor(5s);
    EXPECT_NEAR(rig.value("plasma.out1.power").value_or(0), 4, 0.05);
}

TEST(TruPlasmaModules, BesideAPlcAGatewayWithoutAListShowsNoValue)
{
    for (const bool readOnly : {true, false}) {
        DeviceSpec spec = listened();
        spec.address = 1;
        spec.readOnly = readOnly;
        spec.options.values.insert({{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{100}}});
        SerialRig rig(gatewayLayout({spec}));
        rig.unplug();
        rig.setFault("plasma.plc");
        for (int step = 0; step < 50; ++step) {
            rig.runFor(100ms);
        }
        rig.plug();
        rig.runFor(5s);
        EXPECT_FALSE(rig.read("plasma.out1.power"));
        EXPECT_FALSE(rig.read("plasma.out1.output_on"));
        EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::Unknown);
        EXPECT_THAT(rig.alarms(), HasSubstr("The order of the modules of plasma is not known"));
    }
}

TEST(TruPlasmaModules, AGatewayThatHasAnsweredThroughOurModulesIsStillReadWhenAPlcComes)
{
    DeviceSpec spec = listened();
    spec.address = 1;
    spec.options.values.insert({{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{100}}});
    SerialRig rig(gatewayLayout({spec}));
    rig.runFor(5s);
    rig.setFault("plasma.plc");
    rig.runFor(10s);
    EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::On);
}

TEST(TruPlasmaModules, CheckNamesWhatIsWrongWithAList)
{
    const auto problem = [](const Numbers& modules, bool listens) {
        const StationLayout layout =
            oneLinkLayout(links::profibusLink(), {listened(modules)}, {{{"listen_only", listens}}});
        return devices::truplasma::model()
            .check(layout.devices[0].config, layout.links[0])
            .value_or(ConfigProblem())
            .text.toStdString();
    };
    EXPECT_EQ(problem({21}, true), "");
    EXPECT_EQ(problem({1, 2, 4, 6, 12, 14, 16, 20, 22}, false), "");
    EXPECT_THAT(problem({21}, false), HasSubstr("listen_only"));
    EXPECT_THAT(problem({12, 50}, true), HasSubstr("module 50"));
    EXPECT_THAT(problem({1, 2}, true), HasSubstr("None of these modules has inputs"));
}

RC_GTEST_PROP(TruPlasmaModules, AnyConfigurationHasTheSizesThatTheBusGivesIt, (const std::vector<char>& bytes))
{
    const links::profibus::Slave slave{.configuration = QByteArray(bytes.data(), std::ssize(bytes))};
    if (const auto list = ModuleList::fromConfiguration(slave.configuration)) {
        RC_ASSERT(list->outputSize() == slave.outputSize());
        RC_ASSERT(list->inputSize() == slave.inputSize());
        for (const auto& reading : list->readingsIn(QByteArray(list->inputSize(), 1), 0)) {
            RC_ASSERT(reading.value.size() == 2 || reading.value.size() == 4);
        }
    }
}

} // namespace
} // namespace tests::truplasma
