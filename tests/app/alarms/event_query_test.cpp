#include "app/history/event_query.h"
#include "app/history/reader.h"
#include "app/history/recorder.h"
#include "tests/app/alarms/plant.h"

namespace tests {
namespace {

using namespace app::history;
using devices::EventKind;
using testing::ElementsAre;

/// A write at 1 ms, a link event at 2 ms, and then an alarm in each millisecond up to 500.
class EventSearch : public testing::Test {
protected:
    EventSearch()
    {
        devices::Batch batch{.events = {{toUtc(1), EventKind::Write, "left.setpoint", {}, "0", "50", {}, "window"},
                                        {toUtc(2), EventKind::Link, "left", "\u00dcberlast 100%"}}};
        for (Millis time = 3; time <= 500; ++time) {
            batch.events.push_back({toUtc(time), EventKind::AlarmRaised, "plasma", "Arc"});
        }
        Recorder::open(folder.filePath("a.history"), parsePlant({})->layout).value()->deliver(batch);
        reader = Reader::open(folder.filePath("a.history")).value();
    }

    std::vector<Millis> timesOf(const EventFilter& filter, std::size_t budget = 1000)
    {
        EXPECT_TRUE(reader->read([&] { found = findEvents(reader->database(), filter, 3, budget); }));
        std::vector<Millis> times;
        times.reserve(found.events.size());
        for (const devices::Event& event : found.events) {
            times.push_back(toMillis(event.time));
        }
        return times;
    }

    QTemporaryDir folder;
    std::unique_ptr<Reader> reader;
    FoundEvents found;
};

TEST_F(EventSearch, GivesTheNewestFirstAndSaysWhereItStopped)
{
    EXPECT_THAT(timesOf({.span = {0, 1000}}), ElementsAre(500, 499, 498));
    EXPECT_EQ(found.stoppedAt, 497);
    EXPECT_THAT(timesOf({.kinds = {EventKind::Write, EventKind::AlarmRaised}, .span = {0, 4}}), ElementsAre(4, 3, 1));
    EXPECT_EQ(found.stoppedAt, std::nullopt);
}

TEST_F(EventSearch, WordsAreLiteralAndInAnyLetterCase)
{
    EXPECT_THAT(timesOf({.words = {"\u00fcBER", "%"}}), ElementsAre(2));
    EXPECT_THAT(timesOf({.words = {"LEFT", "window"}}), ElementsAre(1));
    EXPECT_THAT(timesOf({.words = {"_"}}), testing::IsEmpty());
}

TEST_F(EventSearch, AFloodBoundsTheSearchAndBuriesNoOtherKind)
{
    EXPECT_THAT(timesOf({.span = {0, 1000}, .words = {"window"}}, 100), testing::IsEmpty());
    EXPECT_EQ(found.stoppedAt, 400);
    EXPECT_THAT(timesOf({.kinds = {EventKind::Write, EventKind::Link}}, 100), ElementsAre(2, 1));
}

} // namespace
} // namespace tests
