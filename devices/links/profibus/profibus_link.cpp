#include "devices/links/profibus/profibus_link.h"

#include "devices/links/profibus/bus_transport.h"
#include "devices/links/profibus/profibus_dissector.h"
#include "devices/links/scan/scanners.h"

namespace devices::links {
namespace {

class ProfibusLink final : public SerialLinkKind {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    QString key() const override { return QStringLiteral("profibus"); }
    const LinkDissector* dissector() const override { return &profibus::dissector(); }
    const LinkScanner* scanner() const override { return profibusScanner(); }

    const Framing* framing(const StationLayout& /*layout*/, std::size_t /*link*/) const override
    {
        return &profibus::framing();
    }

    std::vector<Option> options() const override
    {
        std::vector<Option> all = serialOptions();
        const auto narrow = [&all](const char* key, const OptionValue& fallback, std::vector<OptionValue> allowed) {
            Option& option = *std::ranges::find(all, QString(key), &Option::key);
            option.fallback = fallback;
            option.allowed = std::move(allowed);
        };
        constexpr std::array<std::int64_t, 10> speeds{9600,    19200,     45450,     93750,     187'500,
                                                      500'000, 1'500'000, 3'000'000, 6'000'000, 12'000'000};
        narrow("baud", speeds[1], {speeds.begin(), speeds.end()});
        narrow("parity", QString("even"), {QString("even")});
        narrow("stop_bits", std::int64_t{1}, {std::int64_t{1}});
        narrow("timeout", Duration(100ms), {});
        using enum OptionType;
        all.insert(
            all.end(),
            {{"master_address", Integer, tr("This computer's address on the bus."), std::int64_t{2}, Range{0, 125}},
             {"retries", Integer, tr("How often an unanswered frame is repeated."), std::int64_t{1}, Range{0, 7}},
             {"min_tsdr", Integer,
              tr("Bit times that a slave waits before it answers. Raise it for an adapter that is slow to stop "
                 "sending."),
              std::int64_t{11}, Range{11, 255}}});
        return all;
    }

    std::unique_ptr<Transport> transportOn(std::unique_ptr<BytePort> port, const StationLayout& layout,
                                           std::size_t link) const override
    {
        return std::make_unique<profibus::BusTransport>(std::move(port), layout.links[link]);
    }
};

} // namespace

const SerialLinkKind& profibusLink()
{
    static const ProfibusLink instance;
    return instance;
}

} // namespace devices::links
