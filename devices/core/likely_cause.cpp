#include "devices/core/likely_cause.h"

#include "devices/core/values.h"

#include <QCoreApplication>

namespace devices {
namespace {

/// One of each may be chance: a glitch as an adapter opens, or a moment in which the computer was busy.
constexpr std::uint64_t tellingTimeouts = 2;
constexpr std::uint64_t tellingFrames = 3;
constexpr std::uint64_t tellingBytes = 8;
constexpr std::uint64_t shortestReply = 5;

bool isCanBus(const LinkConfig& link)
{
    return link.options.values.contains("bitrate");
}

bool isDpMaster(const LinkConfig& link)
{
    return !isCanBus(link) && link.options.values.contains("master_address") && !link.listensOnly();
}

/// A DP master repeats its request, so a late reply is taken for the answer, and the next one answers nothing. It knows
/// another master by its requests.
std::uint64_t lateFrames(const Symptoms& symptoms, const LinkConfig& link)
{
    return symptoms.counted.lateReplies + (isDpMaster(link) ? symptoms.counted.foreignFrames : 0);
}

/// On a CAN bus, and for a listener, the frames of others are the normal case.
std::uint64_t unexpectedFrames(const Symptoms& symptoms, const LinkConfig& link)
{
    return isCanBus(link) || link.listensOnly() || isDpMaster(link) ? 0 : symptoms.counted.foreignFrames;
}

class CauseText {
    Q_DECLARE_TR_FUNCTIONS(LinkHealth)

public:
    CauseText(const DeviceConfig& device, const LinkConfig& link) : m_device(device), m_link(link) {}

    LikelyCause of(LinkCause cause) const
    {
        using enum LinkCause;
        using enum Suspect;
        const QString& name = m_device.name;
        switch (cause) {
        case Silence:
            return silence();
        case DeviceSilent:
            return {cause,
                    tr("Other devices on %1 answer, so the line works and %2 alone is silent.").arg(m_link.name, name),
                    tr("Check that it is powered, its plug, its speed, and that it is set to address %1.")
                        .arg(m_device.address),
                    {Device, Settings}};
        case Garbage:
            return {cause,
                    tr("Bytes arrive on %1, but they make no frame: the speed or parity is probably wrong.")
                        .arg(m_link.name),
                    tr("Compare the device's settings with the station file's (%1). On RS-485, also check that A and "
                       "B are not swapped.")
                        .arg(describeSpeed(m_link)),
                    {Settings, Cable}};
        case OnlyEcho:
            return {
                cause,
                tr("Only our own frames come back on %1: the adapter works, but no device answers.").arg(m_link.name),
                tr("Check the cable from the adapter on, and that the device is powered and set to address %1 "
                   "and %2.")
                    .arg(QString::number(m_device.address), describeSpeed(m_link)),
                {Cable, Device, Settings}};
        case OtherMaster:
            return {cause,
                    tr("Frames arrive on %1 that answer no request of ours: another master is probably on the line.")
                        .arg(m_link.name),
                    tr("The line bears only one master. Stop the PLC or program that also uses it."),
                    {Settings}};
        case LateReplies:
            return {cause,
                    tr("Replies of %1 come after the time-out of %2.")
                        .arg(name, formatDuration(m_link.options.find<Duration>("timeout").value_or(0s))),
                    tr("Raise the link's timeout in the station file, or look for what delays them: a USB adapter's "
                       "latency, a gateway or the network."),
                    {Settings, Computer}};
        case DamagedReplies:
            return {cause, tr("Some replies of %1 arrive damaged.").arg(name), wiringHint(), {Cable}};
        case LostReplies:
            return {cause,
                    tr("Some requests to %1 get no reply at all.").arg(name),
                    tr("Look for a loose plug or a missing terminator. The device may also be too busy for this poll "
                       "rate."),
                    {Cable, Device}};
        case Noise:
            return {cause, tr("Stray bytes arrive on %1 between the frames.").arg(m_link.name), wiringHint(), {Cable}};
        case BusErrors:
            return {.cause = cause, .suspects = {Cable, Settings}};
        case DeviceUnusable:
            return {.cause = cause, .suspects = {Settings, Device}};
        case TimingMargin:
            return {.cause = cause, .suspects = {Computer, Settings}};
        case Port: // Its alarm knows better whether that is the adapter, the bus or another master.
        case None:
            break;
        }
        return {cause};
    }

    LikelyCause of(GatewayReport report) const
    {
        using enum Suspect;
        const QString address = QString::number(m_device.address);
        if (report == GatewayReport::NoPath) {
            return {LinkCause::DeviceUnusable,
                    tr("The gateway answers, but has no path to address %1 (Modbus exception 0A), so no request "
                       "reaches the device's cable.")
                        .arg(address),
                    tr("Check in the gateway that this unit number is routed to the device's line, and that the line "
                       "is enabled. The gateway may also be overloaded by other clients."),
                    {Settings}};
        }
        return {
            LinkCause::DeviceSilent,
            tr("The gateway answers, but gets no reply from address %1 (Modbus exception 0B), so the network works.")
                .arg(address),
            tr("Check that the device is powered, its address, the cable behind the gateway, and the gateway's "
               "speed, parity and time-out."),
            {Device, Cable, Settings}};
    }

    static LikelyCause refusalsOf(const DeviceConfig& device)
    {
        return {LinkCause::DeviceUnusable,
                tr("%1 answers, but refuses every request.").arg(device.name),
                tr("The traffic monitor shows the reason that it gives. Check its display, that this interface is "
                   "enabled, and that the device at address %1 is the station file's model.")
                    .arg(device.address),
                {Suspect::Device, Suspect::Settings}};
    }

    static QString missesOf(const DeviceConfig& device)
    {
        return tr("Many requests to %1 get no usable reply.").arg(device.name);
    }

    static QString speedOf(const LinkConfig& link)
    {
        const Options& options = link.options;
        if (isCanBus(link)) {
            return tr("%1 bit/s").arg(options.get<std::int64_t>("bitrate"));
        }
        const auto baud = options.find<std::int64_t>("baud");
        const auto parity = options.find<QString>("parity");
        if (!baud) {
            return {};
        }
        if (!parity) {
            return tr("%1 bit/s").arg(*baud);
        }
        if (parity == u"even") {
            return tr("%1 bit/s, even parity").arg(*baud);
        }
        return (parity == u"odd" ? tr("%1 bit/s, odd parity") : tr("%1 bit/s, no parity")).arg(*baud);
    }

private:
    static QString wiringHint()
    {
        return tr("Check the shield, the terminators and the bias resistors, and keep the cable away from power "
                  "cables.");
    }

    LikelyCause silence() const
    {
        using enum Suspect;
        const QString text = tr("Nothing comes back on %1.").arg(m_link.name);
        const QString address = QString::number(m_device.address);
        const QString speed = speedOf(m_link);
        const QString hint =
            speed.isEmpty()
                ? tr("Check that the device is powered, the cable, and that it is set to address %1.").arg(address)
                : tr("Check that the device is powered, the cable, and that it is set to address %1 and %2.")
                      .arg(address, speed);
        if (m_link.listensOnly()) {
            return {LinkCause::Silence,
                    tr("No traffic of %1 is heard on %2.").arg(m_device.name, m_link.name),
                    tr("This link only listens, so the other master must be running.") + u' ' + hint,
                    {Device, Cable, Settings}};
        }
        if (m_link.options.find<bool>("dtr") == false || m_link.options.find<bool>("rts") == false) {
            return {LinkCause::Silence,
                    text,
                    tr("The station file turns DTR or RTS off, from which some adapters draw their power.") + u' ' +
                        hint,
                    {Settings, Device, Cable}};
        }
        return {LinkCause::Silence, text, hint, {Device, Cable, Settings}};
    }

    const DeviceConfig& m_device;
    const LinkConfig& m_link;
};

} // namespace

LinkCause causeOfSilence(const Symptoms& symptoms, const LinkConfig& link)
{
    const LinkCounters& counted = symptoms.counted;
    // The reply to the last request before a cable was pulled may still be half there, so a symptom must come with
    // at least every other request.
    const auto frequent = [&counted](std::uint64_t count) { return count > 0 && 2 * count >= counted.timeouts; };
    if (frequent(lateFrames(symptoms, link))) {
        return LinkCause::LateReplies;
    }
    if (symptoms.othersReplies >= tellingFrames) {
        return LinkCause::DeviceSilent;
    }
    if (unexpectedFrames(symptoms, link) >= tellingFrames) {
        return LinkCause::OtherMaster;
    }
    if (!isCanBus(link) && counted.corruptBytes >= tellingBytes && frequent(counted.corruptBytes / shortestReply)) {
        return LinkCause::Garbage;
    }
    return frequent(counted.echoes) ? LinkCause::OnlyEcho : LinkCause::Silence;
}

LinkCause causeOfMisses(const Symptoms& symptoms, const LinkConfig& link)
{
    const LinkCounters& counted = symptoms.counted;
    const std::uint64_t unexpected = unexpectedFrames(symptoms, link);
    if (unexpected >= tellingFrames && unexpected > counted.timeouts) {
        return LinkCause::OtherMaster;
    }
    if (counted.timeouts < tellingTimeouts) {
        return counted.corruptBytes >= tellingBytes && !isCanBus(link) ? LinkCause::Noise : LinkCause::None;
    }
    // Where a fragment is late, the whole reply is dropped before it can be counted.
    if (4 * lateFrames(symptoms, link) >= counted.timeouts) {
        return LinkCause::LateReplies;
    }
    const bool damaged = !isCanBus(link) && counted.corruptBytes + counted.checksumErrors >= counted.timeouts;
    return damaged ? LinkCause::DamagedReplies : LinkCause::LostReplies;
}

LikelyCause explain(LinkCause cause, const DeviceConfig& device, const LinkConfig& link)
{
    return CauseText(device, link).of(cause);
}

LikelyCause explain(GatewayReport report, const DeviceConfig& device, const LinkConfig& link)
{
    return CauseText(device, link).of(report);
}

LikelyCause explainRefusals(const DeviceConfig& device)
{
    return CauseText::refusalsOf(device);
}

QString describeMisses(const DeviceConfig& device)
{
    return CauseText::missesOf(device);
}

QString describeSpeed(const LinkConfig& link)
{
    return CauseText::speedOf(link);
}

} // namespace devices
