#include "devices/links/serial/server_claim.h"

#include <QHostInfo>

namespace devices::links {

void ServerClaim::claim(const TcpAddress& server, const std::function<void()>& granted, const Refusal& refused)
{
    // A name that is unknown has no address to claim, and the connection will say so.
    const auto decide = [=, this, attempt = ++m_attempt](const QList<QHostAddress>& addresses) {
        if (attempt != m_attempt) {
            return;
        }
        if (m_lock.claimServer(addresses, server.port, m_shares)) {
            granted();
        } else {
            refused(
                tr("%1 is in use by another program.").arg(server.host + u':' + QString::number(server.port)),
                tr("A second Chamberlain on this computer, or another link of this station, is connected to the same "
                   "devices. Close that, and Chamberlain connects."));
        }
    };
    if (const QHostAddress literal(server.host); !literal.isNull()) {
        decide({literal});
    } else {
        QHostInfo::lookupHost(server.host, &m_context, [decide](const QHostInfo& info) { decide(info.addresses()); });
    }
}

void ServerClaim::release()
{
    ++m_attempt;
    m_lock.release();
}

} // namespace devices::links
