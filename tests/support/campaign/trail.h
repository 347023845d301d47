#pragma once

#include "devices/core/clock.h"

#include <QByteArray>
#include <QString>

#include <array>

namespace tests::campaign {

/// What crosses a port in one piece.
struct Frame {
    int id = -1; ///< On a CAN bus.
    QByteArray bytes;

    /// 0 beyond the end.
    unsigned byte(qsizetype at) const { return at < bytes.size() ? static_cast<quint8>(bytes[at]) : 0; }
    /// The high byte first.
    unsigned word(qsizetype at) const { return byte(at) << 8U | byte(at + 1); }
};

/// The last steps of a link, for the report of a failure. Frames are kept apart, or they would crowd out the rest.
class Trail {
public:
    void add(devices::MonoTime time, const char* what, const Frame& frame)
    {
        m_frames[m_frameCount++ % m_frames.size()] = {++m_order, time, what, frame};
    }
    void add(devices::MonoTime time, const QString& note)
    {
        m_notes[m_noteCount++ % m_notes.size()] = {++m_order, time, "", {}, note};
    }

    /// A line each, with times in seconds from `start`.
    QString text(devices::MonoTime start) const;

private:
    struct Step {
        std::uint64_t order = 0;
        devices::MonoTime time;
        const char* what = nullptr;
        Frame frame;
        QString note;
    };

    std::array<Step, 64> m_frames;
    std::array<Step, 32> m_notes;
    std::size_t m_frameCount = 0;
    std::size_t m_noteCount = 0;
    std::uint64_t m_order = 0;
};

} // namespace tests::campaign
