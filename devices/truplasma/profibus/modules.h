#pragma once

#include "devices/truplasma/profibus/image.h"

#include <expected>

namespace devices::truplasma::profibus {

inline constexpr auto modulesKey = "modules";
inline constexpr auto floatOrderKey = "float_order";

/// The channels that hold the three bytes of module 20, and the actual values by Quantity.
constexpr std::array<Parameter, 3> acknowledgeParameters{{{1, 4}, {1, 8}, {1, 16}}};
constexpr std::array<Parameter, 3> actualParameters{{{3, 4}, {4, 4}, {2, 4}}};

/// One module of a configuration, with its bytes in each image.
struct Module {
    int number = 0; ///< 0 if its identifier has none.
    int outputs = 0;
    int inputs = 0;

    std::size_t part() const;
    /// Module 21 or 22 of either output, at its right length.
    bool carriesTasks() const;
    /// What its input bytes hold, each in an equal share of them. Empty for a module that we cannot read.
    std::vector<Parameter> parameters() const;
    bool operator==(const Module&) const = default;
};

/// The modules that a master has chosen, in its order. Nothing in the images themselves tells them.
struct ModuleList {
    std::vector<Module> modules;

    /// Those that we configure as a master.
    static ModuleList ours(const Rating& rating);
    /// Fails with the first number that the manual does not describe.
    static std::expected<ModuleList, std::int64_t> fromNumbers(const std::vector<std::int64_t>& numbers);
    /// None if the identifiers are cut short.
    static std::optional<ModuleList> fromConfiguration(const QByteArray& identifiers);
    /// The station file's, if it has a valid one.
    static std::optional<ModuleList> of(const DeviceConfig& device);

    QByteArray configuration() const;
    int outputSize() const;
    int inputSize() const;

    /// What an input image of the right size holds for an output, as if each value had been read through the parameter
    /// module: two bytes are an integer, and four a float.
    std::vector<Task> readingsIn(const QByteArray& inputs, std::size_t part) const;
    /// The group and channel in the first parameter module of either image.
    std::optional<Parameter> taskInOutputs(const QByteArray& outputs) const;
    std::optional<Parameter> taskInInputs(const QByteArray& inputs) const;

    bool operator==(const ModuleList&) const = default;
};

/// With our own modules, or with those of the station file.
links::profibus::Slave slaveOf(const DeviceConfig& device);
std::optional<ConfigProblem> checkModules(const DeviceConfig& device, const LinkConfig& link);

/// What one count stands for where a parameter travels as an integer: a number, or a step of a quantity's scale.
std::variant<double, Quantity> integerUnitOf(Parameter parameter);

} // namespace devices::truplasma::profibus
