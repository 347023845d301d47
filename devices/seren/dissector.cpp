#include "devices/seren/dissector.h"

#include "devices/seren/protocol.h"

namespace devices::seren {
namespace {

class AssemblyDecoder final : public DeviceDecoder {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    AssemblyDecoder(const Device& /*device*/, const LinkConfig& /*link*/) {}

    bool outputs(const QByteArray& image, Dissection& out) override
    {
        return describeImage(image, &PollSizes::command, decodeCommand, tr("it only asks for the response"), out);
    }

    bool inputs(const QByteArray& image, Dissection& out) override
    {
        return describeImage(image, &PollSizes::response, decodeResponse, tr("its values are marked as not valid"),
                             out);
    }

private:
    using PollSizes = links::devicenet::PollSizes;

    static bool describeImage(const QByteArray& image, int PollSizes::* size, decltype(&decodeCommand) decoding,
                              const QString& ignored, Dissection& out)
    {
        const auto* assembly =
            std::ranges::find(assemblies, image.size(), [size](const Assembly& each) { return each.sizes.*size; });
        if (assembly == assemblies.end()) {
            return false;
        }
        const std::optional<Values> values = decoding(assembly->set, image);
        out.fields.push_back({tr("Assembly set"), QString::number(assembly->set)});
        if (!values) {
            out.summary += ": " + ignored;
        }
        for (const auto& [field, value] : values.value_or(Values())) {
            out.values.push_back({field, value});
        }
        return true;
    }
};

} // namespace

const DeviceDissector& dissector()
{
    static const PlainDeviceDissector<AssemblyDecoder> instance;
    return instance;
}

} // namespace devices::seren
