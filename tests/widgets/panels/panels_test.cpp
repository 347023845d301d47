#include "tests/support/widgets/user.h"
#include "widgets/controls/bar_chart.h"
#include "widgets/controls/editors.h"
#include "widgets/panels/generic_panel.h"
#include "widgets/panels/overview.h"
#include "widgets/panels/panel_catalogue.h"
#include "widgets/panels/truplasma/blink_note.h"
#include "widgets/panels/truplasma/panel.h"
#include "widgets/panels/truplasma/waveform_view.h"

#include <QApplication>
#include <QTest>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets;
using namespace widgets::panels;
using testing::HasSubstr;

void visitEveryTab(QWidget* root)
{
    if (auto* tabs = qobject_cast<QTabWidget*>(root) != nullptr ? qobject_cast<QTabWidget*>(root)
                                                                : root->findChild<QTabWidget*>()) {
        for (int index = 0; index < tabs->count(); ++index) {
            tabs->setCurrentIndex(index);
            visitEveryTab(tabs->currentWidget());
        }
    }
}

/// The signals and commands of the station that the panel has no widget for.
std::string unreachedIn(QWidget* panel, const StationLayout& layout)
{
    visitEveryTab(panel);
    QStringList names;
    for (const SignalId id : layout.allSignals()) {
        names << layout.nameOf(id);
    }
    for (std::size_t index = 0; index < layout.devices[0].description.commands.size(); ++index) {
        names << layout.nameOf(CommandId{0, index});
    }
    names.removeIf([panel](const QString& name) { return panel->findChild<QWidget*>(name) != nullptr; });
    return names.join(u' ').toStdString();
}

StationLayout rackOfFourChannels()
{
    DeviceDescription rack{.pages = {{"main", "Main"}}, .groups = {{"values", "Values", "main"}}};
    rack.signalTable.push_back({.key = "stray", .label = "In no group"});
    rack.commands.push_back({.key = "save", .label = "Save", .needsControl = false});
    for (std::size_t part = 0; part < 4; ++part) {
        rack.parts.push_back({QStringLiteral("ch%1").arg(part), QStringLiteral("Channel %1").arg(part)});
        rack.signalTable.push_back(
            {.key = rack.keyIn(part, u"voltage"), .label = "Voltage", .part = part, .group = "values"});
        rack.signalTable.push_back({.key = rack.keyIn(part, u"output_on"), .type = ValueType::Flag, .part = part});
        rack.headline.push_back(rack.keyIn(part, u"voltage"));
        rack.commands.push_back(
            {.key = rack.keyIn(part, u"on"), .label = "On", .kind = CommandKind::SwitchOn, .part = part});
    }
    return layoutOf("rack", "Rack", rack);
}

/// As another interface would describe the unit: much is absent, and something is added.
StationLayout otherInterface()
{
    StationLayout layout = truPlasmaLayout();
    DeviceDescription& unit = layout.devices[0].description;
    std::erase_if(unit.signalTable, [](const SignalInfo& info) {
        return info.key.contains(QRegularExpression("blink|arcs_du|regulator|alarm_text|off_time|current_setpoint"));
    });
    std::erase_if(unit.commands, [](const CommandInfo& info) { return info.key.endsWith(u"reset_counters"); });
    unit.signalTable.push_back({.key = "out1.extra", .label = "Extra", .part = 0, .group = "actual"});
    unit.commands.push_back({.key = "restart", .label = "Restart"});
    return layout;
}

class Panels : public WidgetTest {
protected:
    QWidget* showTruPlasma() { return show(panels::truplasma::makePanel({context})); }

    void setBoth(const QString& key, double value)
    {
        station.set("plasma.out1." + key, value);
        station.set("plasma.out2." + key, value);
    }
};

TEST_F(Panels, EverySignalAndCommandOfAnyDescriptionHasAWidget)
{
    const auto check = [](const StationLayout& layout, QWidget* (*make)(const Scope&)) {
        FakeStation other(layout);
        PanelContext otherContext(other);
        const std::unique_ptr<QWidget> panel(make({otherContext}));
        panel->show();
        return unreachedIn(panel.get(), layout);
    };
    EXPECT_EQ(check(truPlasmaLayout(), panels::truplasma::makePanel), "");
    EXPECT_EQ(check(truPlasmaLayout("30kW"), panels::truplasma::makePanel), "");
    EXPECT_EQ(check(otherInterface(), panels::truplasma::makePanel), "");
    EXPECT_EQ(check(truPlasmaLayout(), makeGenericPanel), "");
    EXPECT_EQ(check(rackOfFourChannels(), panels::makePanel), "");
}

TEST_F(Panels, LookingAtEveryTabWritesNothing)
{
    context.setAccessLevel(AccessLevel::Oem);
    station.setControl("plasma.out1", Control::Held);
    visitEveryTab(showTruPlasma());
    for (const SignalId id : station.layout().allSignals()) {
        station.set(station.layout().nameOf(id), 1);
    }
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Panels, ShowingATabReadsItsUnreadSettingsOnce)
{
    station.set("plasma.out1.du_threshold", 20);
    QWidget* panel = showTruPlasma();
    EXPECT_FALSE(station.reads.contains("plasma.out2.du_threshold"));
    chooseTab(panel, "Arc Management");
    chooseTab(panel, "Operation");
    chooseTab(panel, "Arc Management");
    EXPECT_EQ(station.reads.count("plasma.out2.du_threshold"), 1);
    EXPECT_FALSE(station.reads.contains("plasma.out1.du_threshold"));
    EXPECT_FALSE(station.reads.contains("plasma.rs_speed"));
}

TEST_F(Panels, ThePanelOfOneOutputShowsNothingOfTheOther)
{
    QWidget* panel = show(panels::truplasma::makePanel({context, 0, 1}));
    const std::string unreached = unreachedIn(panel, station.layout());
    EXPECT_THAT(unreached, testing::Not(HasSubstr("plasma.out2")));
    EXPECT_THAT(unreached, testing::Not(HasSubstr("rs_speed")));
    EXPECT_TRUE(panel->findChildren<QWidget*>(QRegularExpression("^plasma\\.out1")).isEmpty());
}

TEST_F(Panels, TheRatingFollowsTheBlink)
{
    QWidget* panel = showTruPlasma();
    EXPECT_THAT(textOf(panel), HasSubstr("Rated 47 A, 10 kW without blink"));
    setBoth("blink_internal", 1);
    setBoth("blink_on_time", 4);
    setBoth("blink_off_time", 6);
    EXPECT_THAT(textOf(panel), HasSubstr("Rated 50 A, 20 kW with this blink"));
}

TEST_F(Panels, ArcCountersAreAlsoBars)
{
    QWidget* panel = showTruPlasma();
    chooseTab(panel, "Arc Management");
    station.set("plasma.out2.arcs_du", 17);
    EXPECT_TRUE(QTest::qWaitFor([panel] { return shown<BarChart>(panel)->barHeight(1, 2) == 17; }, 30000));
    EXPECT_EQ(shown<BarChart>(panel)->barHeight(0, 2), 0);
}

TEST_F(Panels, BlinkTimesAreCheckedWhileTheyAreTyped)
{
    context.setAccessLevel(AccessLevel::Setup);
    setBoth("blink_mode", 0);
    setBoth("blink_on_time_setpoint", 4);
    setBoth("blink_off_time_setpoint", 6);
    QWidget* panel = showTruPlasma();
    chooseTab(panel, "Configuration");
    const auto* note = shown<panels::truplasma::BlinkNote>(panel);
    EXPECT_EQ(note->state().tone, Tone::Live);
    auto* field = shown<QLineEdit>(panel, "plasma.out1.blink_on_time_setpoint");
    typeInto(field, "6");
    EXPECT_EQ(note->state().tone, Tone::Warning);
    EXPECT_THAT(note->state().text.toStdString(), HasSubstr("output 1 (6 ms)"));
    QTest::keyClick(field, Qt::Key_Escape);
    EXPECT_EQ(note->state().tone, Tone::Live);
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Panels, TheWaveformFollowsTheSettingsAndWhatIsTyped)
{
    context.setAccessLevel(AccessLevel::Setup);
    QWidget* panel = showTruPlasma();
    chooseTab(panel, "Configuration");
    const auto* view = shown<panels::truplasma::WaveformView>(panel, "plasma.out1:waveform");
    EXPECT_FALSE(view->waveform());
    setBoth("mode", 4);
    setBoth("frequency_setpoint", 20);
    setBoth("duty_setpoint", 30);
    setBoth("blink_mode", 1);
    setBoth("blink_on_time_setpoint", 4);
    setBoth("blink_off_time_setpoint", 6);
    EXPECT_EQ(view->waveform().value().pulseA, 15);
    EXPECT_EQ(view->blinkCaption(), "4 ms on, 6 off");
    typeInto(shown<QLineEdit>(panel, "plasma.out1.frequency_setpoint"), "10");
    EXPECT_EQ(view->waveform().value().period, 100);
    setBoth("mode", 2);
    EXPECT_FALSE(view->waveform());
}

TEST(Waveform, PulsesShareWhatThePausesLeave)
{
    using namespace panels::truplasma;
    EXPECT_EQ(computeWaveform({PulseMode::BiPulse, 20, 25, 10}).value().outline,
              QPolygonF({{0, 0}, {0, 1}, {10, 1}, {10, 0}, {15, 0}, {15, -1}, {45, -1}, {45, 0}, {50, 0}}));
    EXPECT_EQ(computeWaveform({PulseMode::Trapez, 20, 25, 10}).value().outline.at(1), QPointF(2, 1));
    EXPECT_EQ(computeWaveform({PulseMode::Full, 20, 25, 80}).value().pulseB, 37.5);
    EXPECT_FALSE(computeWaveform({PulseMode::BiPulse, 20, 25, 80}));
    EXPECT_FALSE(computeWaveform({PulseMode::Full, 0, 25, 0}));
}

TEST_F(Panels, TheOverviewLeavesOutAChannelThatIsNotFitted)
{
    FakeStation rack(rackOfFourChannels());
    PanelContext rackContext(rack);
    Overview overview(rackContext);
    overview.show();
    EXPECT_THAT(textOf(&overview), HasSubstr("Channel 3"));
    rack.setQuality("rack.ch3.output_on", Quality::NotFitted);
    EXPECT_THAT(textOf(&overview), testing::AllOf(HasSubstr("Channel 2"), testing::Not(HasSubstr("Channel 3"))));
}

TEST_F(Panels, LongBadgesMoveNoValueOfTheOverview)
{
    auto* overview = show(new Overview(context));
    const auto place = [overview] {
        QApplication::processEvents();
        QApplication::processEvents();
        return shown(overview, "plasma.out1.power")->mapTo(overview, QPoint());
    };
    station.setOutput("plasma.out1", {OutputState::Off});
    const QPoint before = place();
    station.setOutput("plasma.out1", {OutputState::Falling});
    station.setControl("plasma.out1", Control::Held);
    station.setSequenceParts({station.part("plasma.out1")});
    EXPECT_EQ(place(), before);
}

TEST_F(Panels, TheOverviewShowsTheHeadlineAndOpensItsDevice)
{
    auto* overview = show(new Overview(context));
    station.set("plasma.out2.power", 4.2);
    EXPECT_EQ(shown<ValueDisplay>(overview, "plasma.out2.power")->text(), "4.20");
    std::optional<std::size_t> chosen;
    QObject::connect(overview, &Overview::deviceChosen, &window, [&chosen](std::size_t device) { chosen = device; });
    click(shown(overview, "plasma:open"));
    EXPECT_EQ(chosen, 0U);
}

} // namespace
