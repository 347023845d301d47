#include "app/snapshots/selection.h"

#include <gtest/gtest.h>

namespace tests {
namespace {

TEST(Selection, CoversWhatIsNamedAndWhatLiesBelowItInAnyCase)
{
    const app::snapshots::Selection selection({"Plasma.out1", "heater", "rf.mode"});
    for (const char* name : {"plasma.out1.mode", "HEATER.limit", "heater", "rf.mode"}) {
        EXPECT_TRUE(selection.covers(name)) << name;
    }
    for (const char* name : {"plasma", "plasma.out10.mode", "heater2.limit", "rf.mode_2", ""}) {
        EXPECT_FALSE(selection.covers(name)) << name;
    }
    EXPECT_TRUE(selection.touches("plasma"));
    EXPECT_FALSE(selection.touches("heater2"));
}

} // namespace
} // namespace tests
