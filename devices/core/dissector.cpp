#include "devices/core/dissector.h"

#include "devices/core/model.h"

#include <algorithm>

namespace devices {
namespace {

constexpr std::size_t requestsRemembered = 16;
constexpr Duration longestPairing = 30s;

} // namespace

QString hexText(const QByteArray& bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

LinkDecoder::LinkDecoder(const StationLayout& layout, std::size_t link)
    : m_layout(layout), m_listensOnly(layout.links[link].listensOnly())
{
    for (std::size_t index = 0; index < layout.devices.size(); ++index) {
        const Device& device = layout.devices[index];
        if (device.config.link == link) {
            const DeviceDissector* dissector = device.config.model->dissector();
            m_decoders[index] = dissector != nullptr ? dissector->makeDecoder(device, layout.links[link])
                                                     : std::make_unique<DeviceDecoder>();
        }
    }
}

std::unique_ptr<LinkDecoder> LinkDecoder::of(const StationLayout& layout, std::size_t link)
{
    const LinkKind* kind = layout.links[link].kind;
    const LinkDissector* dissector = kind != nullptr ? kind->dissector() : nullptr;
    return dissector != nullptr ? dissector->makeDecoder(layout, link) : std::make_unique<LinkDecoder>(layout, link);
}

Dissection LinkDecoder::decode(const TracedRecord& traced)
{
    if (traced.skipped > 0) {
        m_pending.clear();
        m_awaited.reset();
        interrupted();
    }
    ++m_number;
    m_time = traced.record.time;
    m_kind = traced.record.kind;
    Dissection out;
    if (m_kind == WireRecord::Kind::Echo) {
        out.role = Dissection::Role::Plumbing;
        out.summary = tr("Our own frame, heard again");
    } else if (m_kind == WireRecord::Kind::BadChecksum) {
        out.summary = tr("A damaged frame: its checksum is wrong");
    } else if (m_kind == WireRecord::Kind::Noise) {
        decodeNoise(traced.record, out);
    } else if (traced.record.bytes.isEmpty()) {
        malformed(out);
    } else {
        decodeFrame(traced.record, out);
    }
    return out;
}

void LinkDecoder::decodeNoise(const WireRecord& record, Dissection& out)
{
    out.summary = tr("Bytes outside any whole frame: %1").arg(record.bytes.size());
}

void LinkDecoder::malformed(Dissection& out)
{
    out.failure = true;
    out.summary = tr("Bytes that the protocol does not allow");
}

void LinkDecoder::ask(const Message& request, Dissection& out)
{
    out.role = Dissection::Role::Request;
    const bool own = m_kind == WireRecord::Kind::Sent;
    if (const auto awaited = own ? std::exchange(m_awaited, m_number) : std::nullopt) {
        out.unanswered = m_number - *awaited;
    }
    m_pending.push_back({request, out.device, m_number, m_time, own});
    if (m_pending.size() > requestsRemembered) {
        m_pending.pop_front();
    }
}

std::optional<Message> LinkDecoder::answer(const std::function<bool(const Message&)>& fits, Dissection& out)
{
    out.role = Dissection::Role::Reply;
    const bool forOthers = m_listensOnly || m_kind == WireRecord::Kind::Foreign;
    std::optional<Pending> found;
    for (const Pending& pending : m_pending) {
        if (!(pending.own && forOthers) && m_time - pending.time < longestPairing && fits(pending.request)) {
            found = pending;
            if (m_kind == WireRecord::Kind::Late) { // The link has taken it for the oldest that is owed.
                break;
            }
        }
    }
    if (!found) {
        return std::nullopt;
    }
    // A device answers in order, so it has passed over whatever it was asked before.
    std::erase_if(m_pending, [&found](const Pending& each) {
        return each.device == found->device && each.own == found->own && each.number <= found->number;
    });
    if (m_awaited == found->number) {
        m_awaited.reset();
    }
    out.device = found->device;
    out.request = m_number - found->number;
    out.delay = m_time - found->time;
    return found->request;
}

void LinkDecoder::decodeOwn(const Message& message, Dissection& out)
{
    for (const auto& [device, each] : m_decoders) {
        const DeviceDecoder& decoder = *each;
        const auto role = decoder.roleOf(message, m_kind == WireRecord::Kind::Sent);
        if (!role) {
            continue;
        }
        out.device = device;
        std::optional<Message> request;
        if (role == Dissection::Role::Request) {
            ask(message, out);
        } else if (role == Dissection::Role::Reply) {
            request = answer([&](const Message& asked) { return decoder.answers(asked, message); }, out);
        }
        m_decoders.at(*out.device)->describe(message, request ? &*request : nullptr, out);
        return;
    }
    out.summary = m_decoders.empty() ? QString() : tr("A frame of no device in the station file");
}

DeviceDecoder* LinkDecoder::decoderAt(int address, Dissection& out) const
{
    for (const auto& [device, decoder] : m_decoders) {
        if (m_layout.devices[device].config.address == address) {
            out.device = device;
            return decoder.get();
        }
    }
    return nullptr;
}

} // namespace devices
