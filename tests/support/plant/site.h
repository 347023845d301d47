#pragma once

#include "tests/support/can/can_rig.h"
#include "tests/support/devices/serial_rig.h"
#include "tests/support/plant/family.h"

namespace tests::plant {

enum class Access { Full, ReadOnly, ListenOnly };

/// Several devices on one link. The first is the one that sequences work.
struct Arrangement {
    enum class Bus {
        OneMaster, ///< Two masters must not send on it.
        Gateway,   ///< Anyone may read, and only one may write.
        Can,
    };
    struct Member {
        const char* name;
        const Family* family;
        int address;
        devices::Options options;
    };

    const char* name;
    const char* kind;
    Bus bus;
    devices::Options options;
    std::vector<Member> members;
};

const std::vector<Arrangement>& arrangements();

/// An arrangement's link and simulators on a clock of their own.
class Site {
public:
    Site(const Arrangement& arrangement, Access access);

    LinkRig& rig() { return m_can ? static_cast<LinkRig&>(*m_can) : *m_serial; }
    Simulator& simulator(std::size_t device) { return m_can ? m_can->simulator(device) : m_serial->simulator(device); }
    const Family& family(std::size_t device) const { return *m_arrangement.members[device].family; }
    Look look(devices::PartId part) { return family(part.device).look(simulator(part.device), part.index); }

    void setPlc(bool present);
    void setPlugged(bool plugged);
    void setLossy(bool lossy);
    /// Whether the link has sent anything since the last call. A gateway's reads do not count.
    bool hasSpoken();

private:
    const Arrangement& m_arrangement;
    std::unique_ptr<SerialRig> m_serial;
    std::unique_ptr<CanRig> m_can;
};

} // namespace tests::plant
