#include "devices/links/serial/tcp_delivery.h"

#include <QAbstractSocket>

#include <linux/sockios.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include <algorithm>

namespace devices::links {
namespace {

/// Allows for one lost packet and a delayed acknowledgement, and ends before any device counts as lost.
constexpr Duration shortestDeliveryLimit = 600ms;

void setResetOnClose(int descriptor, bool reset)
{
    const linger option{.l_onoff = reset ? 1 : 0, .l_linger = 0};
    setsockopt(descriptor, SOL_SOCKET, SO_LINGER, &option, sizeof option);
}

} // namespace

void deliverPromptlyOrNever(QAbstractSocket& socket, Duration timeout)
{
    socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    const auto descriptor = static_cast<int>(socket.socketDescriptor());
    const auto limit = std::chrono::ceil<std::chrono::milliseconds>(std::max(timeout, shortestDeliveryLimit));
    const auto milliseconds = static_cast<unsigned>(limit.count());
    setsockopt(descriptor, IPPROTO_TCP, TCP_USER_TIMEOUT, &milliseconds, sizeof milliseconds);
    setResetOnClose(descriptor, true);
}

void closeDiscardingUnsent(QAbstractSocket& socket)
{
    const auto descriptor = static_cast<int>(socket.socketDescriptor());
    int unacknowledged = 0;
    if (descriptor >= 0 && ioctl(descriptor, SIOCOUTQ, &unacknowledged) == 0 && unacknowledged == 0) {
        setResetOnClose(descriptor, false);
    }
    socket.abort();
}

} // namespace devices::links
