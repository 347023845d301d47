#include "app/gui/diagnostics/diagnostics_page.h"
#include "app/station/session.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"
#include "widgets/alarms/row_table.h"
#include "widgets/diagnostics/raw_panel.h"

#include <QTest>

#include <gmock/gmock.h>

namespace tests {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using widgets::alarms::RowTable;

constexpr const char* twoHeaters = R"(
[links.first]
kind = "modbus-rtu"
port = "/dev/ttyUSB0"
[devices.left]
model = "thyro-p"
link = "first"
[links.second]
kind = "modbus-rtu"
port = "/dev/ttyUSB1"
[devices.right]
model = "thyro-p"
link = "second"
)";

/// The page on real links and simulators.
class Diagnostics : public testing::Test {
protected:
    Diagnostics()
    {
        QObject::connect(&page, &app::gui::DiagnosticsPage::stateChanged, &page,
                         [this](const widgets::State& changed) { state = changed; });
    }

    std::unique_ptr<app::Session> openStation()
    {
        folder.write("two.toml", twoHeaters);
        return app::Session::open({.layout = app::loadStationFile(folder.path("two.toml"))->layout, .simulate = true})
            .value();
    }

    RowTable* links() { return shown<RowTable>(&page, "links"); }

    Workspace folder;
    std::unique_ptr<app::Session> session = openStation();
    widgets::PanelContext context{session->station()};
    widgets::State state;
    app::gui::DiagnosticsPage page{*session, context};
};

TEST_F(Diagnostics, NamesTheSickLinkAndOpensAtItOnce)
{
    ASSERT_TRUE(session->simulation()->setFault("second.wrong_speed", true));
    ASSERT_TRUE(eventually([&] { return state.text == u"second: Garbage"; })) << state.text.toStdString();
    EXPECT_EQ(state.tone, widgets::Tone::Alarm);
    page.show();
    EXPECT_THAT(links()->selectedRows(), ElementsAre(1));
    EXPECT_THAT(textOf(&page), HasSubstr("the speed or parity is probably wrong"));

    QTest::keyClick(links(), Qt::Key_Up);
    page.hide();
    page.show();
    EXPECT_THAT(links()->selectedRows(), ElementsAre(0));

    session->simulation()->setFault("second.wrong_speed", false);
    EXPECT_TRUE(eventually([&] { return state.text.isEmpty(); })) << state.text.toStdString();
}

TEST_F(Diagnostics, TheTabStaysWhenAnotherLinkIsChosen)
{
    page.show();
    chooseTab(&page, "Raw access");
    const QWidget* first = shown<widgets::diagnostics::RawPanel>(&page);
    QTest::keyClick(links(), Qt::Key_Down);
    EXPECT_NE(shown<widgets::diagnostics::RawPanel>(&page), first);
}

} // namespace
} // namespace tests
