#include "tests/support/process/simulators.h"

#include "tests/support/process/eventually.h"

#include <QRegularExpression>

#include <gtest/gtest.h>

namespace tests {

Simulators::Simulators(const Workspace& workspace, const QStringList& arguments)
    : m_workspace(workspace), m_program(workspace, QStringList{"simulate", "--write", stationFile} + arguments)
{
    EXPECT_TRUE(m_program.waitForReport(std::string(stationFile) + " reaches it")) << m_program.errors();
}

void Simulators::setFault(const std::string& name, bool active)
{
    const std::string line = "fault " + name + (active ? " on\n" : " off\n");
    const std::size_t before = m_program.output().size();
    m_program.process().write(line.c_str());
    EXPECT_TRUE(eventually([&] { return m_program.output().substr(before) == line; })) << m_program.errors();
}

quint16 Simulators::tcpPort() const
{
    static const QRegularExpression port(QStringLiteral(R"(tcp://127\.0\.0\.1:(\d+))"));
    return port.match(QString::fromUtf8(m_workspace.read(stationFile))).captured(1).toUShort();
}

} // namespace tests
