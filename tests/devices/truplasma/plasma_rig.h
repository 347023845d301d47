#pragma once

#include "devices/links/serial/serial_link.h"
#include "devices/truplasma/model.h"
#include "tests/support/devices/serial_rig.h"

#include <gmock/gmock.h>

namespace tests::truplasma {

using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;

inline DeviceSpec unit(const QString& name = "plasma", int address = 1, const QString& variant = "2x20kW")
{
    return {name, &devices::truplasma::model(), address, {{{"variant", variant}}}};
}

/// A frame around these bytes, from the addresses to the last data byte. It does not use the code under test.
inline QByteArray framed(const QByteArray& body)
{
    unsigned sum = 0;
    for (const char byte : body) {
        sum += static_cast<unsigned char>(byte);
    }
    const auto length = static_cast<char>(body.size() + 4);
    return QByteArray(1, length) + static_cast<char>(~length) + body + static_cast<char>(sum >> 8U) +
           static_cast<char>(sum);
}

/// Units on one line, all of them online.
class PlasmaRig : public SerialRig {
public:
    explicit PlasmaRig(const std::vector<DeviceSpec>& units = {unit()}, Options linkOptions = {})
        : SerialRig(oneLinkLayout(links::serialLink(), units, std::move(linkOptions)))
    {
        runFor(1s);
    }

    /// The 6040 frames to an address.
    std::vector<Sent> runFrames(char address = 1) const
    {
        std::vector<Sent> frames;
        std::ranges::copy_if(sent, std::back_inserter(frames), [address](const Sent& frame) {
            return frame.bytes.startsWith(hex("17 E8 00") + address + hex("00 00 60 40"));
        });
        return frames;
    }

    /// Their control bits, without repeats.
    std::vector<int> controlBits(char address = 1) const
    {
        std::vector<int> bits;
        for (const Sent& frame : runFrames(address)) {
            const int now = static_cast<unsigned char>(frame.bytes[20]);
            if (bits.empty() || bits.back() != now) {
                bits.push_back(now);
            }
        }
        return bits;
    }

    /// The frames that set a channel.
    std::vector<QByteArray> writes() const
    {
        std::vector<QByteArray> frames;
        for (const Sent& frame : sent) {
            if (frame.bytes[6] == 0x61 && (frame.bytes[7] & 0x0F) == 1 && frame.bytes[7] != 0x01) {
                frames.push_back(frame.bytes);
            }
        }
        return frames;
    }

    void prepare(const QString& output = "plasma.out1", double volts = 600, double amperes = 20, double kilowatts = 5)
    {
        ASSERT_TRUE(take(output).confirmed());
        ASSERT_TRUE(set(output + ".voltage_setpoint", volts).confirmed());
        ASSERT_TRUE(set(output + ".current_setpoint", amperes).confirmed());
        ASSERT_TRUE(set(output + ".power_setpoint", kilowatts).confirmed());
    }

    void switchOn(const QString& output = "plasma.out1", double volts = 600, double amperes = 20, double kilowatts = 5)
    {
        prepare(output, volts, amperes, kilowatts);
        ASSERT_TRUE(run(output + ".on").confirmed());
        runFor(1500ms);
    }
};

MATCHER_P(IsRefused, reason, "")
{
    *result_listener << "outcome " << outcomeKey(arg.outcome).toStdString() << ": " << arg.reason.toStdString();
    return arg.outcome == Outcome::Refused && arg.reason.contains(QString::fromUtf8(reason));
}

} // namespace tests::truplasma
