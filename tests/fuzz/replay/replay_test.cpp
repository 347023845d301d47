#include "tests/fuzz/targets/target.h"
#include "tests/paths.h"

#include <QDir>

#include <gtest/gtest.h>

#include <random>

namespace tests::fuzz {

inline void PrintTo(const Target& target, std::ostream* out)
{
    *out << target.name.toStdString();
}

namespace {

using Replay = testing::TestWithParam<Target>;

TEST_P(Replay, SeedsAreAcceptedAndBreakNoRuleWhenSpoiled)
{
    const Inputs seeds = GetParam().seeds();
    ASSERT_FALSE(seeds.empty());
    std::minstd_rand random(1);
    for (QByteArray seed : seeds) {
        EXPECT_TRUE(GetParam().run(seed)) << seed.left(100).toPercentEncoding(" ").constData();
        for (int change = 0; change < 3; ++change) {
            seed[static_cast<qsizetype>(random()) % seed.size()] = static_cast<char>(random());
        }
        EXPECT_NO_THROW(GetParam().run(seed)) << seed.toHex().constData();
    }
    EXPECT_FALSE(GetParam().run({}));
}

TEST(Findings, EachBelongsToATargetAndBreaksNoRuleAnyMore)
{
    for (const QFileInfo& folder :
         QDir(sourcePath("tests/fuzz/findings")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const auto target = std::ranges::find(targets(), folder.fileName(), &Target::name);
        ASSERT_NE(target, targets().end()) << qPrintable(folder.fileName());
        for (const QByteArray& finding : filesIn("tests/fuzz/findings/" + folder.fileName(), "*")) {
            EXPECT_NO_THROW(target->run(finding)) << qPrintable(target->name);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Fuzz, Replay, testing::ValuesIn(targets()), testing::PrintToStringParamName());

} // namespace
} // namespace tests::fuzz
