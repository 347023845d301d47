#include "app/editing/additions.h"
#include "app/station/catalogue.h"
#include "tests/printers.h"

#include <gmock/gmock.h>

namespace {

using namespace app::editing;
using testing::HasSubstr;

constexpr const char* keptStation = R"(# Hall 2
name = "Coater"

[links.heat]   # the blue adapter
kind = "modbus-rtu"
port = '/rig/ttyUSB1'
baud = 19_200  # DIP 2 closed

# Replaced in May
[devices.heater]
model = "Thyro-P"
link = "HEAT"
address = 0x11

[history]
max_age = "90d"

[alarms.hot]
signal = "heater.temperature"
above = 70
)";

const Place heatLink = Place::link("heat");
const Place heaterDevice = Place::device("heater");

template <typename Entry>
const Entry& byKey(const std::vector<const Entry*>& entries, const QString& key)
{
    return **std::ranges::find(entries, key, &Entry::key);
}

/// "heater.address: ...", a line each.
std::string problemsOf(const StationDraft& draft)
{
    QString text;
    for (const FieldProblem& problem : draft.problems()) {
        text += (problem.place.section == Place::Section::Text ? "text" : problem.place.name) + u'.' + problem.key +
                ": " + problem.text + u'\n';
    }
    return text.toStdString();
}

std::string keptWith(const QString& before, const QString& after)
{
    return QString(keptStation).replace(before, after).toStdString();
}

TEST(StationDraft, AnEditChangesOneValueAndNothingElse)
{
    StationDraft draft(keptStation);
    EXPECT_EQ(problemsOf(draft), "");
    for (const char* typed : {"", "3", "38", "384", "3840", "38400"}) {
        draft.enter(heatLink, "baud", typed);
    }
    draft.enter(heaterDevice, "address", " 17 ");
    EXPECT_EQ(draft.text().toStdString(), keptWith("19_200", "38400"));
}

TEST(StationDraft, WhatAFieldCannotHoldIsAProblemOfThatFieldUntilItIsMended)
{
    StationDraft draft(keptStation);
    draft.enter(heaterDevice, "address", "30");
    draft.enter(heaterDevice, "address", "300");
    draft.enter(heatLink, "timeout", "soon");
    EXPECT_THAT(problemsOf(draft),
                testing::AllOf(HasSubstr("heater.address: address cannot be 300. Choose from 1 to 247."),
                               HasSubstr("heat.timeout: ")));
    EXPECT_EQ(draft.typed(heaterDevice, "address"), "300");
    EXPECT_EQ(draft.text(), keptStation);
    EXPECT_FALSE(draft.layoutOf("heat"));

    draft.enter(heaterDevice, "address", "17");
    draft.enter(heatLink, "timeout", "0,2 s");
    EXPECT_EQ(problemsOf(draft), "");
    EXPECT_THAT(draft.text().toStdString(), HasSubstr("# DIP 2 closed\ntimeout = \"200ms\"\n"));
    draft.enter(heaterDevice, "label", QString(5000, u'x'));
    EXPECT_THAT(problemsOf(draft), HasSubstr("heater.label: "));
}

TEST(StationDraft, TheReadersProblemsAreTracedToTheirFields)
{
    const auto with = [](const QString& before, const QString& after) {
        return problemsOf(StationDraft(QString(keptStation).replace(before, after)));
    };
    EXPECT_THAT(with("baud =", "buad ="), testing::StartsWith("heat.buad: Unknown key"));
    EXPECT_THAT(with("port = '/rig/ttyUSB1'", ""), testing::StartsWith("heat.port: Choose a port"));
    EXPECT_THAT(with("modbus-rtu", "serial"), testing::StartsWith("heater.link: A thyro-p cannot be on heat"));
    EXPECT_THAT(with("90d", "soon"), testing::StartsWith("text.: "));
    EXPECT_THAT(with("\"Coater\"", "Coater"), testing::StartsWith("text.: "));
    EXPECT_THAT(problemsOf(StationDraft()), HasSubstr("no device yet"));
    EXPECT_THAT(problemsOf(StationDraft("[links]\na = { kind = 'can', port = 'slcan:/rig', bitrate = 3 }\n")),
                testing::StartsWith("a.bitrate: "));
}

TEST(StationDraft, AKeyThatDoesNotBelongHasAFieldThatRemovesIt)
{
    StationDraft draft(QString(keptStation).replace("address = 0x11", "adress = 17"));
    EXPECT_EQ(draft.fields(heaterDevice).back().option.key, "adress");
    draft.enter(heaterDevice, "adress", "");
    EXPECT_EQ(problemsOf(draft), "");
}

TEST(StationDraft, ANewNameIsFollowedByWhatRefersToIt)
{
    StationDraft draft(keptStation);
    EXPECT_EQ(draft.enter(heatLink, StationDraft::ownName, "bus"), Place::link("bus"));
    EXPECT_EQ(draft.enter(heaterDevice, StationDraft::ownName, "oven"), Place::device("oven"));
    EXPECT_EQ(
        draft.text().toStdString(),
        QString(keptStation).replace("heater", "oven").replace(".heat]", ".bus]").replace("HEAT", "bus").toStdString());

    const Place second = addDevice(draft, byKey(app::deviceModels(), "thyro-p"), "bus");
    for (const char* name : {"OVEN", "a.b", ""}) {
        EXPECT_EQ(draft.enter(second, StationDraft::ownName, name), second);
        EXPECT_THAT(problemsOf(draft), HasSubstr("thyro.[name]: "));
    }
}

TEST(StationDraft, ALinkTakesItsDevicesAndTheirAlarmsAlong)
{
    StationDraft draft(keptStation);
    draft.enter(heaterDevice, "address", "x");
    draft.remove(heatLink);
    EXPECT_EQ(draft.text().toStdString(), "# Hall 2\nname = \"Coater\"\n\n[history]\nmax_age = \"90d\"\n");
    EXPECT_EQ(draft.problems().size(), 1U);
}

TEST(StationDraft, EveryModelIsAddedWithItsFactorySettingsOnEveryKindOfLink)
{
    for (const devices::DeviceModel* model : app::deviceModels()) {
        for (const devices::Attachment& attachment : model->attachments()) {
            SCOPED_TRACE((model->key() + " on " + attachment.linkKind).toStdString());
            EXPECT_GT(attachment.wiring.size(), 100);
            StationDraft draft;
            const devices::LinkKind& kind = byKey(app::linkKinds(), attachment.linkKind);
            const Place link = addLink(draft, kind);
            const Place device = addDevice(draft, *model, link.name);
            EXPECT_THAT(problemsOf(draft), testing::StartsWith(link.name.toStdString() + ".port: "));
            const auto medium = kind.scanner()->medium();
            using enum devices::LinkScanner::Medium;
            draft.enter(link, "port", medium == Can ? "slcan:/rig" : medium == Serial ? "/rig" : "tcp://127.0.0.1:502");
            if (medium == Network && model->key() != u"thyro-p") {
                EXPECT_THAT(problemsOf(draft), HasSubstr(".link: "));
                draft.enter(device, "input_register", "0");
                draft.enter(device, "output_register", "0");
            }
            EXPECT_EQ(problemsOf(draft), "");
            EXPECT_EQ(draft.typed(device, "address").toInt(), attachment.factoryAddress);
            for (const auto& [key, value] : attachment.factorySettings.values) {
                EXPECT_EQ(draft.typed(link, key), typedForm(value));
            }
        }
    }
}

TEST(StationDraft, ALinkCanBeTestedWhateverIsWrongElsewhere)
{
    StationDraft draft(QString(keptStation).replace("90d", "soon"));
    const Place other = addLink(draft, byKey(app::linkKinds(), "can"));
    EXPECT_THAT(draft.layoutOf(other.name).error().toStdString(), HasSubstr("no device"));
    const auto layout = draft.layoutOf("heat");
    ASSERT_TRUE(layout);
    ASSERT_EQ(layout->devices.size(), 1U);
    EXPECT_EQ(layout->devices[0].config.address, 17);
    EXPECT_EQ(layout->links.at(0).options.get<std::int64_t>("baud"), 19200);
}

TEST(StationDraft, AFindingMendsTheDeviceThatWasNotFoundOrBecomesANewOne)
{
    StationDraft draft(keptStation);
    const devices::Options line{{{"baud", std::int64_t{9600}}, {"parity", QString("odd")}}};
    const devices::DeviceModel* model = &byKey(app::deviceModels(), "thyro-p");
    const std::vector<devices::Finding> findings{{.model = model, .address = 4, .linkOptions = line},
                                                 {.model = model, .address = 5, .linkOptions = line}};
    EXPECT_EQ(matchOf(draft, "heat", findings, 0).device, "heater");
    EXPECT_FALSE(matchOf(draft, "heat", findings, 0).atAddress);
    takeFinding(draft, "heat", findings, 0, "heater");
    EXPECT_TRUE(matchOf(draft, "heat", findings, 0).upToDate);
    EXPECT_EQ(matchOf(draft, "heat", findings, 1).device, "");
    takeFinding(draft, "heat", findings, 1);
    EXPECT_EQ(draft.text().toStdString(), QString(keptStation)
                                                  .replace("19_200", "9600")
                                                  .replace("closed\n", "closed\nparity = \"odd\"\n")
                                                  .replace("0x11", "4")
                                                  .toStdString() +
                                              "\n[devices.thyro]\nmodel = \"thyro-p\"\nlink = \"heat\"\naddress = 5\n");
}

TEST(StationDraft, AScanKeepsTheAdaptersSettingsAndVariesTheLines)
{
    StationDraft draft(keptStation);
    draft.enter(heatLink, "rts", "false");
    EXPECT_EQ(scanOrderFor(draft, "heat", false)->link.options.values,
              (std::map<QString, devices::OptionValue>{{"rts", false}}));
    EXPECT_EQ(scanOrderFor(draft, "heat", true)->link.options.find<std::int64_t>("baud"), 19200);
    draft.enter(heatLink, "kind", "profibus");
    draft.enter(heatLink, "listen_only", "true");
    EXPECT_THAT(scanOrderFor(draft, "heat", false).error().toStdString(), HasSubstr("listen only"));
}

} // namespace
