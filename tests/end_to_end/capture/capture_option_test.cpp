#include "app/capture/capture.h"
#include "app/station/captured_layout.h"
#include "tests/printers.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/process/serial_tap.h"
#include "tests/support/process/simulators.h"

#include <QFileInfo>

#include <gmock/gmock.h>

#include <csignal>
#include <set>

namespace tests {
namespace {

using devices::WireRecord;
using testing::HasSubstr;

class CaptureOption : public testing::Test {
protected:
    CaptureOption() { workspace.write("supply.toml", supplyOn("/dev/ttyUSB0")); }

    static QByteArray supplyOn(const QString& port)
    {
        return "[links.psu]\nkind = 'serial'\nbaud = 115200\nport = '" + port.toUtf8() +
               "'\n[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\nvariant = '2x20kW'\n";
    }
    auto loadCapture() const { return app::capture::load(workspace.path("a.pcapng"), app::parseCapturedLayout); }
    /// The links on which a request has been answered.
    std::set<QString> answeredLinks() const
    {
        std::set<QString> names;
        const auto loaded = loadCapture();
        for (std::size_t link = 0; loaded && link < (*loaded)->capture.ring.links(); ++link) {
            const devices::StationLayout& layout = (*loaded)->station.layout;
            const auto decoder = devices::LinkDecoder::of(layout, link);
            app::capture::Ring::Cursor cursor = 0;
            (*loaded)->capture.ring.read(link, cursor, app::capture::Ring::all, [&](const auto& traced) {
                if (decoder->decode(traced).request) {
                    names.insert(layout.links[link].name);
                }
            });
        }
        return names;
    }

    Workspace workspace;
};

TEST_F(CaptureOption, TheFileHasTheVeryBytesThatCrossedTheCable)
{
    const Simulators simulators(workspace, {"supply.toml", "--tcp"});
    const SerialTap cable(workspace.path("tty"), simulators.tcpPort());
    workspace.write("tapped.toml", supplyOn(workspace.path("tty")));
    Program get(workspace,
                {"get", "tapped.toml", "plasma.serial_number", "plasma.out1.voltage", "--capture", "a.pcapng"});
    ASSERT_EQ(get.finish(), 0) << get.errors();
    const auto loaded = loadCapture().value();
    std::vector<app::capture::Ring::Cursor> cursors;
    QByteArray sent;
    QByteArray received;
    for (const devices::TracedRecord& traced : loaded->capture.ring.readAll(cursors)) {
        (traced.record.kind == WireRecord::Kind::Sent ? sent : received) += traced.record.bytes;
    }
    // The last frame in either direction may have been on its way when the port closed.
    constexpr qsizetype longestFrame = 60;
    EXPECT_GT(received.size(), longestFrame);
    EXPECT_TRUE(sent.startsWith(cable.sent()));
    EXPECT_TRUE(cable.answered().startsWith(received));
    EXPECT_LE(sent.size() - cable.sent().size(), longestFrame);
    EXPECT_FALSE(loaded->station.simulated);
}

TEST_F(CaptureOption, AllFiveLinksCanBeReadWhileTheLogRunsAndAfterCtrlC)
{
    Program log(workspace, {"log", "--demo", "--history", "a.history", "--capture", "a.pcapng"});
    ASSERT_TRUE(eventually([this] { return answeredLinks().size() == 5; })) << log.errors();
    log.sendSignal(SIGINT);
    EXPECT_LE(log.finish(), 1) << log.errors(); // A device may not count as online yet.
    EXPECT_THAT(answeredLinks(), testing::ElementsAre("dnet", "dp", "heat", "hvbus", "psu"));
    EXPECT_EQ(loadCapture().value()->station.notes, QStringList());
    EXPECT_TRUE(loadCapture().value()->station.simulated);
}

TEST_F(CaptureOption, AFileThatCannotBeTheCaptureIsWrongInputAndStaysAsItWas)
{
    for (const auto& [path, cause] : {std::pair("supply.toml", "is no capture"), std::pair("", "needs a value"),
                                      std::pair("no/a.pcapng", "cannot be written")}) {
        Program get(workspace, {"get", "supply.toml", "--simulate", "plasma.serial_number", "--capture", path});
        EXPECT_EQ(get.finish(), 2);
        EXPECT_THAT(get.errors(), HasSubstr(cause));
    }
    EXPECT_EQ(workspace.read("supply.toml"), supplyOn("/dev/ttyUSB0"));
}

} // namespace
} // namespace tests
