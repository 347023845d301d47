#include "tests/app/station_file/invented_catalogue.h"

#include "devices/core/driver.h"
#include "devices/core/model.h"

namespace app {
namespace {

using namespace devices;

class InventedKind final : public LinkKind {
public:
    InventedKind(QString key, std::vector<Option> options) : m_key(std::move(key)), m_options(std::move(options)) {}

    QString key() const override { return m_key; }
    std::vector<Option> options() const override { return m_options; }
    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override
    {
        return layout.links[link].port == u"bad" ? std::optional(ConfigProblem{"port", "Bad port."}) : std::nullopt;
    }
    std::unique_ptr<Transport> makeTransport(const StationLayout&, std::size_t) const override
    {
        throw std::logic_error("reading a file opens nothing");
    }

private:
    QString m_key;
    std::vector<Option> m_options;
};

class InventedModel final : public DeviceModel {
public:
    InventedModel(QString key, std::vector<Attachment> attachments)
        : m_key(std::move(key)), m_attachments(std::move(attachments))
    {
    }

    QString key() const override { return m_key; }
    QString label() const override { return m_key; }
    std::vector<Attachment> attachments() const override { return m_attachments; }
    std::optional<ConfigProblem> check(const DeviceConfig& device, const LinkConfig& link) const override
    {
        if (link.options.find<QString>("parity") == "odd") {
            return ConfigProblem{"parity", "No odd parity."};
        }
        return device.address == 13 ? std::optional(ConfigProblem{"address", "Not 13."}) : std::nullopt;
    }
    std::vector<int> addresses(const DeviceConfig& device, const LinkConfig&) const override
    {
        return device.options.find<QString>("size") == "2x Big" ? std::vector{device.address, device.address + 1}
                                                                : std::vector{device.address};
    }
    DeviceDescription describe(const DeviceConfig&, const LinkConfig&) const override
    {
        return {.signalTable = {{.key = "on"}}};
    }
    std::unique_ptr<Driver> makeDriver(DriverHost&) const override { return nullptr; }
    std::unique_ptr<simulation::Simulator> makeSimulator(const Device&, const LinkConfig&) const override
    {
        throw std::logic_error("no simulator");
    }

private:
    QString m_key;
    std::vector<Attachment> m_attachments;
};

std::optional<ConfigProblem> inventedTiming(const StationLayout& layout, std::size_t link)
{
    if (layout.links[link].options.find<std::int64_t>("baud").value_or(1200) < 1200) {
        return ConfigProblem{"baud", "Too slow."};
    }
    const bool hurried =
        std::ranges::any_of(layout.devicesOn(link), [](const Device* each) { return each->config.poll == 1ms; });
    return hurried ? std::optional(ConfigProblem{"poll", "Too often."}) : std::nullopt;
}

} // namespace

const Catalogue& inventedCatalogue()
{
    static const InventedKind wire(
        "wire",
        {
            {.key = "baud", .type = OptionType::Integer, .fallback = std::int64_t{9600}, .range = Range{300, 115200}},
            {.key = "parity",
             .fallback = QString("none"),
             .allowed = {QString("none"), QString("even"), QString("odd")}},
            {.key = "timeout", .type = OptionType::Time, .fallback = Duration(300ms), .range = Range{0.01, 5}},
            {.key = "echo", .type = OptionType::Flag},
        });
    static const InventedKind bus("bus", {});
    static const InventedModel lamp(
        "lamp", {
                    {.linkKind = "wire",
                     .factoryAddress = 1,
                     .addresses = {1, 99},
                     .factorySettings = {{{"baud", std::int64_t{4800}}, {"parity", QString("even")}}},
                     .options = {{.key = "size",
                                  .fallback = QString("small"),
                                  .allowed = {QString("small"), QString("2x Big")}},
                                 {.key = "gain", .type = OptionType::Real},
                                 {.key = "bulbs", .type = OptionType::Integers, .range = Range{1, 4}},
                                 {.key = "watts", .type = OptionType::Reals}}},
                    {.linkKind = "bus",
                     .factoryAddress = 120,
                     .addresses = {0, 125},
                     .options = {{.key = "ident", .type = OptionType::Integer}}},
                });
    static const InventedModel fan("fan", {{.linkKind = "wire",
                                            .factoryAddress = 50,
                                            .addresses = {1, 99},
                                            .factorySettings = {{{"baud", std::int64_t{19200}}}}}});
    static const Catalogue catalogue{{&wire, &bus}, {&lamp, &fan}, inventedTiming};
    return catalogue;
}

} // namespace app
