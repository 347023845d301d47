#include "devices/thyrop/dissector.h"

#include "devices/thyrop/signals.h"

namespace devices::thyrop {
namespace {

class RegisterDecoder final : public DeviceDecoder {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    RegisterDecoder(const Device& /*device*/, const LinkConfig& /*link*/) : m_rows(signalTable().rows) {}

    bool registers(const Registers& block, Dissection& out) override
    {
        // What a write says may be refused, so it must not change what later frames are taken to mean.
        Image written = block.written ? m_image : Image();
        Image& image = block.written ? written : m_image;
        int address = block.first;
        for (const std::uint16_t word : block.words) {
            image[address++] = word;
        }
        const Span span{block.first, block.count};
        for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
            const Field& field = m_rows[signal].field;
            if (!span.contains(field.span()) || field.encoding == Encoding::Unsaved) {
                continue;
            }
            if (block.words.empty()) {
                out.values.push_back({signal});
            } else if (const auto value = decode(field, image)) {
                out.values.push_back({signal, *value});
            }
        }
        if (const QString command = block.written ? commandOf(block.first, block.words[0]) : QString();
            !command.isEmpty()) {
            out.summary += ": " + command;
        }
        return true;
    }

private:
    static QString commandOf(int address, std::uint16_t word)
    {
        switch (address) {
        case registers::acknowledge:
            return tr("Acknowledge");
        case registers::reset:
            return tr("Reset");
        case registers::save:
            return tr("Save");
        case registers::suppressor:
            return word != 0 ? tr("Switch off") : tr("Switch on");
        case registers::externalError:
            return word != 0 ? tr("Raise external error") : tr("Clear external error");
        default:
            return {};
        }
    }

    std::vector<SignalRow> m_rows;
    Image m_image;
};

} // namespace

const DeviceDissector& dissector()
{
    static const PlainDeviceDissector<RegisterDecoder> instance;
    return instance;
}

} // namespace devices::thyrop
