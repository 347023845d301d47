// Every named fault of every kind of simulated link, and what the user is then told.

#include "app/station/catalogue.h"
#include "app/station/simulation.h"
#include "app/station/station.h"
#include "tests/devices/health/stations.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/ordinary_user.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;

/// Faults of the line run on the manual clock. Those of a port or an adapter need the real one.
enum class Where { Line, Port };

/// What becomes of the device. A loss and a refusal come with an alarm that has the row's words.
enum class Effect { Answers, MayReconnect, Refusal, Loss };

struct FaultRow {
    QStringList kinds;
    QString fault;
    Where where;
    std::string cause;
    std::string words; ///< Part of the likely cause's sentences.
    Effect effect = Effect::Answers;
    QString linkOptions;
};

const std::vector<FaultRow>& faultRows()
{
    using enum Effect;
    using enum Where;
    static const QStringList serial{"serial", "modbus-rtu", "profibus"};
    static const QStringList can{"can", "devicenet"};
    static const std::vector<FaultRow> rows{
        {serial + can, "unplugged", Port, "port", "does not exist", Loss},
        {serial + can, "busy", Port, "port", "in use by another program", Loss},
        {serial + can, "not_permitted", Port, "port", "not permitted", Loss},
        {serial, "echo", Line, "healthy"},
        {serial, "batches", Line, "healthy"},
        {serial, "needs_dtr_rts", Line, "healthy"},
        {serial, "needs_dtr_rts", Line, "silence", "turns DTR or RTS off", Loss, "rts = false"},
        {serial, "noise", Line, "noise", "Stray bytes"},
        {serial + QStringList{"can"}, "late_replies", Line, "late_replies", "after the time-out"},
        {{"devicenet"}, "late_replies", Line, "late_replies", "after the time-out", MayReconnect},
        {serial + can, "lost_replies", Line, "lost_replies", "no reply at all"},
        {serial, "corrupt_replies", Line, "damaged_replies", "arrive damaged"},
        {serial, "truncated_replies", Line, "damaged_replies", "arrive damaged"},
        {serial, "receive_wire_broken", Line, "silence", "Nothing comes back", Loss},
        {serial, "only_echo", Line, "only_echo", "Only our own frames", Loss},
        {serial, "wrong_speed", Line, "garbage", "speed or parity", Loss},
        {{"serial", "modbus-rtu"}, "other_master", Line, "other_master", "Another master", Loss},
        {{"profibus"}, "line_device.other_master", Line, "port", "Another master", Loss},
        {{"devicenet"}, "line_device.other_master", Line, "device_unusable", "Another master owns", Refusal},
        {can, "error_passive", Line, "bus_errors", "error-passive"},
        {can, "bus_off", Line, "port", "bus-off", Loss},
        {{"can"}, "bus_off", Port, "port", "cannot send frames", Loss},
        {can, "wrong_speed", Line, "bus_errors", "bit/s", Loss},
        {can, "no_acknowledgements", Port, "healthy"},
        {can, "time_stamps", Port, "healthy"},
        {can, "canable", Port, "healthy"},
        {can, "cable_off", Line, "silence", "Nothing comes back", Loss},
        {{"modbus-tcp"}, "unplugged", Port, "port", "There is no connection", Loss},
        {{"modbus-tcp"}, "late_replies", Port, "late_replies", "after the time-out"},
        {{"modbus-tcp"}, "lost_replies", Port, "lost_replies", "no reply at all"},
    };
    return rows;
}

/// Empty if the link shows what the row says.
std::string mismatch(const FaultRow& row, const StationView& station, std::size_t link)
{
    const LinkStatus& status = station.linkStatus(link);
    if (!status.health) {
        return "no report yet";
    }
    const LikelyCause& likely = status.health->likelyCause;
    const std::string sentences = (likely.text + u' ' + likely.hint).toStdString();
    const DeviceStatus& device = station.deviceStatus(link);
    std::string alarms;
    for (const auto* list : {&status.alarms, &device.alarms}) {
        for (const Alarm& alarm : *list) {
            alarms += alarm.severity == Severity::Alarm ? (alarm.text + u' ' + alarm.hint).toStdString() : "";
        }
    }
    const bool alarmed = row.effect >= Effect::Refusal;
    const bool right = causeKey(likely.cause).toStdString() == row.cause && sentences.contains(row.words) &&
                       (device.presence == Presence::Online) == (row.effect != Effect::Loss) &&
                       (alarmed ? alarms.contains(row.words) : alarms.empty() || row.effect == Effect::MayReconnect);
    return right ? "" : causeKey(likely.cause).toStdString() + ": " + sentences + " | alarms: " + alarms;
}

TEST(LineFaults, EachOneHasARow)
{
    const OrdinaryUser user;
    for (const LinkKind* kind : app::linkKinds()) {
        for (const auto endpoint : {app::Simulation::Endpoint::PseudoTerminal, app::Simulation::Endpoint::Tcp}) {
            const auto simulation = app::Simulation::start(layoutOfText(linkText(kind->key())), endpoint).value();
            const auto line = std::ranges::find_if(simulation->faults(), &app::Simulation::FaultGroup::isLink);
            ASSERT_FALSE(line->faults.empty());
            for (const simulation::Fault& fault : line->faults) {
                EXPECT_TRUE(std::ranges::any_of(faultRows(), [&](const FaultRow& row) {
                    return row.fault == fault.key && row.kinds.contains(kind->key());
                })) << (kind->key() + u' ' + fault.key).toStdString();
            }
        }
    }
}

class LineFaultsOf : public testing::TestWithParam<const char*> {};

TEST_P(LineFaultsOf, LeadToTheirLikelyCauseWhichEndsWithThem)
{
    for (const FaultRow& row : faultRows()) {
        if (row.where != Where::Line || !row.kinds.contains(GetParam())) {
            continue;
        }
        SCOPED_TRACE((row.fault + u' ' + row.linkOptions).toStdString());
        AnyRig rig(layoutOfText(linkText(GetParam(), "line", row.linkOptions)));
        rig->keepSamples = false;
        rig->runFor(4s);
        rig.setFault(row.fault);
        rig->runFor(8s);
        for (int look = 0; look < 4; ++look) {
            ASSERT_NO_FATAL_FAILURE(rig->runFor(2s));
            EXPECT_EQ(mismatch(row, rig->view(), 0), "");
        }
        rig.setFault(row.fault, false);
        EXPECT_TRUE(rig->runUntil([&] { return rig.cause() == "healthy" && rig->alarms().empty(); }, 15s))
            << rig.cause() << rig->alarms();
    }
}

INSTANTIATE_TEST_SUITE_P(Kinds, LineFaultsOf, testing::Values("serial", "modbus-rtu", "profibus", "can", "devicenet"));

/// All at once, each on a link of its own, since they take real time.
TEST(LineFaults, ThoseOfPortsAndAdaptersLeadToTheirLikelyCause)
{
    const OrdinaryUser user;
    std::vector<const FaultRow*> rows;
    QString text;
    for (const FaultRow& row : faultRows()) {
        const bool possible = row.fault != u"not_permitted" || ::geteuid() != 0;
        for (const QString& kind : row.where == Where::Port && possible ? row.kinds : QStringList()) {
            text += linkText(kind, QString("l%1").arg(rows.size())) + "poll = '300ms'\n";
            rows.push_back(&row);
        }
    }
    const auto simulation = app::Simulation::start(layoutOfText(text)).value();
    for (std::size_t link = 0; link < rows.size(); ++link) {
        ASSERT_TRUE(simulation->setFault(QString("l%1.").arg(link) + rows[link]->fault, true));
    }
    const SystemClock clock;
    const app::Station station(simulation->layout(), clock, nullptr);
    std::vector<std::string> mismatches(rows.size(), "not looked at");
    const bool allSeen = eventually([&] {
        for (std::size_t link = 0; link < rows.size(); ++link) {
            mismatches[link] = mismatches[link].empty() ? "" : mismatch(*rows[link], station, link);
        }
        return std::ranges::all_of(mismatches, &std::string::empty);
    });
    for (std::size_t link = 0; !allSeen && link < rows.size(); ++link) {
        EXPECT_EQ(mismatches[link], "")
            << (station.layout().links[link].kind->key() + u' ' + rows[link]->fault).toStdString();
    }
}

TEST(LineFaults, ASimulatedLineAnswersOnlyAtItsOwnSpeedAndParity)
{
    const QString text = linkText("modbus-rtu", "right", "baud = 38400") +
                         linkText("modbus-rtu", "slow", "baud = 38400") +
                         linkText("modbus-rtu", "odd", "baud = 38400") + linkText("can", "bus");
    const auto simulation = app::Simulation::start(layoutOfText(text)).value();
    StationLayout layout = simulation->layout();
    layout.links[1].options.values["baud"] = std::int64_t{19200};
    layout.links[2].options.values["parity"] = QString("odd");
    layout.links[3].options.values["bitrate"] = std::int64_t{500'000};
    const SystemClock clock;
    const app::Station station(layout, clock, nullptr);
    EXPECT_TRUE(eventually([&] {
        return station.deviceStatus(0).presence == Presence::Online &&
               std::ranges::all_of(std::array{1U, 2U, 3U}, [&](std::size_t device) {
                   return station.deviceStatus(device).presence == Presence::Lost;
               });
    }));
    EXPECT_THAT(station.deviceStatus(1).alarms.at(0).hint.toStdString(), HasSubstr("19200 bit/s, no parity"));
}

} // namespace
} // namespace tests
