#include "devices/links/profibus/profibus_dissector.h"

#include "devices/links/profibus/services.h"

namespace devices::links::profibus {
namespace {

constexpr int globalControlSap = 58;

class BusDecoder final : public LinkDecoder {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    using LinkDecoder::LinkDecoder;

private:
    void decodeFrame(const WireRecord& record, Dissection& out) override
    {
        if (record.bytes.size() == tokenSize && record.bytes.front() == tokenStart) {
            out.role = Dissection::Role::Plumbing;
            out.summary =
                tr("Token from master %1 to master %2").arg(byteAt(record.bytes, 2)).arg(byteAt(record.bytes, 1));
            return;
        }
        const Scan scan = framing().scanReply(record.bytes);
        const auto frame = Frame::from(scan.message);
        if (scan.kind != Scan::Kind::Frame || (!frame && !scan.message.data.isEmpty())) {
            malformed(out);
        } else if (!frame) {
            answer([](const Message&) { return true; }, out);
            out.summary = tr("Short acknowledge");
        } else {
            decodeAddressed(*frame, scan.message, out);
        }
    }

    void decodeAddressed(const Frame& frame, const Message& message, Dissection& out)
    {
        DeviceDecoder* decoder = decoderAt(message.address, out);
        out.fields = {{tr("From station"), QString::number(frame.source)},
                      {tr("To station"), QString::number(frame.destination)},
                      {tr("Frame control"), hexText(QByteArray(1, static_cast<char>(frame.control)))}};
        if (!frame.isRequest()) {
            answer([&message](const Message& asked) { return asked.address == message.address; }, out);
            describeResponse(frame, out);
        } else {
            if (frame.destination <= highestAddress) { // Nobody answers a broadcast.
                ask(message, out);
            }
            describeRequest(frame, out);
        }
        if (decoder != nullptr && frame.carriesImage() && !frame.data.isEmpty() &&
            !(frame.isRequest() ? decoder->outputs(frame.data, out) : decoder->inputs(frame.data, out))) {
            out.failure = true;
            out.summary = tr("An image of length %1, which does not fit the station file").arg(frame.data.size());
        }
    }

    static QString identOf(std::uint16_t ident) { return QString::number(ident, 16).toUpper().rightJustified(4, u'0'); }

    static void describeParameters(const QByteArray& data, Dissection& out)
    {
        const auto parameters = Parameters::from(data);
        if (!parameters) {
            malformed(out);
        } else if (!parameters->lock) {
            out.summary = tr("Free the slave for other masters");
        } else if (parameters->watchdog) {
            out.summary = tr("Set parameters: ident number 0x%1, watchdog %2 ms")
                              .arg(identOf(parameters->ident))
                              .arg(*parameters->watchdog / 1ms);
        } else {
            out.summary = tr("Set parameters: ident number 0x%1, no watchdog").arg(identOf(parameters->ident));
        }
    }

    static void describeRequest(const Frame& frame, Dissection& out)
    {
        if (frame.carriesImage()) {
            out.summary = tr("Outputs");
        } else if (frame.function() == control::status) {
            out.summary = tr("Is station %1 there?").arg(frame.destination);
        } else if (frame.sap == Sap::Diagnosis) {
            out.summary = tr("Read the diagnosis");
        } else if (frame.sap == Sap::Parameters) {
            describeParameters(frame.data, out);
        } else if (frame.sap == Sap::CheckConfiguration) {
            out.summary = tr("Check the configuration %1").arg(hexText(frame.data));
        } else if (frame.sap == Sap::GetConfiguration) {
            out.summary = tr("Read the configuration");
        } else if (frame.sap == Sap::ReadOutputs) {
            out.summary = tr("Read the outputs that the slave holds");
        } else if (static_cast<int>(frame.sap) == globalControlSap) {
            out.summary = tr("Global control %1").arg(hexText(frame.data));
        } else {
            out.summary = tr("Request with function %1").arg(frame.function());
        }
    }

    void describeResponse(const Frame& frame, Dissection& out) const
    {
        const auto diagnosis = frame.sap == Sap::Diagnosis ? Diagnosis::from(frame.data) : std::nullopt;
        if (frame.carriesImage()) {
            out.summary = frame.function() == control::data ? tr("Inputs") : tr("Inputs, and a diagnosis is waiting");
        } else if (diagnosis) {
            const auto trouble = diagnosis->trouble();
            const QString name =
                out.device ? m_layout.devices[*out.device].config.name : tr("Station %1").arg(frame.source);
            out.summary = trouble ? tr("Diagnosis: %1").arg(trouble->cause.arg(name)) : tr("Diagnosis: ready");
            out.failure = diagnosis->has(Diagnosis::ParameterFault | Diagnosis::ConfigurationFault |
                                         Diagnosis::NotSupported | Diagnosis::Static);
            out.fields.push_back({tr("Ident number"), "0x" + identOf(diagnosis->ident)});
            out.fields.push_back(
                {tr("Its master"), diagnosis->master == nobody ? tr("none") : QString::number(diagnosis->master)});
            if (!diagnosis->extension.isEmpty()) {
                out.fields.push_back({tr("Extended diagnosis"), hexText(diagnosis->extension)});
            }
        } else if (frame.sap == Sap::GetConfiguration) {
            out.summary = tr("Configuration %1").arg(hexText(frame.data));
        } else if (frame.sap == Sap::ReadOutputs) {
            out.summary = tr("It holds the outputs %1").arg(hexText(frame.data));
        } else if (frame.function() == control::ok) {
            out.summary = tr("Station %1 is there").arg(frame.source);
        } else {
            out.failure = frame.function() <= control::notActive;
            out.summary = frame.function() == control::notActive
                              ? tr("Refused: the service is not active")
                              : tr("Response with function %1").arg(frame.function());
        }
    }
};

class BusDissector final : public PlainLinkDissector<BusDecoder, WireFormat::Profibus> {
public:
    /// The device sees a slave's address and its input image.
    std::optional<int> lastingKey(const DeviceDissector& device, const WireRecord& record) const override
    {
        if (record.kind != WireRecord::Kind::Received) {
            return std::nullopt;
        }
        const auto frame = Frame::from(framing().scanReply(record.bytes).message);
        return frame && !frame->isRequest() && frame->carriesImage() ? device.lastingKey({frame->source, frame->data})
                                                                     : std::nullopt;
    }
};

} // namespace

SlaveDecoder::SlaveDecoder(const DeviceConfig& device, const Slave& slave)
    : m_outputSize(slave.outputSize()), m_inputSize(slave.inputSize()), m_map(GatewayMap::of(device, slave))
{
}

bool SlaveDecoder::registers(const Registers& registers, Dissection& out)
{
    if (!m_map || registers.first != (registers.written ? m_map->firstOutput : m_map->firstInput)) {
        return false;
    }
    const std::vector<std::uint16_t> words(registers.words.begin(), registers.words.end());
    if (registers.written) {
        outputs(GatewayMap::imageOf(words, m_outputSize), out);
    } else if (std::ranges::count(words, 0) < std::ssize(words)) { // Zeros stand for a slave that is not reached.
        inputs(GatewayMap::imageOf(words, m_inputSize), out);
    }
    return true;
}

bool SlaveDecoder::outputs(const QByteArray& image, Dissection& out)
{
    if (image.size() == m_outputSize) {
        describeOutputs(image, out);
    }
    return image.size() == m_outputSize;
}

bool SlaveDecoder::inputs(const QByteArray& image, Dissection& out)
{
    if (image.size() == m_inputSize) {
        describeInputs(image, out);
    }
    return image.size() == m_inputSize;
}

const LinkDissector& dissector()
{
    static const BusDissector instance;
    return instance;
}

} // namespace devices::links::profibus
