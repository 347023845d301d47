#include "devices/links/serial/byte_port.h"

#include "devices/links/serial/local_port.h"
#include "devices/links/serial/tcp_port.h"

namespace devices::links {

std::unique_ptr<BytePort> makeBytePort(const LineSettings& settings)
{
    if (const auto address = parseTcpAddress(settings.port)) {
        return std::make_unique<TcpPort>(*address, settings);
    }
    return std::make_unique<LocalPort>(settings);
}

} // namespace devices::links
