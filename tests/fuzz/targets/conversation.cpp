#include "tests/fuzz/targets/conversation.h"

#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "devices/core/timing_check.h"
#include "devices/links/can/socket_can.h"
#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/devices/serial_rig.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace tests::fuzz {
namespace {

using namespace devices;
using Kind = WireRecord::Kind;

/// The kind, the size of the data, the address, and the microseconds since the utterance before.
constexpr qsizetype utteranceHead = 8;
constexpr quint32 longestPause = (1U << 22U) - 1;

StationLayout makeBench(const QString& model, const QString& link, const QString& device = {})
{
    const auto layout =
        readStation("[links.line]\n" + link + "\n[devices.unit]\nlink = 'line'\npoll = '500ms'\nmodel = '" + model +
                    "'\n" + device);
    require(layout.has_value(), layout ? "" : qPrintable(layout.error()));
    return *layout;
}

/// The same on the recording and on the replay, so that the replies fit.
void operate(LinkRig& rig)
{
    rig.keepWire = true;
    rig.runFor(3s);
    const DeviceDescription& description = rig.layout.devices[0].description;
    std::vector<RequestId> requests{rig.start(0, TakeControl{})};
    rig.runFor(1s);
    const auto on = std::ranges::find(description.commands, CommandKind::SwitchOn, &CommandInfo::kind);
    if (on != description.commands.end()) {
        requests.push_back(rig.start(0, RunCommand{static_cast<std::size_t>(on - description.commands.begin())}));
    }
    rig.runFor(1s);
    const auto ended = [&] {
        return std::ranges::all_of(requests, [&](RequestId id) { return rig.resultOf(id).has_value(); });
    };
    require(rig.runUntil(ended, 2min), "every request ends in a result");
}

std::unique_ptr<LinkRig> rigFor(const StationLayout& bench)
{
    if (formatOf(bench) == WireFormat::SocketCan) {
        return std::make_unique<CanRig>(bench);
    }
    return std::make_unique<SerialRig>(bench);
}

} // namespace

std::expected<StationLayout, QString> readStation(const QString& text)
{
    auto file = app::parseStationFile(text, "fuzz.toml", {app::linkKinds(), app::deviceModels(), checkTiming});
    if (!file) {
        return std::unexpected(app::text::describe(file.error()));
    }
    return std::move(file->layout);
}

const std::vector<StationLayout>& benches()
{
    const auto makeAll = [] {
        const QString profibus = "kind = 'profibus'\nport = 'COM1'\nbaud = 19200\n";
        const QString deviceNet = "kind = 'devicenet'\nport = 'slcan:COM1'\nbitrate = 500000\n";
        const QString tcp = "kind = 'modbus-tcp'\nport = 'tcp://gateway:502'";
        const QString registers = "address = 100\ninput_register = 0\noutput_register = 2048\n";
        const QString variant = "variant = '2x20kW'\n";
        const QString modules = "modules = [1, 2, 4, 6, 12, 14, 16, 20, 22, 65, 66, 68, 70, 76, 78, 80, 84, 86]\n";
        // Findings name a bench by its place, so a new one goes last.
        return std::vector{makeBench("truplasma-bipolar-4000", "kind = 'serial'\nport = 'COM1'", variant),
                           makeBench("thyro-p", "kind = 'modbus-rtu'\nport = 'COM1'\nbaud = 19200"),
                           makeBench("coolvac", profibus),
                           makeBench("truplasma-bipolar-4000", profibus, variant),
                           makeBench("iseg-ehq", "kind = 'can'\nport = 'slcan:COM1'"),
                           makeBench("seren-rf", deviceNet),
                           makeBench("coolvac", profibus + "listen_only = true"),
                           makeBench("truplasma-bipolar-4000", profibus + "listen_only = true", variant + modules),
                           makeBench("seren-rf", deviceNet + "listen_only = true"),
                           makeBench("thyro-p", tcp),
                           makeBench("coolvac", tcp, registers),
                           makeBench("truplasma-bipolar-4000", tcp, registers + variant)};
    };
    static const std::vector<StationLayout> all = makeAll();
    return all;
}

WireFormat formatOf(const StationLayout& bench)
{
    return bench.links[0].kind->dissector()->format();
}

const Framing* framingOf(const StationLayout& bench)
{
    const auto* serial = dynamic_cast<const links::SerialLinkKind*>(bench.links[0].kind);
    return serial != nullptr ? serial->framing(bench, 0) : nullptr;
}

links::CanFrame Utterance::canFrame() const
{
    return {message.address & links::CanFrame::highestId, message.data.left(links::CanFrame::mostBytes)};
}

WireRecord Utterance::recordOn(const StationLayout& bench) const
{
    WireRecord record{.kind = kind, .bytes = message.data, .time = WireRecord::Time(time)};
    if (kind == Kind::Noise) {
        return record;
    }
    if (const Framing* framing = framingOf(bench)) {
        record.bytes = kind == Kind::Sent ? framing->wrapRequest(message) : framing->wrapReply(message);
    } else if (formatOf(bench) == WireFormat::ModbusTcp) {
        record.bytes = links::modbus::TcpFrame{1, message}.toBytes();
    } else {
        record.bytes = links::socketcan::record(kind, canFrame(), 125'000).bytes;
    }
    return record;
}

QByteArray Conversation::toBytes() const
{
    QByteArray bytes(1, static_cast<char>(bench));
    Duration before{};
    for (const auto& [kind, time, message] : utterances) {
        QByteArray head(utteranceHead, 0);
        head[0] = static_cast<char>(kind);
        head[1] = static_cast<char>(message.data.size());
        qToLittleEndian(static_cast<quint16>(message.address), head.data() + 2);
        qToLittleEndian(static_cast<quint32>((time - std::exchange(before, time)).count()), head.data() + 4);
        bytes += head + message.data;
    }
    return bytes;
}

Conversation Conversation::from(const QByteArray& bytes)
{
    Conversation conversation{bytes.isEmpty() ? 0 : static_cast<quint8>(bytes[0]) % benches().size()};
    Duration time{};
    for (qsizetype start = 1; start + utteranceHead <= bytes.size();) {
        const char* head = bytes.data() + start;
        time += Duration(qFromLittleEndian<quint32>(head + 4) & longestPause);
        const QByteArray data = bytes.mid(start + utteranceHead, static_cast<quint8>(head[1]));
        const auto kind = static_cast<Kind>(std::min<int>(head[0] & 7, static_cast<int>(Kind::Noise)));
        conversation.utterances.push_back({kind, time, {qFromLittleEndian<quint16>(head + 2), data}});
        start += utteranceHead + data.size();
    }
    return conversation;
}

Conversation Conversation::recorded(std::size_t bench)
{
    const StationLayout& layout = benches()[bench];
    if (formatOf(layout) == WireFormat::ModbusTcp) { // No rig has such a link, but its messages are those of RTU.
        const auto rtu = std::ranges::find(benches(), WireFormat::ModbusRtu, formatOf);
        return {bench, recorded(static_cast<std::size_t>(rtu - benches().begin())).utterances};
    }
    const auto rig = rigFor(layout);
    const WireRecord::Time start = rig->clock.utc();
    operate(*rig);
    Conversation conversation{bench};
    for (const WireRecord& record : rig->wire) {
        Utterance utterance{record.kind, record.time - start, {0, record.bytes}};
        if (const Framing* framing = framingOf(layout); framing != nullptr && record.kind != Kind::Noise) {
            utterance.message =
                (record.kind == Kind::Sent ? framing->scanRequest(record.bytes) : framing->scanReply(record.bytes))
                    .message;
        } else if (record.kind != Kind::Noise) {
            const auto frame = links::socketcan::Frame::from(record.bytes).value();
            utterance.message = {static_cast<int>(frame.idAndFlags), frame.data};
        }
        conversation.utterances.push_back(utterance);
    }
    return conversation;
}

bool Conversation::playToDrivers() const
{
    const StationLayout& layout = benches()[bench];
    if (formatOf(layout) == WireFormat::ModbusTcp || utterances.empty()) {
        return false;
    }
    const auto rig = rigFor(layout);
    bool spoke = false;
    const auto swallow = [&spoke](const auto& /*frame*/) { return spoke = true; };
    if (auto* can = dynamic_cast<CanRig*>(rig.get())) {
        can->setFault("unit.silent");
        can->intercept = swallow;
        for (const Utterance& utterance : utterances) {
            can->inject(utterance.canFrame(), utterance.time);
        }
    } else {
        auto& serial = dynamic_cast<SerialRig&>(*rig);
        serial.setFault("unit.silent");
        serial.intercept = swallow;
        for (const Utterance& utterance : utterances) {
            serial.inject(utterance.recordOn(layout).bytes, utterance.time);
        }
    }
    operate(*rig);
    require(!spoke || !layout.links[0].listensOnly(), "a listener sends nothing");
    const std::vector<SignalInfo>& table = layout.devices[0].description.signalTable;
    bool anyValue = false;
    for (const Sample& sample : rig->samples) {
        require(sample.signal.device == 0 && sample.signal.index < table.size(), "a sample belongs to a signal");
        const SignalInfo& info = table[sample.signal.index];
        if (sample.good() && !info.ofLink) {
            anyValue = true;
            require(std::isfinite(sample.number), qPrintable("a good value is finite: " + info.key));
        }
    }
    return anyValue;
}

} // namespace tests::fuzz
