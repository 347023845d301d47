#pragma once

#include "app/history/export.h"
#include "app/history/recorder.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace tests {

/// 2026-01-01T00:00:00Z.
constexpr app::history::Millis newYear = 1'767'225'600'000;

/// The signals of the fixture's one device, "psu".
enum Psu : std::uint8_t { Voltage, Pressure, On, State, Serial };

/// Sets the computer's time zone for as long as it lives.
class ZoneChange {
public:
    explicit ZoneChange(const char* zone);
    ~ZoneChange();

private:
    QByteArray m_before;
};

/// A history in a temporary folder, in UTC. Times count from newYear.
class HistoryTest : public testing::Test {
protected:
    HistoryTest();

    QString path(const QString& name = "test.history") const { return QDir(folder.path()).filePath(name); }
    void startRecording(const app::history::RecorderOptions& options = {});
    void add(Psu signal, app::history::Millis time, double value, const QString& text = {});
    void addBad(Psu signal, app::history::Millis time);
    /// Every `step`, from 0.
    void addMany(Psu signal, int count, app::history::Millis step, const std::function<double(int)>& value);

    std::unique_ptr<app::history::Reader> openReader(const QString& name = "test.history") const;
    /// With the marks for "not recorded".
    std::vector<app::history::Point> points(const QString& signal = "psu.voltage") const;
    /// The good values of the voltage.
    std::vector<double> values(const QString& name = "test.history") const;
    /// With "\n" for "\r\n". Without columns, all signals.
    std::string csv(app::history::ExportRequest request = {}, const QString& name = "test.history") const;
    void runSql(const QString& sql) const;
    /// What the sqlite3 program prints.
    std::string askShell(const QString& sql) const;
    QByteArray readFile(const QString& name) const;
    void writeFile(const QString& name, const QByteArray& bytes) const;

    QTemporaryDir folder;
    ZoneChange utc{"UTC"};
    devices::StationLayout layout;
    std::unique_ptr<app::history::Recorder> recorder;
};

/// Reads, and expects that to succeed.
void inspect(app::history::Reader& reader, const std::function<void()>& work);

template <typename Outcome>
std::string errorOf(const Outcome& outcome)
{
    return outcome ? std::string() : outcome.error().toStdString();
}

} // namespace tests
