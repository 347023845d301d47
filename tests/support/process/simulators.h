#pragma once

#include "tests/support/process/program.h"

namespace tests {

/// `chamberlain-cli simulate`, answering by the time it is constructed.
class Simulators {
public:
    /// The station file in the workspace that reaches them.
    static constexpr const char* stationFile = "served.toml";

    /// `arguments` name the station, and any options.
    Simulators(const Workspace& workspace, const QStringList& arguments);

    /// Returns once it has taken effect.
    void setFault(const std::string& name, bool active);
    /// Of the first link, when started with --tcp.
    quint16 tcpPort() const;
    Program& program() { return m_program; }

private:
    const Workspace& m_workspace;
    Program m_program;
};

} // namespace tests
