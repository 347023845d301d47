#pragma once

#include "devices/core/batch.h"

#include <QProcess>
#include <QTimer>

namespace widgets::alarms {

/// Repeats a short tone every few seconds: three rising notes for an alarm, one low note for a warning. It hands the
/// samples to the sound system's own player, and falls back on the desktop's bell, which many desktops mute.
class Horn : public QObject {
    Q_OBJECT
public:
    /// Command lines that play 16-bit mono samples at 22,050 Hz from standard input. They are tried in turn.
    static std::vector<QStringList> systemPlayers();

    explicit Horn(std::vector<QStringList> players = systemPlayers());
    ~Horn() override;

    /// Sounds at once if it was quiet or the severity is another. Nothing makes it quiet.
    void setSounding(std::optional<devices::Severity> severity);
    std::optional<devices::Severity> sounding() const { return m_sounding; }
    void playOnce(devices::Severity severity);

signals:
    /// No player worked, and the bell was rung instead.
    void fellBack();

private:
    void tryPlayer(std::size_t number);

    std::vector<QStringList> m_players;
    std::size_t m_player = 0;
    QByteArray m_samples;
    std::optional<devices::Severity> m_sounding;
    QProcess m_process;
    QTimer m_repeat;
};

} // namespace widgets::alarms
