#include "devices/links/profibus/slave.h"

#include "devices/links/profibus/frame.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

struct SlaveText {
    Q_DECLARE_TR_FUNCTIONS(Profibus)
};

constexpr auto inputKey = "input_register";
constexpr auto outputKey = "output_register";
constexpr auto identKey = "ident_number";
constexpr auto userKey = "user_parameters";
constexpr int mostUserParameters = 237;
constexpr auto gatewayKind = "modbus-tcp";
constexpr int registerCount = 0x10000;

struct ImageSizes {
    int output = 0;
    int input = 0;
};

ImageSizes sizesOf(const QByteArray& configuration)
{
    const auto bytesIn = [](unsigned code, unsigned lengthMask) {
        return static_cast<int>((code & lengthMask) + 1) * ((code & 0x40U) != 0 ? 2 : 1);
    };
    ImageSizes sizes;
    qsizetype at = 0;
    const auto next = [&] { return at < configuration.size() ? byteAt(configuration, at++) : 0U; };
    while (at < configuration.size()) {
        const unsigned identifier = next();
        if ((identifier & 0x30U) != 0) {
            sizes.output += (identifier & 0x20U) != 0 ? bytesIn(identifier, 0x0F) : 0;
            sizes.input += (identifier & 0x10U) != 0 ? bytesIn(identifier, 0x0F) : 0;
        } else { // The special format: a length byte for each direction follows, and then the maker's own bytes.
            sizes.output += (identifier & 0x80U) != 0 ? bytesIn(next(), 0x3F) : 0;
            sizes.input += (identifier & 0x40U) != 0 ? bytesIn(next(), 0x3F) : 0;
            at += identifier & 0x0FU;
        }
    }
    return sizes;
}

} // namespace

int Slave::outputSize() const
{
    return sizesOf(configuration).output;
}

int Slave::inputSize() const
{
    return sizesOf(configuration).input;
}

std::uint16_t Slave::identFor(const DeviceConfig& device) const
{
    return static_cast<std::uint16_t>(device.options.find<std::int64_t>(identKey).value_or(ident));
}

std::optional<GatewayMap> GatewayMap::of(const DeviceConfig& device, const Slave& slave)
{
    const auto input = device.options.find<std::int64_t>(inputKey);
    const auto output = device.options.find<std::int64_t>(outputKey);
    if (!input || !output) {
        return std::nullopt;
    }
    return GatewayMap{static_cast<int>(*input), (slave.inputSize() + 1) / 2, static_cast<int>(*output),
                      (slave.outputSize() + 1) / 2};
}

std::vector<std::uint16_t> GatewayMap::registersOf(const QByteArray& image)
{
    std::vector<std::uint16_t> registers;
    for (qsizetype at = 0; at < image.size(); at += 2) {
        registers.push_back(
            static_cast<std::uint16_t>(byteAt(image, at) << 8U | (at + 1 < image.size() ? byteAt(image, at + 1) : 0)));
    }
    return registers;
}

QByteArray GatewayMap::imageOf(const std::vector<std::uint16_t>& registers, int size)
{
    QByteArray image;
    for (const std::uint16_t word : registers) {
        image.append(static_cast<char>(word >> 8U)).append(static_cast<char>(word));
    }
    return image.left(size);
}

QByteArray userParametersOf(const DeviceConfig& device)
{
    using Numbers = std::vector<std::int64_t>;
    QByteArray bytes;
    for (const std::int64_t value : device.options.find<Numbers>(userKey).value_or(Numbers())) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

bool carriesProfibus(const LinkConfig& link)
{
    return link.kind->key() == u"profibus" || link.kind->key() == QLatin1StringView(gatewayKind);
}

std::vector<Attachment> slaveAttachments(int factoryAddress, const std::vector<Option>& options)
{
    using enum OptionType;
    const Range word{0, 0xFFFF};
    Attachment direct{
        .linkKind = "profibus", .factoryAddress = factoryAddress, .addresses = {1, highestAddress}, .options = options};
    direct.options.push_back({identKey,
                              Integer,
                              SlaveText::tr("The Ident_Number of its GSD file, if that is not the usual one."),
                              {},
                              word});
    direct.options.push_back({userKey,
                              Integers,
                              SlaveText::tr("The User_Prm_Data bytes of its GSD file, if it has any."),
                              {},
                              Range{0, 0xFF}});
    Attachment gateway{.linkKind = gatewayKind, .factoryAddress = 1, .addresses = {0, 255}, .options = options};
    gateway.options.push_back(
        {inputKey,
         Integer,
         SlaveText::tr("The gateway's first input register with the slave's inputs, counted from 0."),
         {},
         word});
    gateway.options.push_back(
        {outputKey,
         Integer,
         SlaveText::tr("The gateway's first holding register for the slave's outputs, counted from 0."),
         {},
         word});
    return {direct, gateway};
}

std::optional<ConfigProblem> checkSlave(const DeviceConfig& device, const LinkConfig& link, const Slave& slave)
{
    if (const qsizetype count = userParametersOf(device).size(); count > mostUserParameters) {
        return ConfigProblem{userKey, SlaveText::tr("These are %1 bytes, and a parameter telegram has room for %2.")
                                          .arg(count)
                                          .arg(mostUserParameters)};
    }
    if (const auto master = link.options.find<std::int64_t>("master_address")) {
        if (*master != device.address || link.listensOnly()) {
            return std::nullopt;
        }
        return ConfigProblem{
            "address", SlaveText::tr("%1 has the address of the master, %2. Give the link another master_address.")
                           .arg(device.name)
                           .arg(*master)};
    }
    const auto map = GatewayMap::of(device, slave);
    if (!map) {
        return ConfigProblem{"link", SlaveText::tr("%1 is reached through a PROFIBUS gateway here. Give its "
                                                   "input_register and output_register, as the gateway maps them.")
                                         .arg(device.name)};
    }
    const bool inputsFit = map->firstInput + map->inputs <= registerCount;
    if (inputsFit && map->firstOutput + map->outputs <= registerCount) {
        return std::nullopt;
    }
    return ConfigProblem{inputsFit ? outputKey : inputKey,
                         SlaveText::tr("%1 needs %2 registers from here on, and the last register is 65535.")
                             .arg(device.name)
                             .arg(inputsFit ? map->outputs : map->inputs)};
}

std::optional<ConfigProblem> checkSlaveAmongOthers(const StationLayout& layout, const DeviceConfig& device,
                                                   const Slave& slave)
{
    const auto map = GatewayMap::of(device, slave);
    if (!map) {
        return std::nullopt;
    }
    for (const Device* other : layout.devicesOn(device.link)) {
        for (const auto& [key, first, count] : {std::tuple(inputKey, map->firstInput, map->inputs),
                                                std::tuple(outputKey, map->firstOutput, map->outputs)}) {
            const auto theirs = other->config.options.find<std::int64_t>(key);
            if (other->config.name != device.name && other->config.address == device.address && theirs &&
                *theirs >= first && *theirs < first + count) {
                return ConfigProblem{key, SlaveText::tr("%1 uses registers %2 to %3, and the %4 of %5 lies among them. "
                                                        "Give each slave the registers that the gateway maps to it.")
                                              .arg(device.name, QString::number(first),
                                                   QString::number(first + count - 1), key, other->config.name)};
            }
        }
    }
    return std::nullopt;
}

std::vector<int> slaveAddresses(const DeviceConfig& device, const LinkConfig& link)
{
    return link.kind->key() == QLatin1StringView(gatewayKind) ? std::vector<int>{} : std::vector{device.address};
}

} // namespace devices::links::profibus
