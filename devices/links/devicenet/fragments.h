#pragma once

// How DeviceNet splits a message that does not fit into one CAN frame.

#include <QByteArray>

#include <optional>
#include <vector>

namespace devices::links::devicenet {

constexpr int frameSize = 8;
/// The data in each fragment.
constexpr int ioFragmentSize = 7;
constexpr int explicitFragmentSize = 6;

/// Each starts with its fragment byte. The message must be longer than `size`.
std::vector<QByteArray> fragment(const QByteArray& message, int size);

/// The frames of a poll or its response.
std::vector<QByteArray> ioFrames(const QByteArray& data);
/// The frames of an explicit message. Of several, each must be acknowledged before the next is sent.
std::vector<QByteArray> explicitFrames(quint8 header, const QByteArray& body);

/// The frame that acknowledges this fragment of an explicit message.
QByteArray acknowledgement(const QByteArray& frame);
bool isFragment(const QByteArray& explicitFrame);
bool isAcknowledgement(const QByteArray& explicitFrame);

/// Puts fragments together. A missing or misplaced one voids the message; a repeat of the latest is harmless.
class Reassembler {
public:
    struct Progress {
        bool accepted = false; ///< It belongs to the message, so an explicit one is to be acknowledged.
        std::optional<QByteArray> message;
    };

    /// `piece` starts with its fragment byte.
    Progress add(const QByteArray& piece);
    bool busy() const { return m_busy; }

private:
    QByteArray m_message;
    QByteArray m_latest;
    bool m_busy = false;
};

} // namespace devices::links::devicenet
