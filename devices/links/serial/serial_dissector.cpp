#include "devices/links/serial/serial_dissector.h"

#include "devices/links/serial/serial_link.h"

namespace devices::links {
namespace {

class SerialDecoder final : public LinkDecoder {
public:
    SerialDecoder(const StationLayout& layout, std::size_t link)
        : LinkDecoder(layout, link), m_framing(serialLink().framing(layout, link))
    {
    }

private:
    void decodeFrame(const WireRecord& record, Dissection& out) override
    {
        if (m_framing == nullptr) {
            return;
        }
        const Scan scan = record.kind == WireRecord::Kind::Sent ? m_framing->scanRequest(record.bytes)
                                                                : m_framing->scanReply(record.bytes);
        if (scan.kind == Scan::Kind::Frame) {
            decodeOwn(scan.message, out);
        } else {
            malformed(out);
        }
    }

    const Framing* m_framing;
};

} // namespace

const LinkDissector& serialDissector()
{
    static const PlainLinkDissector<SerialDecoder, WireFormat::Serial> instance;
    return instance;
}

} // namespace devices::links
