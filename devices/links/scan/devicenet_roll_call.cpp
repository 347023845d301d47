#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"
#include "devices/links/scan/roll_calls.h"

#include <QCoreApplication>
#include <QRandomGenerator>

namespace devices::links::devicenet {
namespace {

/// By custom that of a service tool.
constexpr int toolMacId = 62;
constexpr int macIdsTried = 4;

class DeviceNetRollCall final : public RollCall {
    Q_DECLARE_TR_FUNCTIONS(Scan)

public:
    explicit DeviceNetRollCall(const ScanOrder& order) : m_order(order) {}

    /// The duplicate MAC ID check that every node makes.
    bool join(Prober& prober) override
    {
        const QByteArray check = duplicateCheck(false, 0, QRandomGenerator::global()->generate());
        for (m_own = toolMacId; m_own > toolMacId - macIdsTried; --m_own) {
            const Message request{Identifier{Channel::DuplicateCheck, m_own}.toCan(), check};
            const auto objects = [&request](const Message& frame) { return frame.address == request.address; };
            if (m_own != m_order.address && !prober.ask(request, objects, 1s) && !prober.ask(request, objects, 1s)) {
                return true;
            }
        }
        return false;
    }

    std::vector<Message> calls(int address) const override
    {
        if (address == m_own) {
            return {};
        }
        return {request(Channel::Unconnected, address, allocateRequest(ExplicitConnection, m_own))};
    }

    std::optional<int> respondent(const Message& frame) const override
    {
        return isForUs(frame) && decodeResponse(Allocate, frame.data.sliced(1))
                   ? std::optional(Identifier::fromCan(frame.address)->macId)
                   : std::nullopt;
    }

    bool isInnocent(const Message& frame) const override
    {
        const auto id = Identifier::fromCan(frame.address);
        return (id && id->channel == Channel::DuplicateCheck) || isForUs(frame);
    }

    Finding identify(Prober& prober, int address, const Message& answer) const override
    {
        const Response allocation = *decodeResponse(Allocate, answer.data.sliced(1));
        if (!allocation) {
            return {.address = address,
                    .identity = tr("A DeviceNet node that refuses a connection: %1").arg(allocation.error().text())};
        }
        Nameplate plate{.address = address};
        // Only the body format 8/8 is spoken here.
        if (const QByteArray vendor = allocation->startsWith('\0') ? get(prober, address, attribute::vendor) : "";
            vendor.size() == 2) {
            plate.maker = static_cast<int>(fromLittleEndian(vendor));
            plate.product = static_cast<int>(fromLittleEndian(get(prober, address, attribute::productCode).left(2)));
            plate.serialNumber = fromLittleEndian(get(prober, address, attribute::serialNumber).left(4));
            plate.name = QString::fromLatin1(get(prober, address, attribute::productName).mid(1));
        }
        prober.tell(request(Channel::Unconnected, address, releaseRequest(ExplicitConnection)));
        return m_order.recognise(
            plate, &prober,
            plate.maker ? tr("\"%1\" of DeviceNet vendor %2").arg(plate.name.trimmed(), QString::number(*plate.maker))
                        : tr("A DeviceNet node that tells no identity"));
    }

    std::vector<Finding> overheard(const std::vector<Message>& frames) const override
    {
        struct Direction {
            Reassembler reassembler;
            int size = 0;
        };
        std::map<int, std::pair<Direction, Direction>> slaves;
        for (const Message& frame : frames) {
            const auto id = Identifier::fromCan(frame.address);
            if (!id || frame.data.isEmpty() ||
                (id->channel != Channel::PollCommand && id->channel != Channel::PollResponse)) {
                continue;
            }
            auto& [command, response] = slaves[id->macId];
            Direction& direction = id->channel == Channel::PollCommand ? command : response;
            const QByteArray whole = direction.reassembler.add(frame.data).message.value_or(frame.data);
            direction.size = std::max(direction.size, static_cast<int>(whole.size()));
        }
        std::vector<Finding> findings;
        for (const auto& [address, slave] : slaves) {
            if (slave.second.size > 0) {
                findings.push_back(m_order.recogniseOverheard(address, {slave.first.size, slave.second.size}));
            }
        }
        return findings;
    }

private:
    Message request(Channel channel, int address, const QByteArray& body) const
    {
        return {Identifier{channel, address}.toCan(), static_cast<char>(m_own) + body};
    }

    bool isForUs(const Message& frame) const
    {
        const auto id = Identifier::fromCan(frame.address);
        return id && id->channel == Channel::ExplicitResponse && frame.data.size() > 1 &&
               (frame.data[0] & macIdMask) == m_own;
    }

    /// Empty if it is refused, or not answered.
    QByteArray get(Prober& prober, int address, Attribute wanted) const
    {
        const auto accepts = [this, address](const Message& frame) {
            return isForUs(frame) && Identifier::fromCan(frame.address)->macId == address;
        };
        Message next = request(Channel::ExplicitRequest, address, getRequest(wanted));
        Reassembler reassembler;
        std::optional<QByteArray> body;
        constexpr int mostFragments = 8;
        for (int count = 0; !body && count < mostFragments; ++count) {
            const auto reply = prober.ask(next, accepts);
            if (!reply) {
                return {};
            }
            body = isFragment(reply->data) ? reassembler.add(reply->data.sliced(1)).message : reply->data.sliced(1);
            next.data = acknowledgement(reply->data);
            if (body && isFragment(reply->data)) {
                prober.tell(next);
            }
        }
        const auto response = decodeResponse(GetAttribute, body.value_or(QByteArray()));
        return response ? response->value_or(QByteArray()) : QByteArray();
    }

    const ScanOrder& m_order;
    int m_own = toolMacId;
};

} // namespace

std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order)
{
    return std::make_unique<DeviceNetRollCall>(order);
}

} // namespace devices::links::devicenet
