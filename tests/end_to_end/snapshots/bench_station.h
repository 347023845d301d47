#pragma once

#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

namespace tests {

/// A supply and a heater, served by `chamberlain-cli simulate` as "served.toml".
class ServedBench : public testing::Test {
protected:
    struct Ran {
        int status = 0;
        std::string output;
        std::string errors;
    };

    ServedBench()
    {
        workspace.write("bench.toml", "name = 'Bench'\n"
                                      "[links.psu]\nkind = 'serial'\nport = '" +
                                          workspace.path("absent0").toUtf8() +
                                          "'\n"
                                          "[links.heat]\nkind = 'modbus-rtu'\nport = '" +
                                          workspace.path("absent1").toUtf8() +
                                          "'\nbaud = 19200\n"
                                          "[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\n"
                                          "[devices.heater]\nmodel = 'thyro-p'\nlink = 'heat'\n");
    }

    Simulators& serve() { return m_simulators.emplace(workspace, QStringList{"bench.toml"}); }
    Ran cli(const QString& arguments)
    {
        Program program(workspace, QProcess::splitCommand(arguments));
        const int status = program.finish();
        return {status, program.output(), program.errors()};
    }

    Workspace workspace;

private:
    std::optional<Simulators> m_simulators;
};

} // namespace tests
