#pragma once

#include "devices/iseg/module.h"

namespace devices::iseg {

/// Switches channels without touching the others, though the module has only one mask for all of them.
///
/// Each write builds on a read just before it, and no two such pairs interleave. A module may leave the bit of a
/// channel that it has shut down set; written back, that bit could switch the channel on, so it is dropped. A
/// channel that another program has just switched on looks the same for a while, and keeps its bit.
class Switchboard {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    using Done = std::function<void(Outcome, const QString&)>;

    Switchboard(DriverHost& host, Module& module) : m_host(host), m_module(module) {}

    void switchOn(int channel, Done done);
    /// Overrules a switch-on of these channels. With none, it only drops the bits of those that are shut down.
    void switchOff(Bits channels, Done done);
    void cancelSwitchOn(Bits channels, const QString& reason);
    void lost();

private:
    struct Wish {
        Bits channels = 0;
        bool on = false;
        Done done;
        bool mustWrite = false;
        int rounds = 0; ///< In which the mask was written or, after a switch-on, read again.
        std::optional<MonoTime> sentAt;
    };

    void readMask();
    void maskRead();
    void redoCrossedSwitchOff();
    void settle();
    void endRound(Duration pause);
    Bits mask() const;
    Bits seemOff() const;
    Bits shutDown() const;
    Bits notShownYet() const;
    Bits wantedMask() const;

    DriverHost& m_host;
    Module& m_module;
    std::vector<Wish> m_wishes;
    Bits m_written = 0;  ///< Our last mask, until it has been read back.
    Bits m_verified = 0; ///< Channels whose status has been read in this round.
    Bits m_skipped = 0;  ///< Those whose status got no answer.
    bool m_busy = false;
};

} // namespace devices::iseg
