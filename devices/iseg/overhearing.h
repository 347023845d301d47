#pragma once

#include "devices/core/transport.h"
#include "devices/iseg/protocol.h"

#include <map>

namespace devices::iseg {

/// A frame about a module that is none of ours, and answers none.
struct Overheard {
    enum class Kind { Announcement, ErrorMessage, Reply, Write };

    Kind kind = Kind::Reply;
    Slot slot;
    QByteArray data; ///< Without the id.
    bool priorityBit = false;
};

/// Sorts what others say to one module, and what it says to them. A write and a reply look alike: only the request
/// before it makes a frame a reply.
class Overhearing {
public:
    explicit Overhearing(int address) : m_address(address) {}

    /// None for a request, for another module's frame, and for one whose length does not fit its access.
    std::optional<Overheard> hear(const Message& message, const DeviceClass* type, MonoTime now);

private:
    int m_address;
    std::map<std::pair<int, char>, MonoTime> m_requests; ///< By the identifier and id that their replies will have.
};

} // namespace devices::iseg
