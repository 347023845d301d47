#include "tests/app/history/fixture.h"

#include <QBuffer>
#include <QProcess>

#include <sqlite3.h>

namespace tests {

using namespace app::history;
using devices::ValueType;

ZoneChange::ZoneChange(const char* zone) : m_before(qgetenv("TZ"))
{
    qputenv("TZ", zone);
    tzset();
}

ZoneChange::~ZoneChange()
{
    m_before.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", m_before);
    tzset();
}

void inspect(Reader& reader, const std::function<void()>& work)
{
    EXPECT_EQ(errorOf(reader.read(work)), "");
}

HistoryTest::HistoryTest()
{
    layout.name = "Coater";
    layout.devices.push_back({.config = {.name = "psu", .label = "Supply"}});
    layout.devices[0].description.signalTable = {
        {.key = "voltage", .label = "Voltage", .unit = "V", .type = ValueType::Float32},
        {.key = "pressure", .label = "Pressure", .unit = "mbar"},
        {.key = "on", .type = ValueType::Flag},
        {.key = "state", .type = ValueType::Choice, .choices = {{0, "idle", "Idle"}, {3, "ramp", "Ramping"}}},
        {.key = "serial", .type = ValueType::Text}};
}

void HistoryTest::startRecording(const RecorderOptions& options)
{
    recorder.reset();
    auto opened = Recorder::open(path(), layout, options);
    if (!opened) {
        throw std::runtime_error(errorOf(opened));
    }
    recorder = std::move(*opened);
}

void HistoryTest::add(Psu signal, Millis time, double value, const QString& text)
{
    recorder->deliver({.samples = {{{0, signal}, toUtc(newYear + time), devices::Quality::Good, value, text}}});
}

void HistoryTest::addBad(Psu signal, Millis time)
{
    recorder->deliver({.samples = {{{0, signal}, toUtc(newYear + time), devices::Quality::NoAnswer, 99}}});
}

void HistoryTest::addMany(Psu signal, int count, Millis step, const std::function<double(int)>& value)
{
    for (int i = 0; i < count; ++i) {
        add(signal, i * step, value(i));
    }
}

std::unique_ptr<Reader> HistoryTest::openReader(const QString& name) const
{
    auto reader = Reader::open(path(name));
    if (!reader) {
        throw std::runtime_error(errorOf(reader));
    }
    return std::move(*reader);
}

std::vector<Point> HistoryTest::points(const QString& signal) const
{
    const auto reader = openReader();
    std::vector<Point> found;
    const auto read = reader->read([&] {
        for (Cursor cursor(*reader, reader->contents().find(signal)->key, -endOfTime); cursor.current() != nullptr;
             cursor.advance()) {
            found.emplace_back(*cursor.current()).time -= newYear;
        }
    });
    EXPECT_EQ(errorOf(read), "");
    return found;
}

std::vector<double> HistoryTest::values(const QString& name) const
{
    const auto reader = openReader(name);
    std::vector<double> found;
    inspect(*reader, [&] {
        for (Cursor cursor(*reader, 1, -endOfTime); cursor.current() != nullptr; cursor.advance()) {
            if (cursor.current()->good()) {
                found.push_back(cursor.current()->value);
            }
        }
    });
    return found;
}

std::string HistoryTest::askShell(const QString& sql) const
{
    QProcess shell;
    shell.start("sqlite3", {path(), sql});
    EXPECT_TRUE(shell.waitForFinished(60'000)) << shell.errorString().toStdString();
    return shell.readAllStandardOutput().toStdString();
}

std::string HistoryTest::csv(ExportRequest request, const QString& name) const
{
    const auto reader = openReader(name);
    if (request.columns.empty() && !request.events) {
        request.columns = reader->contents().signalTable;
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    EXPECT_EQ(errorOf(exportTable(*reader, request, buffer)), "");
    return buffer.buffer().replace("\r\n", "\n").toStdString();
}

void HistoryTest::runSql(const QString& sql) const
{
    useDescriptorLocks();
    sqlite3* database = nullptr;
    EXPECT_EQ(sqlite3_open(qPrintable(path()), &database), SQLITE_OK);
    EXPECT_EQ(sqlite3_exec(database, qPrintable(sql), nullptr, nullptr, nullptr), SQLITE_OK);
    sqlite3_close(database);
}

QByteArray HistoryTest::readFile(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void HistoryTest::writeFile(const QString& name, const QByteArray& bytes) const
{
    QFile file(path(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
}

} // namespace tests
