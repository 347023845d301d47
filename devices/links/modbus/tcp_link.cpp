#include "devices/links/modbus/tcp_link.h"

#include "devices/links/modbus/modbus_dissector.h"
#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/scan/scanners.h"
#include "devices/links/serial/line_settings.h"
#include "devices/links/serial/server_claim.h"
#include "devices/links/serial/tcp_delivery.h"

#include <QCoreApplication>
#include <QModbusTcpClient>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace devices::links::modbus {
namespace {

constexpr std::chrono::milliseconds connectPatience = 3s;
/// How long a reply is still counted as late. The link has its own, much shorter time-out.
constexpr std::chrono::milliseconds replyPatience = 30s;
/// A connection that has carried nothing back for so long is given up: the gateway may have stalled.
constexpr std::chrono::milliseconds silencePatience = 3s;

std::optional<TcpAddress> serverOf(const QString& port)
{
    const auto address = parseTcpAddress(port);
    return address ? address : parseTcpAddress(port + ":502");
}

/// A gateway keeps its clients apart, so programs may share it if their devices differ. Any request feeds a unit's
/// watchdog, so even a watcher claims it. Only a PROFIBUS slave's image can be read without effect.
QStringList sharesOf(const StationLayout& layout, std::size_t link)
{
    QStringList shares;
    for (const Device* device : layout.devicesOn(link)) {
        const QString unit = QString::number(device->config.address);
        const auto image = device->config.options.find<std::int64_t>("output_register");
        if (!image) {
            shares << unit;
        } else if (!device->config.readOnly && !device->config.overheard) {
            shares << unit + u'/' + QString::number(*image);
        }
    }
    return shares;
}

class TcpTransport final : public Transport {
    Q_DECLARE_TR_FUNCTIONS(Modbus)

public:
    TcpTransport(const LinkConfig& link, QStringList shares)
        : m_address(serverOf(link.port).value_or(TcpAddress())),
          m_timeout(link.options.get<Duration>("timeout")),
          m_claim(std::move(shares))
    {
        if (link.options.find<std::int64_t>("baud")) {
            LinkConfig line = link;
            line.options.fillFrom(serialOptions());
            m_line = LineSettings::of(line);
        }
        m_patience.setSingleShot(true);
        QObject::connect(&m_patience, &QTimer::timeout, &m_patience, [this] { fail(tr("No answer")); });
    }

    ~TcpTransport() override { close(); }

    void open(Listener& listener) override
    {
        // A fresh client knows no transaction of the last connection.
        m_client = std::make_unique<QModbusTcpClient>();
        m_listener = &listener;
        m_transaction = 0;
        const bool isIpv6 = m_address.host.contains(u':');
        m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter,
                                         isIpv6 ? u'[' + m_address.host + u']' : m_address.host);
        m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter, m_address.port);
        m_client->setNumberOfRetries(0);
        m_client->setTimeout(static_cast<int>(replyPatience.count()));
        socket().setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&socket(), &QTcpSocket::connected, &m_patience, [this] {
            m_patience.stop();
            deliverPromptlyOrNever(socket(), m_timeout);
            m_listener->opened();
        });
        QObject::connect(&socket(), &QTcpSocket::errorOccurred, &m_patience, [this] { fail(socket().errorString()); });
        m_patience.start(connectPatience);
        const auto connect = [this] {
            if (!m_client->connectDevice()) {
                fail(m_client->errorString());
            }
        };
        m_claim.claim(m_address, connect, [this, &listener](const QString& cause, const QString& hint) {
            close();
            listener.failed(cause, hint);
        });
    }

    /// The client may be in the midst of a signal, so it lives on until the next open().
    void close() override
    {
        m_patience.stop();
        if (std::exchange(m_listener, nullptr) != nullptr) {
            socket().disconnect(&m_patience);
            closeDiscardingUnsent(socket());
        }
        m_claim.release();
    }

    void send(const Message& message) override
    {
        QModbusReply* reply = m_client->sendRawRequest(toRequest(message), message.address);
        if (reply == nullptr) {
            fail(m_client->errorString());
            return;
        }
        const quint16 transaction = m_transaction++;
        trace(WireRecord::Kind::Sent, transaction, message);
        // A reply finishes a second time when its connection closes.
        QObject::connect(
            reply, &QModbusReply::finished, &m_patience,
            [this, reply, transaction, number = ++m_sent] { finished(*reply, transaction, number == m_sent); },
            Qt::SingleShotConnection);
        if (!m_patience.isActive()) {
            m_patience.start(silencePatience + std::chrono::ceil<std::chrono::milliseconds>(m_timeout));
        }
    }

    bool allowsListener(const Message& request) const override
    {
        const QModbusPdu::FunctionCode function = toRequest(request).functionCode();
        return function == QModbusPdu::ReadHoldingRegisters || function == QModbusPdu::ReadInputRegisters;
    }

    Duration worstCase(MessageSizes sizes) const override
    {
        if (!m_line) {
            return m_timeout;
        }
        const Framing& framing = rtuFraming();
        return m_timeout + m_line->wireTime(sizes.request + sizes.reply.value_or(0) + 2 * framing.overhead()) +
               2 * framing.gap(m_line->wireTime(1));
    }

    void count(LinkCounters& counters) const override { counters.lateReplies += std::exchange(m_uncountedLate, 0); }

private:
    QTcpSocket& socket() const { return *qobject_cast<QTcpSocket*>(m_client->device()); }

    /// Qt's client keeps its bytes to itself, so the header is made again. It numbers a connection's requests from 0.
    void trace(WireRecord::Kind kind, quint16 transaction, const Message& message)
    {
        const Duration onLine = m_line ? m_line->wireTime(message.data.size() + rtuFraming().overhead()) : Duration();
        if (m_listener != nullptr) {
            m_listener->traced({kind, TcpFrame{transaction, message}.toBytes(), onLine});
        }
    }

    /// Qt calls exceptions and the reply to function 17 invalid, so only the raw result is looked at.
    void finished(QModbusReply& reply, quint16 transaction, bool isLatest)
    {
        reply.deleteLater();
        const QModbusResponse response = reply.rawResult();
        if (m_listener == nullptr || response.functionCode() == QModbusPdu::Invalid) {
            return;
        }
        m_patience.stop();
        const Message message = toMessage(reply.serverAddress(), response);
        trace(isLatest ? WireRecord::Kind::Received : WireRecord::Kind::Late, transaction, message);
        if (response.exceptionCode() == QModbusPdu::GatewayPathUnavailable) {
            m_listener->gatewayReported(message.address, GatewayReport::NoPath);
        } else if (response.exceptionCode() == QModbusPdu::GatewayTargetDeviceFailedToRespond) {
            m_listener->gatewayReported(message.address, GatewayReport::NoAnswer);
        } else if (isLatest) {
            m_listener->received(message);
        } else {
            ++m_uncountedLate;
        }
    }

    void fail(const QString& detail)
    {
        if (Listener* listener = m_listener) {
            close();
            listener->failed(
                tr("There is no connection to %1:%2: %3.").arg(m_address.host, QString::number(m_address.port), detail),
                tr("Check the network, the gateway and the devices behind it. Chamberlain keeps trying."));
        }
    }

    TcpAddress m_address;
    Duration m_timeout;
    ServerClaim m_claim;
    std::optional<LineSettings> m_line; ///< Behind the gateway.
    QTimer m_patience;
    Listener* m_listener = nullptr;
    std::uint64_t m_sent = 0;
    quint16 m_transaction = 0;
    mutable std::uint64_t m_uncountedLate = 0;
    std::unique_ptr<QModbusTcpClient> m_client;
};

class TcpLink final : public LinkKind {
    Q_DECLARE_TR_FUNCTIONS(Modbus)

public:
    QString key() const override { return QStringLiteral("modbus-tcp"); }
    const LinkDissector* dissector() const override { return &tcpDissector(); }
    const LinkScanner* scanner() const override { return modbusTcpScanner(); }

    std::vector<Option> options() const override
    {
        std::vector<Option> all = serialOptions();
        std::erase_if(all, [](const Option& option) { return option.key == u"dtr" || option.key == u"rts"; });
        Option& baud = *std::ranges::find(all, QStringLiteral("baud"), &Option::key);
        baud.fallback.reset();
        baud.help = tr("Speed of the RTU line behind the gateway, if there is one. Time-outs allow for it.");
        std::ranges::find(all, QStringLiteral("listen_only"), &Option::key)->help =
            tr("Only read what the gateway holds, and write nothing.");
        return all;
    }

    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override
    {
        const QString& port = layout.links[link].port;
        if (serverOf(port)) {
            return std::nullopt;
        }
        return ConfigProblem{"port", tr("\"%1\" is no Modbus TCP server. Write \"tcp://host:502\", or use kind = "
                                        "\"modbus-rtu\" for a serial port.")
                                         .arg(port)};
    }

    std::unique_ptr<Transport> makeTransport(const StationLayout& layout, std::size_t link) const override
    {
        return std::make_unique<TcpTransport>(layout.links[link], sharesOf(layout, link));
    }
};

} // namespace

const LinkKind& tcpLink()
{
    static const TcpLink instance;
    return instance;
}

} // namespace devices::links::modbus
