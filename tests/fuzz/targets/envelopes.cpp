// Finding frames in a stream of bytes, and the small parsers of the links.

#include "devices/links/can/line_cutter.h"
#include "devices/links/can/slcan.h"
#include "devices/links/can/socket_can.h"
#include "devices/links/can/virtual_can.h"
#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"
#include "devices/links/modbus/pdu.h"
#include "devices/links/profibus/services.h"
#include "devices/links/serial/frame_reader.h"
#include "tests/fuzz/targets/conversation.h"
#include "tests/fuzz/targets/target.h"

namespace tests::fuzz {
namespace {

using namespace devices;
using namespace devices::links;

/// The first benches have one framing each.
constexpr std::size_t framedBenches = 3;
/// The bench, whether they are requests, the size of a batch, and that of our own frame, which comes next.
constexpr qsizetype framesHead = 4;

bool runFrames(const QByteArray& input)
{
    if (input.size() <= framesHead) {
        return false;
    }
    const auto byte = [&input](qsizetype index) { return static_cast<quint8>(input[index]); };
    const Framing& framing = *framingOf(benches()[byte(0) % framedBenches]);
    const bool requests = (byte(1) & 1U) != 0;
    const FrameReader::Scanner scan = requests ? &Framing::scanRequest : &Framing::scanReply;
    const auto wrap = requests ? &Framing::wrapRequest : &Framing::wrapReply;
    const qsizetype batch = byte(2) + 1;
    const QByteArray sent = input.mid(framesHead, byte(3));
    const QByteArray stream = input.sliced(framesHead + sent.size());

    FrameReader reader(framing, scan);
    reader.sent(sent, (byte(1) & 2U) != 0);
    bool found = false;
    for (qsizetype start = 0; start < stream.size(); start += batch) {
        for (const FrameReader::Piece& piece : reader.cut(stream.mid(start, batch))) {
            require(!piece.bytes.isEmpty() && stream.contains(piece.bytes), "a piece is a part of what arrived");
            require(piece.kind != WireRecord::Kind::Echo || piece.bytes == sent, "an echo is what was sent");
            if (piece.kind != WireRecord::Kind::Received) {
                continue;
            }
            found = true;
            const Scan alone = (framing.*scan)(piece.bytes);
            require(alone.kind == Scan::Kind::Frame && alone.message == piece.message,
                    "a frame does not depend on what follows it");
            require((framing.*scan)((framing.*wrap)(piece.message)).message == piece.message,
                    "a message that is wrapped again reads the same");
            require(piece.bytes.size() == 1 || (framing.*scan)(piece.bytes.chopped(1)).kind == Scan::Kind::Incomplete,
                    "a frame without its last byte is incomplete");
        }
    }
    constexpr qsizetype longestFrame = 256;
    require(reader.takeUnfinished().size() <= longestFrame, "no more than one frame is held back");
    return found;
}

Inputs frameSeeds()
{
    Inputs seeds;
    for (std::size_t bench = 0; bench < framedBenches; ++bench) {
        const Conversation conversation = Conversation::recorded(bench);
        for (const bool requests : {false, true}) {
            QByteArray seed = QByteArray(1, static_cast<char>(bench)) + (requests ? '\1' : '\0') + '\x0F' + '\0';
            for (const Utterance& utterance : conversation.utterances) {
                if ((utterance.kind == WireRecord::Kind::Sent) == requests && seed.size() < 300) {
                    seed += utterance.recordOn(benches()[bench]).bytes;
                }
            }
            seeds.push_back(seed);
        }
    }
    return seeds;
}

bool readCanText(const QByteArray& text)
{
    bool found = false;
    for (const QByteArray& line : LineCutter().cut(text)) {
        for (const auto& [decode, encode] :
             {std::pair(&slcan::decode, &slcan::encode), std::pair(&virtualcan::decode, &virtualcan::encode)}) {
            if (const auto frame = decode(line)) {
                found = true;
                require(frame->id >= 0 && frame->id <= CanFrame::highestId && frame->data.size() <= CanFrame::mostBytes,
                        "a CAN frame fits on the bus");
                require(decode(encode(*frame).chopped(1)) == frame, "a CAN frame that is written again reads the same");
            }
        }
    }
    return found;
}

void readDeviceNet(const QByteArray& bytes)
{
    devicenet::Reassembler any;
    for (const QByteArray& piece : bytes.split('\n')) {
        require(any.add(piece.left(devicenet::frameSize)).message.value_or(QByteArray()).size() <= bytes.size(),
                "reassembly invents nothing");
    }
    if (const QByteArray message = bytes.left(256); message.size() > devicenet::frameSize) {
        devicenet::Reassembler reassembler;
        std::optional<QByteArray> whole;
        for (const QByteArray& piece : devicenet::ioFrames(message)) {
            whole = reassembler.add(piece).message;
        }
        require(whole == message, "fragments add up to their message");
    }
    if (const auto response = devicenet::decodeResponse(devicenet::GetAttribute, bytes); response && !*response) {
        require(!response->error().text().isEmpty(), "a refusal has words");
    }
}

bool readModbus(const QByteArray& bytes)
{
    const auto frame = modbus::TcpFrame::from(bytes);
    if (!frame) {
        return false;
    }
    require(frame->toBytes() == bytes, "a Modbus TCP frame is written as it was read");
    if (const auto query = modbus::parseQuery(frame->message)) {
        const Message reply =
            modbus::replyTo(frame->message, modbus::Registers(static_cast<std::size_t>(query->count)));
        require(query->function == QModbusPdu::ReportServerId || modbus::answers(frame->message, reply),
                "the reply to a query answers it");
    }
    const Message request = modbus::readRequest(frame->message.address, 0, 2);
    if (modbus::answers(request, frame->message)) {
        const modbus::Reply reply = modbus::decodeReply(&frame->message);
        require(!reply || reply->size() == 2, "a reply has as many registers as were asked for");
    }
    return true;
}

bool readProfibus(const QByteArray& bytes)
{
    const auto frame = profibus::Frame::from({0, bytes});
    if (!frame) {
        return false;
    }
    require(profibus::Frame::from(frame->toMessage()) == frame,
            "a PROFIBUS frame that is written again reads the same");
    if (const auto diagnosis = profibus::Diagnosis::from(frame->data)) {
        const auto trouble = diagnosis->trouble();
        require(!trouble || !trouble->cause.isEmpty(), "trouble has words");
    }
    if (const auto parameters = profibus::Parameters::from(frame->data)) {
        require(profibus::Parameters::from(parameters->toBytes()).value().ident == parameters->ident,
                "parameters that are written again name the same slave");
    }
    return true;
}

bool runPackets(const QByteArray& input)
{
    readDeviceNet(input);
    if (const auto frame = socketcan::Frame::from(input)) {
        require(input.contains(frame->data), "a captured CAN frame's data is a part of it");
    }
    const bool can = readCanText(input);
    const bool modbus = readModbus(input);
    return readProfibus(input) || can || modbus;
}

Inputs packetSeeds()
{
    const CanFrame frame{0x211, QByteArray::fromHex("E0010203")};
    const profibus::Parameters parameters{.watchdog = 1s, .ident = 0x1234};
    const profibus::Diagnosis diagnosis{.flags = profibus::Diagnosis::Always, .ident = 0x1234};
    Inputs seeds{slcan::encode(frame) + slcan::encode({}), virtualcan::encode(frame),
                 socketcan::record(WireRecord::Kind::Sent, frame, 125'000).bytes,
                 profibus::Frame{7, 2, 0x6D, profibus::Sap::Parameters, parameters.toBytes()}.toMessage().data,
                 profibus::Frame{2, 7, 0x08, profibus::Sap::Diagnosis, diagnosis.toBytes()}.toMessage().data};
    const Message read = modbus::readRequest(1, 16, 2);
    for (const Message& message :
         {read, modbus::replyTo(read, {1, 2}), modbus::exceptionTo(read, QModbusPdu::IllegalDataAddress),
          modbus::writeSingleRequest(1, 16, 5), modbus::writeMultipleRequest(1, 16, {1, 2}),
          modbus::serverIdRequest(1)}) {
        seeds.push_back(modbus::TcpFrame{1, message}.toBytes());
    }
    return seeds;
}

} // namespace

Target framesTarget()
{
    return {"frames", runFrames, frameSeeds};
}

Target packetsTarget()
{
    return {"packets", runPackets, packetSeeds};
}

} // namespace tests::fuzz
