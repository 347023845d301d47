#include "devices/thyrop/signals.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/operations.h"
#include "widgets/panels/thyrop/panel.h"

#include <QCoreApplication>
#include <QListWidget>

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;
using testing::Not;

class ThyroPanel : public WidgetTest {
protected:
    ThyroPanel() : WidgetTest(layoutOf("heater", "Heater", thyrop::signalTable().description)) {}

    void set(const QString& key, double value)
    {
        station.set("heater." + key, value);
        QCoreApplication::processEvents();
    }

    QWidget* panel = show(widgets::panels::thyrop::makePanel({context, 0}));
};

TEST_F(ThyroPanel, EverySignalAndCommandIsOnSomePage)
{
    QStringList names;
    const auto collect = [&] {
        QCoreApplication::processEvents();
        for (const QWidget* widget : panel->findChildren<QWidget*>()) {
            names << widget->objectName().remove(":notice").remove("heater.");
        }
    };
    for (const char* tab : {"Operation", "Set points", "Inputs and outputs", "Parameters"}) {
        chooseTab(panel, tab);
    }
    auto* tables = shown<QListWidget>(panel);
    EXPECT_EQ(tables->count(), 11);
    for (int row = 0; row < tables->count(); ++row) {
        tables->setCurrentRow(row);
        collect();
    }
    names << "output_on"; // The badge beside the name.
    const DeviceDescription& description = station.layout().devices[0].description;
    for (const SignalInfo& info : description.signalTable) {
        EXPECT_TRUE(names.contains(info.key)) << info.key.toStdString();
    }
    for (const CommandInfo& info : description.commands) {
        EXPECT_TRUE(names.contains(info.key)) << info.key.toStdString();
    }
}

TEST_F(ThyroPanel, AnErrorSetPointIsShownOnEveryTabWithWhatItMeans)
{
    set("error_setpoint", 0);
    EXPECT_THAT(textOf(panel), Not(HasSubstr("Closing")));
    chooseTab(panel, "Parameters");
    set("error_setpoint", 12.5);
    EXPECT_THAT(textOf(panel), testing::AllOf(HasSubstr("Closing this program"), HasSubstr("12.5")));
}

TEST_F(ThyroPanel, UnsavedChangesOfferSave)
{
    set("unsaved_changes", 1);
    click(shown(shown(panel, "heater.unsaved_changes:notice")->parentWidget(), "heater.save"));
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"do heater.save"});
    set("unsaved_changes", 0);
    EXPECT_THAT(textOf(panel), Not(HasSubstr("have been changed")));
}

TEST_F(ThyroPanel, LocalOperationSaysWhetherTheReturnWillJump)
{
    set("local_operation", 1);
    EXPECT_THAT(textOf(panel), HasSubstr("Take control, or"));
    station.setControl("heater", Control::Held);
    EXPECT_THAT(textOf(panel), HasSubstr("no jump"));
}

TEST_F(ThyroPanel, OnlyTheUnitOfTheActiveRegulationIsOffered)
{
    station.setQuality("heater.voltage_setpoint", Quality::NotFitted);
    station.setControl("heater", Control::Held);
    set("power_setpoint", 0);
    EXPECT_THAT(textOf(panel), Not(HasSubstr("as voltage")));
    enterInto(shown<QLineEdit>(panel, "heater.power_setpoint"), "1,5 kW");
    EXPECT_EQ(station.sent, QStringList{"set heater.power_setpoint 1500"});
}

TEST_F(ThyroPanel, SearchFindsNamesSymbolsAndRegisters)
{
    chooseTab(panel, "Parameters");
    const auto search = [this](const QString& text) {
        typeInto(shown<QLineEdit>(panel, "parameter_search"), text);
        QCoreApplication::processEvents();
        return textOf(panel);
    };
    for (const char* text : {"start soft", "sst", "145"}) {
        EXPECT_THAT(search(text), testing::AllOf(HasSubstr("Soft-start time"), Not(HasSubstr("Soft-down"))));
    }
    EXPECT_THAT(search("<b>"), HasSubstr("No parameter matches \"<b>\""));
}

TEST_F(ThyroPanel, ASettingThatCanMoveTheOutputAsksUnlessThatIsKnownToBeOff)
{
    const auto write = [this](const QString& name, double value) {
        widgets::requestWrite(context, panel, station.layout().findSignal(name).value(), value);
    };
    write("heater.max_power", 1000); // Nothing has been read yet.
    answerQuestion("decline");
    set("output_on", 1);
    write("heater.regulation", 2);
    EXPECT_THAT(station.sent, testing::IsEmpty());
    answerQuestion("accept");
    EXPECT_EQ(station.sent.size(), 1);
    write("heater.user0", 2);
    EXPECT_EQ(station.sent.size(), 2);
    set("output_on", 0);
    write("heater.regulation", 0);
    EXPECT_EQ(station.sent.size(), 3);
}

} // namespace
} // namespace tests
