#include "app/capture/packet_reader.h"

#include "app/capture/can_log_reader.h"
#include "app/capture/pcap_reader.h"
#include "app/capture/pcapng_reader.h"

#include <QIODevice>

namespace app::capture {

std::expected<std::unique_ptr<PacketReader>, QString> PacketReader::of(QIODevice& input)
{
    constexpr qsizetype telling = 16'384;
    const QByteArray start = input.peek(telling);
    if (PcapngReader::recognises(start)) {
        return std::make_unique<PcapngReader>(input);
    }
    if (PcapReader::recognises(start)) {
        return std::make_unique<PcapReader>(input);
    }
    if (CanLogReader::recognises(start)) {
        return std::make_unique<CanLogReader>(input);
    }
    if (start.isEmpty()) {
        return std::unexpected(tr("The file is empty."));
    }
    if (start.startsWith("\x1F\x8B")) {
        return std::unexpected(tr("The file is compressed with gzip. Unpack it first."));
    }
    if (start.startsWith("LOGG")) {
        return std::unexpected(tr("The file is a binary CAN log (BLF). Export it as ASC first."));
    }
    return std::unexpected(tr("The file is no pcapng or pcap capture, and no candump or ASC log."));
}

bool PacketReader::fail(const QString& problem)
{
    m_problem = problem;
    return false;
}

std::optional<std::size_t> PacketReader::indexOf(Interface interface)
{
    const auto index = static_cast<std::size_t>(std::ranges::find(m_interfaces, interface) - m_interfaces.begin());
    if (index >= mostInterfaces) {
        fail(tr("The file has more than %1 interfaces.").arg(mostInterfaces));
        return std::nullopt;
    }
    if (index == m_interfaces.size()) {
        m_interfaces.push_back(std::move(interface));
    }
    return index;
}

} // namespace app::capture
