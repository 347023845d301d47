#include "devices/links/devicenet/devicenet_link.h"

#include "devices/links/devicenet/devicenet_dissector.h"
#include "devices/links/devicenet/master.h"
#include "devices/links/scan/scanners.h"

namespace devices::links::devicenet {
namespace {

class DeviceNetLink final : public CanLinkKind {
    Q_DECLARE_TR_FUNCTIONS(DeviceNet)

public:
    QString key() const override { return QStringLiteral("devicenet"); }
    const LinkDissector* dissector() const override { return &devicenet::dissector(); }
    const LinkScanner* scanner() const override { return deviceNetScanner(); }

    std::vector<Option> options() const override
    {
        std::vector<Option> all = CanLinkKind::options();
        std::ranges::find(all, "bitrate", &Option::key)->allowed = {std::int64_t{125'000}, std::int64_t{250'000},
                                                                    std::int64_t{500'000}};
        all.push_back({"master_address", OptionType::Integer, tr("This computer's MAC ID."), std::int64_t{1},
                       Range{0, highestMacId}});
        all.push_back(
            {"packet_rate", OptionType::Time,
             tr("The expected packet rate. A slave ends its polled connection after four times this without a poll."),
             Duration(1024ms), Range{0.1, 10}});
        return all;
    }

    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override
    {
        const MasterSettings master = MasterSettings::of(layout.links[link]);
        for (const Device* device : layout.devicesOn(link)) {
            if (!master.listenOnly && device->config.address == master.address) {
                return ConfigProblem{
                    "master_address",
                    tr("%1 has address %2, which is also the master's. Give the link another master_address.")
                        .arg(device->config.name, QString::number(master.address))};
            }
        }
        return CanLinkKind::check(layout, link);
    }

    std::unique_ptr<Transport> transportOn(std::unique_ptr<CanPort> port, const StationLayout& layout,
                                           std::size_t link) const override
    {
        const LinkConfig& config = layout.links[link];
        return std::make_unique<Master>(std::move(port), CanSettings::of(config), MasterSettings::of(config));
    }
};

} // namespace

MasterSettings MasterSettings::of(const LinkConfig& link)
{
    return {static_cast<int>(link.options.get<std::int64_t>("master_address")), link.options.get<bool>("listen_only"),
            link.options.get<Duration>("packet_rate")};
}

const CanLinkKind& link()
{
    static const DeviceNetLink instance;
    return instance;
}

} // namespace devices::links::devicenet
