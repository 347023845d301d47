#include "tests/support/process/eventually.h"
#include "tests/support/widgets/user.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/alarms/event_text.h"
#include "widgets/alarms/horn.h"
#include "widgets/alarms/row_table.h"

#include <QFileInfo>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets::alarms;
using testing::ElementsAre;

class AlarmWidgets : public WidgetTest {};

TEST_F(AlarmWidgets, ASourceIsNamedAsOnItsPanel)
{
    EXPECT_EQ(sourceTitle(station.layout(), {"plasma.out2"}), "Plasma, Output 2");
    EXPECT_EQ(sourceTitle(station.layout(), {"plasma.out2.power"}), "Plasma, Output 2, Power");
    EXPECT_EQ(sourceTitle(station.layout(), {"bus"}), "bus");
}

TEST_F(AlarmWidgets, AWriteReadsWithBothValuesAndItsResult)
{
    const Event write{{}, EventKind::Write, "plasma.out1.burst_count", "Locked.", "5", "7", Outcome::Refused};
    EXPECT_EQ(detailsOf(write), "5 \u2192 7 \u00b7 refused \u00b7 Locked.");
    EXPECT_EQ(kindOf(write).tone, widgets::Tone::Warning);
    EXPECT_EQ(kindOf({.kind = EventKind::AlarmShelved, .newValue = "ended"}).text, "Unshelved");
}

TEST_F(AlarmWidgets, ATableAsksOnlyForRowsInViewAndKeepsItsPlace)
{
    std::size_t highest = 0;
    auto* table = show(new RowTable({{"Text"}}, 30, [&highest](std::size_t row, int) {
        highest = std::max(highest, row);
        return Cell{"<b>bold</b>"};
    }));
    table->setRows(5000, {1, 2, 9});
    table->grab();
    EXPECT_LT(highest, 100U);
    EXPECT_THAT(table->selectedRows(), ElementsAre(1, 2, 9));
    EXPECT_TRUE(table->model()->index(0, 0).data(Qt::ToolTipRole).toString().endsWith("&lt;b&gt;bold&lt;/b&gt;"));
    table->verticalScrollBar()->setValue(200);
    table->setRows(5003, {4}, 3);
    EXPECT_EQ(table->verticalScrollBar()->value(), 203);
    delete table;
}

TEST(AlarmHorn, PlaysThroughTheFirstPlayerThatWorks)
{
    const QTemporaryDir folder;
    const QString heard = folder.filePath("heard.raw");
    Horn horn({{folder.filePath("missing")}, {"false"}, {"tee", heard}});
    horn.setSounding(Severity::Warning);
    EXPECT_TRUE(eventually([&] { return QFileInfo(heard).size() == 13'230; })); // 0.3 s of 16-bit samples.
}

TEST(AlarmHorn, RingsTheBellIfNoneDoes)
{
    Horn horn({QStringList{"false"}});
    bool rang = false;
    QObject::connect(&horn, &Horn::fellBack, [&rang] { rang = true; });
    horn.playOnce(Severity::Alarm);
    EXPECT_TRUE(eventually([&rang] { return rang; }));
}

} // namespace
