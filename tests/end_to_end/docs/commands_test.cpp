// Runs the manual's commands as they are printed, page by page, with simulators at the other end of the cables.

#include "tests/end_to_end/docs/pages.h"
#include "tests/paths.h"
#include "tests/support/process/simulators.h"

#include <QDir>
#include <QRegularExpression>

#include <gtest/gtest.h>

#include <list>
#include <map>

namespace {

using namespace tests;

/// The arguments of each call of chamberlain-cli.
std::vector<QStringList> callsOn(const QString& name)
{
    static const QRegularExpression call(QStringLiteral(R"(^(?:\$ )?(?:build/bin/)?chamberlain-cli ([^#|>]*))"));
    std::vector<QStringList> calls;
    const ManualPage page(name);
    for (const QString& line : page.shellLines) {
        if (const auto match = call.match(line); match.hasMatch()) {
            calls.push_back(QProcess::splitCommand(match.captured(1).replace(u'\'', u'"')));
        }
    }
    return calls;
}

std::vector<std::string> pagesWithCalls()
{
    std::vector<std::string> pages;
    for (const QString& page : manualPages()) {
        if (!callsOn(page).empty()) {
            pages.push_back(page.toStdString());
        }
    }
    return pages;
}

/// By the link's name.
std::map<QString, QString> portsOf(const QByteArray& station)
{
    static const QRegularExpression port(QStringLiteral(R"(\[links\.(\w+)\][^\[]*?port = ["']([^"']+))"));
    std::map<QString, QString> ports;
    for (const auto& match : port.globalMatch(QString::fromUtf8(station))) {
        ports[match.captured(1)] = match.captured(2);
    }
    return ports;
}

class ManualCommands : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override
    {
        QFile demo(sourcePath("resources/demo.toml"));
        ASSERT_TRUE(demo.open(QIODevice::ReadOnly));
        const QByteArray served = folder.read(Simulators::stationFile);
        for (const auto& [link, port] : portsOf(demo.readAll())) {
            m_simulatedPorts[port] = portsOf(served).at(link);
        }
        folder.write("coater.toml", served);
        folder.write("gauge.csv", "time,gauge.pressure [mbar]\n2026-03-01T10:00:00Z,0.0021\n");
        for (const QFileInfo& sequence : QDir(sourcePath("resources/sequences")).entryInfoList(QDir::Files)) {
            QFile::copy(sequence.filePath(), folder.path(sequence.fileName()));
        }
    }

    /// Shortens a recording, and keeps a scan away from the ports of the computer that runs the test.
    QStringList adapted(QStringList words) const
    {
        if (words[0] == u"scan") {
            words[2] = m_simulatedPorts.at(words.at(2));
        } else if (const qsizetype option = words.indexOf(u"--for"); option >= 0) {
            words[option + 1] = "4s";
        } else if (words[0] == u"log") {
            words << "--for" << "4s";
        }
        return words;
    }

    void run(const QStringList& words)
    {
        SCOPED_TRACE(words.join(u' ').toStdString());
        if (words.last() == u"&") {
            Program& server = m_servers.emplace_back(folder, words.first(words.size() - 1));
            EXPECT_TRUE(server.waitForReport("reaches it")) << server.errors();
            return;
        }
        Program program(folder, adapted(words));
        const int status = program.finish();
        EXPECT_TRUE(status == 0 || (status == 1 && words[0] == u"diff" && !program.output().empty()))
            << "status " << status << '\n'
            << program.errors();
    }

    Workspace folder;
    Simulators simulators{folder, {"--demo"}};

private:
    std::map<QString, QString> m_simulatedPorts;
    std::list<Program> m_servers;
};

TEST_P(ManualCommands, Succeed)
{
    for (const QStringList& words : callsOn(QString::fromStdString(GetParam()))) {
        if (words.contains(u"coater.history") && !QFile::exists(folder.path("coater.history"))) {
            run({"log", "coater.toml"});
        }
        run(words);
    }
}

INSTANTIATE_TEST_SUITE_P(On, ManualCommands, testing::ValuesIn(pagesWithCalls()), [](const auto& page) {
    return QFileInfo(QString::fromStdString(page.param)).baseName().replace(u'-', u'_').toStdString();
});

} // namespace
