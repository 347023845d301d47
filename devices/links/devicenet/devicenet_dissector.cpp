#include "devices/links/devicenet/devicenet_dissector.h"

#include "devices/links/can/can_dissector.h"
#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"

namespace devices::links::devicenet {
namespace {

/// The service, the class, the instance and the attribute.
constexpr qsizetype pathEnd = 4;

const std::array<std::pair<Attribute, const char*>, 11> attributeNames{{
    {attribute::vendor, QT_TRANSLATE_NOOP("Traffic", "vendor")},
    {attribute::deviceType, QT_TRANSLATE_NOOP("Traffic", "device type")},
    {attribute::productCode, QT_TRANSLATE_NOOP("Traffic", "product code")},
    {attribute::revision, QT_TRANSLATE_NOOP("Traffic", "revision")},
    {attribute::serialNumber, QT_TRANSLATE_NOOP("Traffic", "serial number")},
    {attribute::productName, QT_TRANSLATE_NOOP("Traffic", "product name")},
    {attribute::pollState, QT_TRANSLATE_NOOP("Traffic", "state of the polled connection")},
    {attribute::producedSize, QT_TRANSLATE_NOOP("Traffic", "size of a response")},
    {attribute::consumedSize, QT_TRANSLATE_NOOP("Traffic", "size of a poll")},
    {attribute::packetRate, QT_TRANSLATE_NOOP("Traffic", "expected packet rate")},
    {attribute::consumedPath, QT_TRANSLATE_NOOP("Traffic", "assembly of the polls")},
}};

std::optional<Attribute> attributeIn(const QByteArray& request)
{
    if (request.size() < pathEnd || (request[0] != GetAttribute && request[0] != SetAttribute)) {
        return std::nullopt;
    }
    return Attribute{static_cast<quint8>(request[1]), static_cast<quint8>(request[2]), static_cast<quint8>(request[3])};
}

class NetDecoder final : public CanDecoder {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    using CanDecoder::CanDecoder;

private:
    void interrupted() override { m_partial.clear(); }

    void decodeCan(const CanFrame& frame, Dissection& out) override
    {
        const auto id = Identifier::fromCan(frame.id);
        if (!id) {
            out.summary = tr("A frame outside the master/slave connection set");
            return;
        }
        DeviceDecoder* decoder = decoderAt(id->macId, out);
        out.fields.push_back({tr("MAC ID"), QString::number(id->macId)});
        if (id->channel == Channel::PollCommand || id->channel == Channel::PollResponse) {
            decodeIo(*id, frame.data, decoder, out);
        } else if (frame.data.size() < 2) {
            malformed(out);
        } else if (id->channel == Channel::DuplicateCheck) {
            out.summary = ((frame.data[0] & responseBit) != 0 ? tr("MAC ID %1 is taken") : tr("Is MAC ID %1 free?"))
                              .arg(id->macId);
            out.fields.push_back({tr("Vendor"), QString::number(fromLittleEndian(frame.data.mid(1, 2)))});
            out.fields.push_back({tr("Serial number"), QString::number(fromLittleEndian(frame.data.mid(3, 4)))});
        } else if (isAcknowledgement(frame.data)) {
            out.role = Dissection::Role::Plumbing;
            out.summary = tr("Fragment %1 acknowledged").arg(frame.data[1] & macIdMask);
        } else if (const auto body =
                       isFragment(frame.data) ? join(*id, frame.data.sliced(1), out) : frame.data.sliced(1)) {
            decodeExplicit(*id, (frame.data[0] & transactionBit) != 0, *body, decoder, out);
        }
    }

    std::optional<QByteArray> join(Identifier id, const QByteArray& piece, Dissection& out)
    {
        const Reassembler::Progress progress = m_partial[id.toCan()].add(piece);
        if (progress.message) {
            out.fields.push_back({tr("Whole message"), hexText(*progress.message)});
        } else {
            out.role = Dissection::Role::Plumbing;
            out.summary = (progress.accepted ? tr("Fragment %1") : tr("Fragment %1, without the one before it"))
                              .arg(piece[0] & macIdMask);
        }
        return progress.message;
    }

    void decodeIo(Identifier id, const QByteArray& data, DeviceDecoder* decoder, Dissection& out)
    {
        const bool command = id.channel == Channel::PollCommand;
        const auto describe = [&](const QByteArray& image) {
            return decoder != nullptr && (command ? decoder->outputs(image, out) : decoder->inputs(image, out));
        };
        out.summary = command ? tr("Poll") : tr("Poll response");
        // Only the size of the connection tells a fragment from a short message. A first fragment fills its frame.
        m_partial.erase(Identifier{command ? Channel::PollResponse : Channel::PollCommand, id.macId}.toCan());
        const bool continues = m_partial[id.toCan()].busy();
        if (!data.isEmpty() && (continues || !describe(data)) &&
            (continues || decoder != nullptr || (data.size() == frameSize && data[0] == 0))) {
            const auto image = join(id, data, out);
            if (!image) {
                return;
            }
            describe(*image);
        }
        const Message poll = Packet{Channel::PollCommand}.toMessage(id.macId);
        if (command) {
            ask(poll, out);
        } else {
            answer([&poll](const Message& asked) { return asked == poll; }, out);
        }
    }

    void decodeExplicit(Identifier id, bool transaction, const QByteArray& body, DeviceDecoder* decoder,
                        Dissection& out)
    {
        if (body.isEmpty()) {
            malformed(out);
        } else if (id.channel != Channel::ExplicitResponse) {
            ask(Packet{id.channel, body, transaction}.toMessage(id.macId), out);
            describeRequest(body, decoder, out);
        } else {
            const auto fits = [&](const Message& asked) {
                const Packet packet = Packet::of(asked);
                return asked.address == id.macId && packet.channel != Channel::PollCommand &&
                       packet.transaction == transaction && decodeResponse(static_cast<quint8>(packet.body[0]), body);
            };
            const auto request = answer(fits, out);
            describeResponse(request ? Packet::of(*request).body : QByteArray(), body, decoder, out);
        }
        out.fields.push_back({tr("Service"), hexText(body.left(1))});
    }

    static void describeRequest(const QByteArray& body, DeviceDecoder* decoder, Dissection& out)
    {
        const auto attribute = attributeIn(body);
        if (attribute && body[0] == GetAttribute) {
            out.summary = tr("Get %1").arg(nameOf(*attribute));
        } else if (attribute) {
            out.summary = tr("Set %1").arg(nameOf(*attribute));
            addValue(*attribute, body.sliced(pathEnd), decoder, out);
        } else if (body[0] == Allocate && body.size() > pathEnd) {
            out.summary = tr("Allocate to master %1: %2").arg(body[pathEnd] & macIdMask).arg(connectionsIn(body[3]));
        } else if (body[0] == Release && body.size() >= pathEnd) {
            out.summary = tr("Release: %1").arg(connectionsIn(body[3]));
        } else {
            out.summary = tr("Request for service %1").arg(hexText(body.left(1)));
        }
    }

    static void describeResponse(const QByteArray& request, const QByteArray& body, DeviceDecoder* decoder,
                                 Dissection& out)
    {
        const auto response = decodeResponse(request.isEmpty() ? 0 : static_cast<quint8>(request[0]), body);
        const auto attribute = attributeIn(request);
        if (response && !*response) {
            out.failure = true;
            out.summary = tr("Refused: %1").arg(response->error().text());
        } else if (!response || request.isEmpty()) {
            out.summary = tr("A reply whose request was not seen");
        } else if (attribute) {
            out.summary = (request[0] == GetAttribute ? tr("Got %1") : tr("Has set %1")).arg(nameOf(*attribute));
            addValue(*attribute, **response, decoder, out);
        } else if (request[0] == Allocate) {
            out.summary = tr("Allocated");
        } else {
            out.summary = request[0] == Release ? tr("Released") : tr("Done");
        }
    }

    static QString connectionsIn(char choice)
    {
        switch (choice) {
        case ExplicitConnection:
            return tr("explicit connection");
        case PolledConnection:
            return tr("polled connection");
        case BothConnections:
            return tr("explicit and polled connections");
        default:
            return hexText(QByteArray(1, choice));
        }
    }

    /// "1/1/6 (serial number)": class, instance and attribute.
    static QString nameOf(Attribute which)
    {
        const QString path = QStringLiteral("%1/%2/%3").arg(which.objectClass).arg(which.instance).arg(which.number);
        const auto* named = std::ranges::find(attributeNames, which, &std::pair<Attribute, const char*>::first);
        if (named != attributeNames.end()) {
            return path + " (" + tr(named->second) + u')';
        }
        return which == attribute::assemblyData(which.instance) ? path + " (" + tr("assembly") + u')' : path;
    }

    static void addValue(Attribute which, const QByteArray& data, DeviceDecoder* decoder, Dissection& out)
    {
        if (data.isEmpty() || (which == attribute::assemblyData(which.instance) && decoder != nullptr &&
                               (decoder->inputs(data, out) || decoder->outputs(data, out)))) {
            return;
        }
        const std::map<quint32, QString> states{
            {Configuring, tr("configuring")}, {Established, tr("established")}, {TimedOut, tr("timed out")}};
        const quint32 number = fromLittleEndian(data.left(4));
        QString text = data.size() <= 4 ? QString::number(number) : hexText(data);
        if (which == attribute::productName) {
            text = QString::fromLatin1(data.sliced(1)).simplified();
        } else if (which == attribute::revision) {
            text = QStringLiteral("%1.%2").arg(number % 256).arg(number / 256);
        } else if (which == attribute::packetRate) {
            text += " ms";
        } else if (which == attribute::pollState && states.contains(number)) {
            text = states.at(number);
        }
        out.summary += " = " + text;
    }

    std::map<int, Reassembler> m_partial; ///< By CAN identifier.
};

class NetDissector final : public CanDissector {
public:
    std::unique_ptr<LinkDecoder> makeDecoder(const StationLayout& layout, std::size_t link) const override
    {
        return std::make_unique<NetDecoder>(layout, link);
    }
};

} // namespace

const LinkDissector& dissector()
{
    static const NetDissector instance;
    return instance;
}

} // namespace devices::links::devicenet
