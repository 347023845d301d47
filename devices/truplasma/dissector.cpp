#include "devices/truplasma/dissector.h"

#include "devices/links/profibus/slave.h"
#include "devices/truplasma/messages.h"
#include "devices/truplasma/profibus/dissector.h"
#include "devices/truplasma/signals.h"
#include "devices/truplasma/wire.h"

namespace devices::truplasma {
namespace {

class FrameDecoder final : public DeviceDecoder {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit FrameDecoder(const DeviceConfig& device)
        : m_address(device.address), m_outputs(ratingOf(device).outputs), m_rows(signalRows(ratingOf(device)))
    {
    }

    /// Every acknowledge code starts with 40, and no command does.
    std::optional<Dissection::Role> roleOf(const Message& message, bool sent) const override
    {
        const bool isReply = !sent && message.data.startsWith('\x40');
        if (!outputOf(message.address) && message.address != (isReply ? 0 : anyAddress)) {
            return std::nullopt;
        }
        return isReply ? Dissection::Role::Reply : Dissection::Role::Request;
    }

    bool answers(const Message& request, const Message& reply) const override
    {
        return truplasma::answers(request.data.size() < 4 ? Message{request.address, request.data + "  "} : request,
                                  reply);
    }

    void describe(const Message& message, const Message* request, Dissection& out) override
    {
        const int address = request != nullptr ? request->address : message.address;
        const std::size_t output = outputOf(address).value_or(0);
        out.fields.push_back({tr("Address"), QString::number(address)});
        if (out.role == Dissection::Role::Request) {
            describeCommand(Command{wire::wordAt(message.data, 0)}, message.data.sliced(2), output, out);
        } else if (acknowledgeOf(message) != Acknowledge::Ok) {
            out.failure = true;
            out.summary = acknowledgeText(acknowledgeOf(message));
        } else {
            // The command word in the reply to Identify varies with the firmware.
            describeReply(Command{request != nullptr ? wire::wordAt(request->data, 0) : wire::wordAt(message.data, 2)},
                          message, output, out);
        }
    }

private:
    std::optional<std::size_t> outputOf(int address) const
    {
        const auto output = static_cast<std::size_t>(address - m_address);
        return output < m_outputs ? std::optional(output) : std::nullopt;
    }

    void describeCommand(Command command, const QByteArray& data, std::size_t output, Dissection& out) const
    {
        constexpr qsizetype bitsOffset = 12;
        if (command == Command::Run && data.size() > bitsOffset) {
            const Demand demand{wire::quantitiesAt(data, 0), static_cast<std::uint8_t>(data[bitsOffset])};
            out.summary = tr("Run, output %1: %2")
                              .arg(output + 1)
                              .arg(demand == Demand() ? tr("only read") : controlBitsText(demand.bits));
            for (std::size_t signal = 0; signal < m_rows.size() && demand != Demand(); ++signal) {
                const auto* setpoint = std::get_if<SetpointValue>(&m_rows[signal].source);
                if (setpoint != nullptr && m_rows[signal].info.part == output) {
                    out.values.push_back({signal, demand.setpoints[setpoint->quantity]});
                }
            }
        } else if (command == Command::Identify) {
            out.summary = tr("Identify");
        } else if (command == Command::ReadAlarm || command == Command::RereadAlarm) {
            out.summary = (command == Command::ReadAlarm ? tr("Read the message of output %1")
                                                         : tr("Read the message of output %1 again"))
                              .arg(output + 1);
        } else if (!describeChannel(command, data, output, {tr("Read %1"), tr("Write %1")}, out)) {
            out.summary = tr("Command %1").arg(hexText(wire::word(command)));
        }
    }

    void describeReply(Command command, const Message& reply, std::size_t output, Dissection& out) const
    {
        const QByteArray data = reply.data.sliced(4);
        if (command == Command::Run && reply.data.size() == sizesOf(runRequest(0, {})).reply) {
            out.summary = tr("Status of output %1").arg(output + 1);
            addStatus(statusOf(reply), output, out);
        } else if (command == Command::Identify || command == Command::IdentifyReply) {
            out.summary = tr("Device type %1").arg(deviceTypeOf(reply));
        } else if ((command == Command::ReadAlarm || command == Command::RereadAlarm) && data.size() >= 2) {
            const AlarmReport report = alarmOf(reply);
            const UnitMessage* known = findUnitMessage(report.code);
            out.summary = report.code == 0 ? tr("No message")
                                           : tr("Message %1: %2")
                                                 .arg(report.code)
                                                 .arg(known != nullptr ? known->translatedText() : report.text);
        } else if (!describeChannel(command, data, output, {tr("Value of %1"), tr("Has written %1")}, out)) {
            out.summary = tr("Reply to command %1").arg(hexText(wire::word(command)));
        }
    }

    void addStatus(const Status& status, std::size_t output, Dissection& out) const
    {
        for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
            const Source& source = m_rows[signal].source;
            if (m_rows[signal].info.part != output) {
                continue;
            }
            if (const auto* bit = std::get_if<StatusBit>(&source)) {
                out.values.push_back({signal, status.has(*bit) ? 1 : 0});
            } else if (const auto* actual = std::get_if<ActualValue>(&source)) {
                out.values.push_back({signal, status.actual[actual->quantity]});
            } else if (const auto* counter = std::get_if<ArcCounter>(&source)) {
                out.values.push_back({signal, status.arcs[*counter]});
            } else if (const auto* special = std::get_if<Special>(&source);
                       special != nullptr && *special == Special::ArcRate) {
                out.values.push_back({signal, status.arcRate});
            }
        }
    }

    /// `data` is the channel's number, and perhaps its value. The texts are for a read and for a write.
    bool describeChannel(Command command, const QByteArray& data, std::size_t output,
                         const std::pair<QString, QString>& texts, Dissection& out) const
    {
        constexpr std::array typeNames{"byte", "word", "double word", "float"};
        const auto* coding = std::ranges::find_if(wire::channelCodings, [command](const auto& each) {
            return each.read == command || each.write == command;
        });
        if (coding == wire::channelCodings.end() || data.size() < 2) {
            return false;
        }
        const auto type = static_cast<std::size_t>(coding - wire::channelCodings.begin());
        const Channel channel{static_cast<ChannelType>(type), wire::wordAt(data, 0)};
        const auto raw =
            data.size() >= 2 + coding->size ? std::optional(wire::valueAt(data, 2, channel.type)) : std::nullopt;
        out.summary = (command == coding->read ? texts.first : texts.second)
                          .arg(typeNames.at(type) + QStringLiteral(" %1").arg(channel.number));
        for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
            const auto* field = std::get_if<ChannelField>(&m_rows[signal].source);
            if (field != nullptr && field->channel == channel && m_rows[signal].info.part.value_or(0) == output) {
                out.values.push_back({signal, raw && field->bit ? std::optional<double>(
                                                                      (static_cast<unsigned>(*raw) >> *field->bit) & 1U)
                                                                : raw});
            }
        }
        if (raw && out.values.empty()) {
            out.summary += " = " + QString::number(*raw, 'g', channel.type == ChannelType::Float ? 7 : 10);
        }
        return true;
    }

    int m_address;
    std::size_t m_outputs;
    std::vector<SignalRow> m_rows;
};

class UnitDissector final : public DeviceDissector {
public:
    std::unique_ptr<DeviceDecoder> makeDecoder(const Device& device, const LinkConfig& link) const override
    {
        if (links::profibus::carriesProfibus(link)) {
            return profibus::makeDecoder(device.config);
        }
        return std::make_unique<FrameDecoder>(device.config);
    }

    /// Nothing on a serial line needs an earlier reply, so that kind of link does not ask.
    std::optional<int> lastingKey(const Message& reply) const override { return profibus::lastingKey(reply); }
};

} // namespace

QString controlBitsText(std::uint8_t bits)
{
    const std::array<std::pair<std::uint8_t, QString>, 5> names{{
        {control::take, FrameDecoder::tr("control")},
        {control::relays, FrameDecoder::tr("relays on")},
        {control::power, FrameDecoder::tr("power on")},
        {control::resetCounters, FrameDecoder::tr("reset counters")},
        {control::resetAlarms, FrameDecoder::tr("reset alarms")},
    }};
    QStringList set;
    for (const auto& [bit, name] : names) {
        if ((bits & bit) != 0) {
            set << name;
        }
    }
    return set.isEmpty() ? FrameDecoder::tr("no control bits") : set.join(u", ");
}

const DeviceDissector& dissector()
{
    static const UnitDissector instance;
    return instance;
}

} // namespace devices::truplasma
