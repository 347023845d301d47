#include "tests/support/campaign/saboteur.h"

namespace tests::campaign {
namespace {

using namespace devices;

class SabotagedTransport final : public Transport, private Transport::Listener {
public:
    SabotagedTransport(Saboteur& saboteur, std::unique_ptr<Transport> inner)
        : m_saboteur(saboteur), m_inner(std::move(inner))
    {
    }

    void open(Transport::Listener& listener) override
    {
        m_link = &listener;
        m_inner->open(*this);
    }
    void close() override { m_inner->close(); }
    void send(const Message& message) override { m_saboteur.send(*m_inner, message); }
    MonoTime service(MonoTime now) override { return m_inner->service(now); }
    Duration worstCase(MessageSizes sizes) const override { return m_inner->worstCase(sizes); }
    Duration turnaround() const override { return m_saboteur.turnaround(m_inner->turnaround()); }
    MonoTime pollsRestUntil() const override { return m_inner->pollsRestUntil(); }

private:
    void opened() override { m_link->opened(); }
    void failed(const QString& cause, const QString& hint) override { m_link->failed(cause, hint); }
    void overheard(const Message& request, const Message& reply) override { m_link->overheard(request, reply); }
    void silenced(const QString& cause, const QString& hint) override { m_link->silenced(cause, hint); }
    void gatewayReported(int address, GatewayReport report) override { m_link->gatewayReported(address, report); }
    MonoTime now() const override { return m_link->now(); }
    void received(const Message& message) override { m_saboteur.receive(*m_link, message); }

    Saboteur& m_saboteur;
    std::unique_ptr<Transport> m_inner;
    Transport::Listener* m_link = nullptr;
};

} // namespace

std::unique_ptr<Transport> Saboteur::wrap(std::unique_ptr<Transport> transport)
{
    return std::make_unique<SabotagedTransport>(*this, std::move(transport));
}

} // namespace tests::campaign
