#pragma once

#include "devices/links/profibus/profibus_link.h"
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

inline const std::string leftOn = "\nplasma.out1: plasma.out1 may have been left on, and nobody controls it.";

enum class Interface { Serial, Profibus };

/// Units on one line, all of them online.
class PlasmaRig : public SerialRig {
public:
    explicit PlasmaRig(const std::vector<DeviceSpec>& units = {unit()}, Options linkOptions = {})
        : PlasmaRig(Interface::Serial, units, std::move(linkOptions))
    {
    }

    explicit PlasmaRig(Interface interface, const std::vector<DeviceSpec>& units = {unit()}, Options linkOptions = {})
        : SerialRig(oneLinkLayout(interface == Interface::Serial ? links::serialLink() : links::profibusLink(), units,
                                  std::move(linkOptions))),
          m_interface(interface)
    {
        runFor(interface == Interface::Serial ? 1s : 4s);
    }

    /// The 13 bytes for an output in each data exchange on PROFIBUS.
    std::vector<QByteArray> images(qsizetype output = 1) const
    {
        std::vector<QByteArray> found;
        for (const Sent& frame : sent) {
            if (frame.bytes.size() > 13 * output && frame.bytes[0] == 0x68 && (frame.bytes[4] & 0x80) == 0) {
                found.push_back(frame.bytes.mid(7 + 13 * (output - 1), 13));
            }
        }
        return found;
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

    /// The control bits sent to an output, without repeats, and on PROFIBUS moved to their places in a 6040 frame.
    std::vector<int> controlBits(char output = 1) const
    {
        std::vector<int> bits;
        if (m_interface == Interface::Serial) {
            for (const Sent& frame : runFrames(output)) {
                bits.push_back(static_cast<unsigned char>(frame.bytes[20]));
            }
        } else {
            for (const QByteArray& image : images(output)) {
                bits.push_back((image[0] & 0x01) << 3 | (image[0] & 0x0C) >> 2 | (image[0] & 0x10) << 3 |
                               (image[0] & 0x20) >> 3);
            }
        }
        bits.erase(std::ranges::unique(bits).begin(), bits.end());
        return bits;
    }

    /// The frames that set a channel; on PROFIBUS, the tasks that do, without repeats.
    std::vector<QByteArray> writes() const
    {
        std::vector<QByteArray> found;
        if (m_interface == Interface::Serial) {
            for (const Sent& frame : sent) {
                if (frame.bytes[6] == 0x61 && (frame.bytes[7] & 0x0F) == 1 && frame.bytes[7] != 0x01) {
                    found.push_back(frame.bytes);
                }
            }
            return found;
        }
        for (const int output : {1, 2}) {
            QByteArray before;
            for (const QByteArray& image : images(output)) {
                if (std::exchange(before, image.last(6)) != image.last(6) && (image[8] & 1) != 0) {
                    found.push_back(image.last(6));
                }
            }
        }
        return found;
    }

    OutputStatus output(const QString& part = "plasma.out1") const
    {
        return view().output(layout.findParts(part).at(0));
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

private:
    Interface m_interface;
};

MATCHER_P(IsRefused, reason, "")
{
    *result_listener << "outcome " << outcomeKey(arg.outcome).toStdString() << ": " << arg.reason.toStdString();
    return arg.outcome == Outcome::Refused && arg.reason.contains(QString::fromUtf8(reason));
}

} // namespace tests::truplasma
