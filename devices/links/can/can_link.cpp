#include "devices/links/can/can_link.h"

#include "devices/core/transport.h"
#include "devices/links/can/can_dissector.h"
#include "devices/links/can/frame_watch.h"
#include "devices/links/scan/scanners.h"

#include <QCoreApplication>

namespace devices::links {
namespace {

/// A timer that wakes this late costs no share of the bus.
constexpr Duration timerSlack = 2ms;
/// Polls give way to so many frames of others after each frame of ours, so that a busy bus cannot stop them.
constexpr int framesGivenWayTo = 8;

/// Keeps the bus load under its share: each frame on the bus puts the next poll off by its time, divided by the share.
class CanTransport final : public Transport, private CanPort::Listener {
public:
    CanTransport(std::unique_ptr<CanPort> port, CanSettings settings, int loadPercent)
        : m_port(std::move(port)),
          m_settings(std::move(settings)),
          m_watch(*m_port, m_settings.timeout),
          m_loadPercent(loadPercent)
    {
    }

    void open(Transport::Listener& listener) override
    {
        m_listener = &listener;
        m_port->open(*this);
    }

    void close() override
    {
        m_watch.clear();
        m_port->close();
    }

    void send(const Message& message) override
    {
        m_framesSinceSend = 0;
        m_cycleBegins = true;
        charge(message.data);
        const CanFrame frame{message.address, message.data};
        m_listener->traced(socketcan::record(WireRecord::Kind::Sent, frame, m_settings.bitrate));
        m_watch.sent();
        m_port->send(frame);
    }

    MonoTime service(MonoTime now) override
    {
        if (std::exchange(m_cycleBegins, false)) {
            // Commands do not wait, so a burst of them could otherwise run up a debt without end.
            m_restUntil = std::clamp<MonoTime>(m_restUntil, now - timerSlack, now + 1s);
        }
        m_restUntil += std::exchange(m_charged, {});
        return m_watch.service(now);
    }

    Duration worstCase(MessageSizes sizes) const override
    {
        return timeOf(sizes.request) + (sizes.reply ? m_settings.timeout + timeOf(*sizes.reply) : Duration());
    }

    MonoTime pollsRestUntil() const override { return m_restUntil; }

private:
    Duration timeOf(qsizetype bytes) const { return canFrameTime(bytes, m_settings.bitrate); }
    void charge(const QByteArray& data) { m_charged += timeOf(data.size()) * 100 / m_loadPercent + 1us; }

    void portOpened() override { m_listener->opened(); }
    void portFailed(const QString& cause, const QString& hint) override { m_listener->failed(cause, hint); }
    void busTroubled(const QString& cause, const QString& hint) override { m_listener->troubled(cause, hint); }

    void frameReceived(const CanFrame& frame) override
    {
        m_watch.clear();
        if (m_framesSinceSend < framesGivenWayTo) {
            ++m_framesSinceSend;
            charge(frame.data);
        }
        m_listener->traced(socketcan::record(WireRecord::Kind::Received, frame, m_settings.bitrate));
        m_listener->received({frame.id, frame.data});
    }

    void otherFrameReceived(const socketcan::Frame& frame) override
    {
        m_listener->traced(socketcan::recordOfOther(frame, m_settings.bitrate));
    }

    std::unique_ptr<CanPort> m_port;
    CanSettings m_settings;
    FrameWatch m_watch;
    int m_loadPercent;
    Transport::Listener* m_listener = nullptr;
    MonoTime m_restUntil;
    Duration m_charged{};
    int m_framesSinceSend = 0;
    bool m_cycleBegins = false;
};

class PlainCanLink final : public CanLinkKind {
    Q_DECLARE_TR_FUNCTIONS(CanLink)

public:
    QString key() const override { return QStringLiteral("can"); }
    const LinkDissector* dissector() const override { return &canDissector(); }
    const LinkScanner* scanner() const override { return canScanner(); }

    std::vector<Option> options() const override
    {
        std::vector<Option> all = CanLinkKind::options();
        all.push_back({"max_bus_load", OptionType::Integer, tr("The share of the bus that polling may fill, in %."),
                       std::int64_t{50}, Range{5, 100}});
        return all;
    }

    std::unique_ptr<Transport> transportOn(std::unique_ptr<CanPort> port, const StationLayout& layout,
                                           std::size_t link) const override
    {
        const LinkConfig& config = layout.links[link];
        return std::make_unique<CanTransport>(std::move(port), CanSettings::of(config),
                                              static_cast<int>(config.options.get<std::int64_t>("max_bus_load")));
    }
};

} // namespace

std::vector<Option> CanLinkKind::options() const
{
    return canOptions();
}

std::optional<ConfigProblem> CanLinkKind::check(const StationLayout& layout, std::size_t link) const
{
    return checkCanPort(layout.links[link].port);
}

std::unique_ptr<Transport> CanLinkKind::makeTransport(const StationLayout& layout, std::size_t link) const
{
    return transportOn(makeCanPort(CanSettings::of(layout.links[link])), layout, link);
}

const CanLinkKind& canLink()
{
    static const PlainCanLink instance;
    return instance;
}

} // namespace devices::links
