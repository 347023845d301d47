#pragma once

#include "devices/core/clock.h"

#include <QByteArray>

#include <deque>

namespace devices::links::profibus {

/// Tells from what is read in a gateway's output registers whether anybody else writes them. Modbus has no lock, so
/// the only evidence is an image that we did not write.
class OutputRegisters {
public:
    enum class Finding {
        Ours,        ///< As we left them.
        Empty,       ///< Zeros, where we had not written or had paused for long enough for the gateway to clear them.
        Found,       ///< Written before we came, and unchanged since: by someone else, or by a program that has died.
        Overwritten, ///< Someone else is at work.
    };

    /// An image goes out. It may arrive even if it is never acknowledged.
    void sending(const QByteArray& image);
    void acknowledged(MonoTime now);
    /// The connection has failed, and the gateway may have restarted.
    void interrupted() { m_acknowledgedAt.reset(); }
    Finding read(const QByteArray& image, MonoTime now);
    /// What they hold counts as ours from now on.
    void adopt();

    /// As last read.
    const QByteArray& image() const { return m_image; }
    /// When someone else last changed them, if that was ever seen.
    std::optional<MonoTime> changedAt() const { return m_changedAt; }

    static bool isBlank(const QByteArray& image) { return image.count('\0') == image.size(); }

private:
    struct Written {
        QByteArray image;
        std::optional<MonoTime> replacedAt;
    };

    std::deque<Written> m_ours; ///< Empty while the registers are not ours.
    QByteArray m_image;
    std::optional<MonoTime> m_acknowledgedAt;
    std::optional<MonoTime> m_changedAt;
    bool m_foreign = false;
};

} // namespace devices::links::profibus
