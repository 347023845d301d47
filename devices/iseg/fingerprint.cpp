#include "devices/iseg/fingerprint.h"

#include "devices/iseg/model.h"
#include "devices/iseg/overhearing.h"

#include <QCoreApplication>

namespace devices::iseg {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(Iseg)
};

/// It does not log a module on, which would be a write, and uses no NMT service.
class EhqRollCall final : public RollCall {
public:
    std::vector<Message> calls(int address) const override
    {
        const QByteArray access(1, Slot{item::identity}.dataId());
        return {{Identifier{.address = address, .priorityBit = true, .read = true}.number(), access},
                {Identifier{.address = address, .read = true}.number(), access}};
    }

    std::optional<int> respondent(const Message& frame) const override
    {
        const auto id = Identifier::of(frame.address);
        return id && !id->read && !id->extended && carries(frame, item::identity) ? std::optional(id->address)
                                                                                  : std::nullopt;
    }

    /// A module announces itself until it is logged on, and in active mode reports errors unasked.
    bool isInnocent(const Message& frame) const override
    {
        const auto id = Identifier::of(frame.address);
        return id && !id->extended &&
               (id->read ? carries(frame, item::logOn) : !id->priorityBit && carries(frame, item::generalStatus));
    }

    Finding identify(Prober& /*prober*/, int address, const Message& answer) const override
    {
        const Identity identity = Identity::of(answer.data.sliced(1));
        Finding finding{.model = &model(),
                        .address = address,
                        .identity =
                            ScanText::tr("Serial number %1, firmware %2")
                                .arg(QString::number(identity.serialNumber), QString::fromLatin1(identity.release))};
        if (identity.channels > 0) {
            finding.deviceOptions.values.emplace("channels", std::int64_t{identity.channels});
        }
        return finding;
    }

    std::vector<Finding> overheard(const std::vector<Message>& frames) const override
    {
        std::vector<Finding> findings;
        for (const int address : addressesFrom(0, 63)) {
            Overhearing overhearing(address);
            const auto isReply = [&overhearing](const Message& frame) {
                const auto heard = overhearing.hear(frame, nullptr, {});
                return heard && heard->kind == Overheard::Kind::Reply;
            };
            if (std::ranges::any_of(frames, isReply)) {
                findings.push_back({.model = &model(),
                                    .address = address,
                                    .identity = ScanText::tr("Overheard as it answered another master")});
            }
        }
        return findings;
    }

private:
    static bool carries(const Message& frame, Item access)
    {
        return frame.data.size() > access.bytes && frame.data.startsWith(Slot{access}.dataId());
    }
};

class EhqFingerprint final : public Fingerprint {
public:
    Habits habits() const override
    {
        return {.speeds = {125'000, 250'000, 500'000, 1'000'000, 100'000, 50'000, 20'000},
                .rounds = {addressesFrom(0, 63)},
                .longestPause = 1s};
    }

    std::unique_ptr<RollCall> rollCall() const override { return std::make_unique<EhqRollCall>(); }
};

} // namespace

const Fingerprint& scanFingerprint()
{
    static const EhqFingerprint instance;
    return instance;
}

QString wiringNotes(const QString& /*linkKind*/)
{
    return ScanText::tr(
        "Supply and CAN share the module's 96-pin DIN 41612 connector, with the bus in row 11; in a crate, use the "
        "crate's CAN socket. Put 120 Ω across CAN-H and CAN-L at each end of the bus, and connect the CAN ground.\n"
        "The slot sets the address, on pins a32 (bit 0), b32, a31, b31, a30 and b30 (bit 5): grounded is 0, and open "
        "is 1. The factory's bit rate is on a sticker on the connector, and all modules of a bus must have the same. "
        "Do not share the bus with DeviceNet.");
}

} // namespace devices::iseg
