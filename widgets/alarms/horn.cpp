#include "widgets/alarms/horn.h"

#include <QApplication>

#include <cmath>
#include <numbers>

namespace widgets::alarms {
namespace {

constexpr int sampleRate = 22'050;
constexpr std::chrono::seconds repeatPeriod{5};

QByteArray noteOf(double hertz, double seconds)
{
    constexpr double fade = 0.015; // Without it the note clicks.
    constexpr double amplitude = 14'000;
    QByteArray samples;
    for (int index = 0; index < sampleRate * seconds; ++index) {
        const double time = static_cast<double>(index) / sampleRate;
        const double envelope = std::min({time / fade, (seconds - time) / fade, 1.0});
        const long value = std::lround(amplitude * envelope * std::sin(2 * std::numbers::pi * hertz * time));
        samples.append(static_cast<char>(value & 0xFF)).append(static_cast<char>(value >> 8));
    }
    return samples;
}

} // namespace

std::vector<QStringList> Horn::systemPlayers()
{
    return {{"pacat", "--raw", "--format=s16le", "--rate=22050", "--channels=1"},
            {"aplay", "-q", "-t", "raw", "-f", "S16_LE", "-r", "22050", "-c", "1"}};
}

Horn::Horn(std::vector<QStringList> players) : m_players(std::move(players))
{
    m_process.setStandardOutputFile(QProcess::nullDevice());
    m_process.setStandardErrorFile(QProcess::nullDevice());
    const auto tryNext = [this] { QTimer::singleShot(0, this, [this] { tryPlayer(m_player + 1); }); };
    connect(&m_process, &QProcess::started, this, [this] {
        m_process.write(m_samples);
        m_process.closeWriteChannel();
    });
    connect(&m_process, &QProcess::errorOccurred, this, [tryNext](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            tryNext();
        }
    });
    connect(&m_process, &QProcess::finished, this, [tryNext](int code, QProcess::ExitStatus status) {
        if (code != 0 || status != QProcess::NormalExit) {
            tryNext();
        }
    });
    connect(&m_repeat, &QTimer::timeout, this, [this] {
        if (m_process.state() != QProcess::NotRunning) {
            m_process.kill(); // It hangs, so the next one gets its turn.
        } else if (m_sounding) {
            playOnce(*m_sounding);
        }
    });
}

Horn::~Horn()
{
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished(1000);
}

void Horn::setSounding(std::optional<devices::Severity> severity)
{
    if (std::exchange(m_sounding, severity) == severity) {
        return;
    }
    if (severity) {
        m_repeat.start(repeatPeriod);
        playOnce(*severity);
    } else {
        m_repeat.stop();
    }
}

void Horn::playOnce(devices::Severity severity)
{
    if (m_process.state() == QProcess::NotRunning) {
        m_samples = severity == devices::Severity::Alarm ? noteOf(660, 0.16) + noteOf(880, 0.16) + noteOf(1100, 0.28)
                                                         : noteOf(520, 0.3);
        tryPlayer(0);
    }
}

void Horn::tryPlayer(std::size_t number)
{
    if (m_process.state() != QProcess::NotRunning) {
        return;
    }
    m_player = number;
    if (number < m_players.size()) {
        m_process.start(m_players[number].first(), m_players[number].mid(1));
    } else {
        QApplication::beep();
        emit fellBack();
    }
}

} // namespace widgets::alarms
