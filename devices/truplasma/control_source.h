#pragma once

#include "devices/core/config.h"

#include <QCoreApplication>

namespace devices::truplasma {

inline constexpr auto interfaceKey = "interface";

/// The port that the station file says our cable is on, as a bit of the control source.
std::optional<unsigned> ownInterface(const DeviceConfig& device);

/// Tells from the readings of byte 20 whether a serial interface that has control of an output is ours. The status
/// bit cannot: it is the same for both ports. A port that gets control on our claim is known to be ours from then on.
class ControlSource {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit ControlSource(std::optional<unsigned> configured) : m_configured(configured), m_ours(configured) {}

    /// None if the unit refuses to tell.
    void read(std::optional<unsigned> source, MonoTime now);
    /// A frame with the control bit has been answered.
    void claimed(MonoTime now);
    /// Our claim is over.
    void released();
    /// The unit was lost. The cable may be on another port when it is back, but a claim that is still open needs the
    /// port that it was made with.
    void forget(bool claimOpen);

    bool wasRead() const { return m_wasRead; }
    bool isSerial() const;
    /// The claim has been answered, and no reading has shown yet which port it gave control to.
    bool awaitsClaim() const { return m_claimedAt && !m_held; }
    /// A serial port that is known not to be ours has control.
    bool otherPortControls() const;
    /// Our claim had given our port control, and it has it no longer.
    bool lostClaim() const { return m_held && m_source && m_source != m_held; }
    /// Why a Run frame might disturb another master.
    std::optional<QString> doubt() const;
    /// What is wrong with the `interface` key, if a claim has shown that.
    std::optional<QString> misconfiguration() const;
    /// After a release: the port that we took control with has kept it, and did not have it before.
    bool keptControl() const;
    QString name() const { return nameOf(m_source.value_or(0)); }

private:
    static QString nameOf(unsigned source);

    std::optional<unsigned> m_configured;
    std::optional<unsigned> m_ours;
    std::optional<unsigned> m_source;
    std::optional<unsigned> m_found; ///< Before our last claim.
    std::optional<unsigned> m_held;  ///< Under our present claim.
    std::optional<MonoTime> m_claimedAt;
    bool m_wasRead = false;
};

} // namespace devices::truplasma
