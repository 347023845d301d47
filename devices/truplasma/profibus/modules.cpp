#include "devices/truplasma/profibus/modules.h"

#include <QCoreApplication>

#include <algorithm>
#include <map>

namespace devices::truplasma::profibus {
namespace {

struct ModuleText {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)
};

constexpr int secondOutputOffset = 64;
constexpr int integerTasks = 21;
constexpr int floatTasks = 22;

struct ModuleKind {
    int outputs = 0;
    int inputs = 0;
    std::vector<Parameter> parameters;
};

/// Of output 1. The lengths are those of the manual's descriptions; its identifiers for 7, 15 and 17 to 19 differ.
const ModuleKind* kindOf(std::int64_t number)
{
    // clang-format off
    static const std::map<std::int64_t, ModuleKind> kinds{
        {1, {1, 0}},  {2, {2, 0}}, {3, {4, 0}}, {4, {2, 0}}, {5, {4, 0}}, {6, {2, 0}}, {7, {4, 0}}, {9, {5, 0}}, {29, {2, 0}},
        {12, {0, 2, {actualParameters[Voltage]}}}, {13, {0, 4, {actualParameters[Voltage]}}},
        {14, {0, 2, {actualParameters[Current]}}}, {15, {0, 4, {actualParameters[Current]}}},
        {16, {0, 2, {actualParameters[Power]}}},   {17, {0, 4, {actualParameters[Power]}}},
        {18, {0, 2, {{6, 4}}}},   {19, {0, 2, {{7, 4}}}},
        {20, {0, 3, {acknowledgeParameters.begin(), acknowledgeParameters.end()}}},
        {integerTasks, {4, 4}},   {floatTasks, {6, 6}},
        {23, {0, 2, {{21, 16}}}}, {24, {0, 2, {{21, 4}}}}, {25, {0, 2, {{21, 2}}}}, {26, {0, 2}},
        {33, {0, 2}}, {34, {0, 2}}, {35, {0, 2}}, {36, {0, 2}}, {37, {0, 2}}, {38, {0, 2}}, {39, {0, 2}}, {40, {0, 2}},
        {41, {0, 2, {{21, 32}}}}, {42, {0, 2, {{21, 64}}}},
    };
    // clang-format on
    const auto kind = kinds.find(number > secondOutputOffset ? number - secondOutputOffset : number);
    return kind == kinds.end() ? nullptr : &kind->second;
}

/// Null also if the module has not its usual length.
const ModuleKind* kindOf(const Module& module)
{
    const ModuleKind* kind = kindOf(module.number);
    return kind != nullptr && kind->outputs == module.outputs && kind->inputs == module.inputs ? kind : nullptr;
}

std::optional<Parameter> firstTask(const std::vector<Module>& modules, const QByteArray& image, int Module::* size)
{
    qsizetype offset = 0;
    for (const Module& module : modules) {
        if (module.carriesTasks() && offset + module.*size <= image.size()) {
            return Task::from(QByteArrayView(image).sliced(offset, module.*size)).parameter;
        }
        offset += module.*size;
    }
    return std::nullopt;
}

} // namespace

std::size_t Module::part() const
{
    return number > secondOutputOffset ? 1 : 0;
}

bool Module::carriesTasks() const
{
    return kindOf(*this) == kindOf(integerTasks) || kindOf(*this) == kindOf(floatTasks);
}

std::vector<Parameter> Module::parameters() const
{
    const ModuleKind* kind = kindOf(*this);
    return kind != nullptr ? kind->parameters : std::vector<Parameter>();
}

ModuleList ModuleList::ours(const Rating& rating)
{
    return *fromConfiguration(slaveOf(rating).configuration);
}

std::expected<ModuleList, std::int64_t> ModuleList::fromNumbers(const std::vector<std::int64_t>& numbers)
{
    ModuleList list;
    for (const std::int64_t number : numbers) {
        const ModuleKind* kind = kindOf(number);
        if (kind == nullptr) {
            return std::unexpected(number);
        }
        list.modules.push_back({static_cast<int>(number), kind->outputs, kind->inputs});
    }
    return list;
}

std::optional<ModuleList> ModuleList::fromConfiguration(const QByteArray& identifiers)
{
    qsizetype at = 0;
    const auto next = [&] {
        return ++at <= identifiers.size() ? static_cast<unsigned>(static_cast<std::uint8_t>(identifiers[at - 1])) : 0U;
    };
    const auto bytesIn = [](unsigned code, unsigned lengthMask) {
        return static_cast<int>((code & lengthMask) + 1) * ((code & 0x40U) != 0 ? 2 : 1);
    };
    ModuleList list;
    while (at < identifiers.size()) {
        const unsigned identifier = next();
        Module& module = list.modules.emplace_back();
        if ((identifier & 0x30U) != 0) { // The general format has only a length.
            module.outputs = (identifier & 0x20U) != 0 ? bytesIn(identifier, 0x0F) : 0;
            module.inputs = (identifier & 0x10U) != 0 ? bytesIn(identifier, 0x0F) : 0;
            continue;
        }
        module.outputs = (identifier & 0x80U) != 0 ? bytesIn(next(), 0x3F) : 0;
        module.inputs = (identifier & 0x40U) != 0 ? bytesIn(next(), 0x3F) : 0;
        unsigned number = 0;
        for (unsigned left = identifier & 0x0FU; left > 0; --left) {
            number = std::min(number << 8U | next(), 0xFFFFU);
        }
        module.number = static_cast<int>(number);
    }
    return at == identifiers.size() ? std::optional(list) : std::nullopt;
}

std::optional<ModuleList> ModuleList::of(const DeviceConfig& device)
{
    const auto list =
        fromNumbers(device.options.find<std::vector<std::int64_t>>(modulesKey).value_or(std::vector<std::int64_t>()));
    return list && list->inputSize() > 0 ? std::optional(*list) : std::nullopt;
}

QByteArray ModuleList::configuration() const
{
    QByteArray identifiers;
    for (const Module& module : modules) {
        const bool both = module.outputs > 0 && module.inputs > 0;
        identifiers += both ? '\xC1' : module.outputs > 0 ? '\x82' : '\x42';
        identifiers += static_cast<char>((module.outputs > 0 ? module.outputs : module.inputs) - 1);
        identifiers += static_cast<char>(both ? module.inputs - 1 : 0);
        identifiers += static_cast<char>(module.number);
    }
    return identifiers;
}

int ModuleList::outputSize() const
{
    int size = 0;
    for (const Module& module : modules) {
        size += module.outputs;
    }
    return size;
}

int ModuleList::inputSize() const
{
    int size = 0;
    for (const Module& module : modules) {
        size += module.inputs;
    }
    return size;
}

std::vector<Task> ModuleList::readingsIn(const QByteArray& inputs, std::size_t part) const
{
    std::vector<Task> readings;
    qsizetype offset = 0;
    for (const Module& module : modules) {
        const QByteArray bytes = inputs.mid(std::exchange(offset, offset + module.inputs), module.inputs);
        if (module.part() != part || bytes.size() != module.inputs) {
            continue;
        }
        if (module.carriesTasks()) {
            // First, since it may bring the scale or the byte order of the others.
            readings.insert(readings.begin(), Task::from(bytes));
        }
        const std::vector<Parameter> parameters = module.parameters();
        qsizetype index = 0;
        for (const Parameter parameter : parameters) {
            const qsizetype share = bytes.size() / std::ssize(parameters);
            readings.push_back({parameter, false, bytes.mid(index++ * share, share).rightJustified(2, 0)});
        }
    }
    return readings;
}

std::optional<Parameter> ModuleList::taskInOutputs(const QByteArray& outputs) const
{
    return firstTask(modules, outputs, &Module::outputs);
}

std::optional<Parameter> ModuleList::taskInInputs(const QByteArray& inputs) const
{
    return firstTask(modules, inputs, &Module::inputs);
}

links::profibus::Slave slaveOf(const DeviceConfig& device)
{
    links::profibus::Slave slave = slaveOf(ratingOf(device));
    if (const auto list = ModuleList::of(device)) {
        slave.configuration = list->configuration();
    }
    return slave;
}

std::optional<ConfigProblem> checkModules(const DeviceConfig& device, const LinkConfig& link)
{
    const auto numbers = device.options.find<std::vector<std::int64_t>>(modulesKey);
    if (!numbers) {
        return std::nullopt;
    }
    const auto problem = [](const QString& text) { return ConfigProblem{modulesKey, text}; };
    const auto list = ModuleList::fromNumbers(*numbers);
    if (!list) {
        return problem(
            ModuleText::tr("The manual does not give the length of module %1, so the places of the others are not "
                           "known. Check the number against the PLC's project.")
                .arg(list.error()));
    }
    if (list->inputSize() == 0) {
        return problem(
            ModuleText::tr("None of these modules has inputs. List all of the PLC's modules, in its order."));
    }
    constexpr int largestImage = 244;
    if (std::max(list->inputSize(), list->outputSize()) > largestImage) {
        return problem(ModuleText::tr("These modules need more than the 244 bytes that a PROFIBUS image can have."));
    }
    const bool behindGateway = links::profibus::GatewayMap::of(device, {}).has_value();
    if (!link.listensOnly() && !(behindGateway && device.readOnly) && *list != ModuleList::ours(ratingOf(device))) {
        return problem(
            ModuleText::tr("Chamberlain can only watch through other modules than its own. Set listen_only = true "
                           "on the link, or read_only = true behind a gateway, or remove modules."));
    }
    return std::nullopt;
}

std::variant<double, Quantity> integerUnitOf(Parameter parameter)
{
    const auto isOneOf = [parameter](std::initializer_list<Parameter> all) {
        return std::ranges::count(all, parameter) > 0;
    };
    for (const Quantity quantity : {Voltage, Current, Power}) {
        if (parameter.group == actualParameters[quantity].group) {
            return quantity;
        }
    }
    if (isOneOf({{12, 4}, {13, 2}})) {
        return Current;
    }
    if (isOneOf({{25, 64}})) {
        return 0.001;
    }
    const bool tenths = parameter.group == 6 || parameter.group == 40 ||
                        isOneOf({{7, 4}, {12, 2}, {13, 32}, {25, 4}, {25, 8}, {25, 16}, {25, 32}});
    return tenths ? 0.1 : 1.0;
}

} // namespace devices::truplasma::profibus
