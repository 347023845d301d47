#include "app/text/problem.h"
#include "app/text/suggestion.h"

#include <gtest/gtest.h>

namespace app::text {
namespace {

TEST(Problem, ProblemsAreListedInTheOrderOfTheFile)
{
    EXPECT_EQ(describe({{"f", 9, "Late.", "Mend it."}, {"f", 0, "Whole."}, {"f", 2, "Early."}}).toStdString(),
              "f: Whole.\nf:2: Early.\nf:9: Late. Mend it.");
}

TEST(Problem, AFloodIsCutShortAndControlCodesStayOut)
{
    EXPECT_EQ(describe(Problems(500, {"f", 1, "Wrong."})).count(u'\n'), 100);
    EXPECT_LT((Problem{"f", 1, QString(100'000, u'x')}.toString().size()), 1000);
    EXPECT_EQ((Problem{"f", 1, "a\x1b[2J\nb"}.toString().toStdString()), "f:1: a [2J b");
}

TEST(Suggestion, SlipsAndShortFormsFindTheirWord)
{
    const QStringList words{"baud",
                            "port",
                            "parity",
                            "stop_bits",
                            "truplasma-bipolar-4000",
                            "plasma.out1.voltage",
                            "plasma.out1.voltage_setpoint"};
    for (const auto& [typed, meant] : std::map<QString, QString>{{"buad", "baud"},
                                                                 {"baudrate", "baud"},
                                                                 {"PROT", "port"},
                                                                 {"stopbits", "stop_bits"},
                                                                 {"truplasma", "truplasma-bipolar-4000"},
                                                                 {"plasma.voltage", "plasma.out1.voltage"},
                                                                 {"plasma.out1.voltge", "plasma.out1.voltage"}}) {
        EXPECT_EQ(closest(typed, words), meant) << typed.toStdString();
    }
    EXPECT_FALSE(closest("colour", words));
    EXPECT_FALSE(closest("", words));
}

TEST(Suggestion, WithoutACloseWordAFewAreListedAndManyAreNot)
{
    EXPECT_EQ(suggest("mark", {"none", "even"}, "See the list."), "Choose from: none, even.");
    EXPECT_EQ(suggest("mark", QStringList(50, "none"), "See the list."), "See the list.");
}

} // namespace
} // namespace app::text
