#include "devices/truplasma/control_source.h"

#include "devices/truplasma/protocol.h"

namespace devices::truplasma {
namespace {

/// A reading this soon after a claim may still show the source before it.
constexpr Duration sourceLag = 200ms;

} // namespace

std::optional<unsigned> ownInterface(const DeviceConfig& device)
{
    const auto port = device.options.find<QString>(interfaceKey);
    if (!port) {
        return std::nullopt;
    }
    return *port == u"rs485" ? interfaces::rs485 : interfaces::rs232;
}

void ControlSource::read(std::optional<unsigned> source, MonoTime now)
{
    m_wasRead = true;
    m_source = source;
    if (!awaitsClaim() || !isSerial()) {
        return;
    }
    if (m_found && m_source != m_found) {
        m_ours = m_source;
    }
    if (m_source == m_ours || (!m_ours && now - *m_claimedAt >= sourceLag)) {
        m_held = m_source;
    }
}

void ControlSource::claimed(MonoTime now)
{
    if (!m_claimedAt) {
        m_claimedAt = now;
        m_found = m_source;
    }
}

void ControlSource::released()
{
    m_claimedAt.reset();
    m_held.reset();
}

void ControlSource::forget(bool claimOpen)
{
    const std::optional<unsigned> ours = claimOpen ? m_ours : m_configured;
    *this = ControlSource(m_configured);
    m_ours = ours;
}

bool ControlSource::otherPortControls() const
{
    const std::optional<unsigned> expected = m_held ? m_held : m_ours;
    return expected && isSerial() && m_source != expected;
}

std::optional<QString> ControlSource::doubt() const
{
    if (!m_source) {
        return tr("The unit does not tell which interface has control");
    }
    if (!isSerial() || m_source == m_ours) {
        return std::nullopt;
    }
    return m_ours
               ? tr("%1 has control, and this cable is on %2").arg(name(), nameOf(*m_ours))
               : tr("%1 has control, and the station file does not say which interface this cable is on").arg(name());
}

std::optional<QString> ControlSource::misconfiguration() const
{
    if (!m_configured || m_ours == m_configured) {
        return std::nullopt;
    }
    return tr("This cable is on %1, but the station file says %2").arg(nameOf(*m_ours), nameOf(*m_configured));
}

bool ControlSource::keptControl() const
{
    return isSerial() && !otherPortControls() && m_source != m_found;
}

QString ControlSource::nameOf(unsigned source)
{
    switch (source) {
    case interfaces::rs232:
        return tr("RS-232");
    case interfaces::rs485:
        return tr("RS-485");
    case interfaces::usb:
        return tr("USB");
    default:
        return tr("Interface %1").arg(source);
    }
}

bool ControlSource::isSerial() const
{
    return (m_source.value_or(0) & interfaces::serial) != 0;
}

} // namespace devices::truplasma
