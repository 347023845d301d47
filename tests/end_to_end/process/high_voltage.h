#pragma once

#include "tests/support/process/eventually.h"
#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

namespace tests {

/// A simulated iseg module. It has no time-out, so a channel is off only if the program has switched it off.
class HighVoltage : public testing::Test {
protected:
    static constexpr const char* channelOn = "take hv.ch0\nset hv.ch0.voltage_setpoint 5 V\ndo hv.ch0.on\n";

    static QStringList writeStation(const Workspace& workspace)
    {
        workspace.write("crate.toml", "[links.bus]\nkind = 'can'\nport = 'socketcan:can0'\ntimeout = '2s'\n"
                                      "[devices.hv]\nmodel = 'iseg-ehq'\nlink = 'bus'\naddress = 2\n");
        return {"crate.toml"};
    }

    /// Whether the program's own log, which no terminal holds up, comes to hold the text.
    bool logs(const QString& program, const char* text) const
    {
        const QString path = ".local/share/chamberlain/logs/" + program + ".log";
        return eventually([&] { return workspace.read(path).contains(text); });
    }

    bool channelIsOff() const
    {
        Program get(workspace, {"get", Simulators::stationFile, "hv.ch0.output_on"});
        EXPECT_EQ(get.finish(), 0) << get.errors();
        return get.output() == "hv.ch0.output_on\tfalse\t\n";
    }

    Workspace workspace;
    Simulators simulators{workspace, writeStation(workspace)};
};

} // namespace tests
