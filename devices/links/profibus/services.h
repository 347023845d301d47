#pragma once

#include "devices/links/profibus/frame.h"

/// The data of the DP services that set a slave up.
namespace devices::links::profibus {

/// Why a slave cannot be used, and what to do.
struct Trouble {
    QString cause; ///< A sentence with "%1" for the device's name.
    QString hint;
};

struct Diagnosis {
    /// Station status 1 in the low byte, station status 2 in the high one.
    enum Flag : std::uint16_t {
        NotReady = 0x0002,
        ConfigurationFault = 0x0004,
        Extended = 0x0008,
        NotSupported = 0x0010,
        ParameterFault = 0x0040,
        WantsParameters = 0x0100,
        Static = 0x0200,
        Always = 0x0400,
        WatchdogOn = 0x0800,
    };

    unsigned flags = 0;
    int master = nobody;
    std::uint16_t ident = 0;
    QByteArray extension;

    bool has(unsigned anyOf) const { return (flags & anyOf) != 0; }
    QByteArray toBytes() const;
    static std::optional<Diagnosis> from(const QByteArray& bytes);

    /// Why this is not the slave that was meant. With `ownAddress`, also that another master has it.
    std::optional<Trouble> mismatch(std::uint16_t expectedIdent, std::optional<int> ownAddress) const;
    /// Why it exchanges no data.
    std::optional<Trouble> trouble() const;
};

struct Parameters {
    bool lock = true; ///< Otherwise it frees the slave for other masters.
    std::optional<Duration> watchdog;
    int responseDelay = 11; ///< In bit times.
    std::uint16_t ident = 0;
    QByteArray user; ///< What the slave's GSD file adds to the standard seven bytes.

    QByteArray toBytes() const;
    static std::optional<Parameters> from(const QByteArray& bytes);
};

} // namespace devices::links::profibus
