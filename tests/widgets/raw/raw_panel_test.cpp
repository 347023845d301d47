#include "tests/devices/truplasma/plasma_rig.h"
#include "tests/support/widgets/user.h"
#include "widgets/diagnostics/raw_panel.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace tests {
namespace {

using namespace devices;

/// A station that keeps what it is asked, for the test to answer.
class AskedStation : public FakeStation {
public:
    AskedStation() : FakeStation(oneLinkLayout(links::serialLink(), {truplasma::unit()})) {}

    std::vector<std::pair<RequestId, AccessRaw>> asked;

protected:
    void dispatch(RequestId id, const Request& request) override
    {
        asked.emplace_back(id, std::get<AccessRaw>(request.action));
    }
};

class RawPanelTest : public testing::Test {
protected:
    RawPanelTest()
    {
        panel.show();
        shown<QComboBox>(&panel, "rawKind")->setCurrentIndex(1);
        shown<QSpinBox>(&panel, "rawField0")->setValue(2);
        shown<QSpinBox>(&panel, "rawField1")->setValue(4660);
    }

    QString cell(int column) { return shown<QTreeWidget>(&panel)->topLevelItem(0)->text(column); }

    AskedStation station;
    widgets::PanelContext context{station};
    widgets::diagnostics::RawPanel panel{context, 0};
};

TEST_F(RawPanelTest, ShowsWhatWasReadInEveryType)
{
    click(shown(&panel, "rawRead"));
    ASSERT_EQ(station.asked.size(), 1);
    EXPECT_EQ(station.asked[0].second.address, (std::vector{2, 4660}));
    EXPECT_FALSE(station.asked[0].second.write);
    station.apply({.results = {{.id = station.asked[0].first, .data = hex("FF FE")}}});
    EXPECT_EQ(cell(1), "plasma.word(output=2,channel=4660)");
    EXPECT_EQ(cell(2), "65534");
    EXPECT_EQ(cell(3), "0xFFFE  ·  signed -2");
}

TEST_F(RawPanelTest, WritingNeedsTheHighestLevelAndAnAnswer)
{
    context.setAccessLevel(AccessLevel::Setup);
    enterInto(shown<QLineEdit>(&panel, "rawValue"), "7");
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_THAT(shown(&panel, "rawWrite")->toolTip().toStdString(), testing::HasSubstr("OEM"));

    context.setAccessLevel(AccessLevel::Oem);
    click(shown(&panel, "rawWrite"));
    EXPECT_TRUE(station.asked.empty());
    answerQuestion("accept");
    ASSERT_EQ(station.asked.size(), 1);
    EXPECT_EQ(station.asked[0].second.write, hex("00 07"));
}

TEST_F(RawPanelTest, APlaceOfTheSignalTableIsNamedAndNotWritten)
{
    context.setAccessLevel(AccessLevel::Oem);
    typeInto(shown<QLineEdit>(&panel, "rawValue"), "7");
    shown<QSpinBox>(&panel, "rawField1")->setValue(5);
    EXPECT_THAT(textOf(&panel), testing::HasSubstr("timeout"));
    EXPECT_FALSE(shown(&panel, "rawWrite")->isEnabled());
}

} // namespace
} // namespace tests
