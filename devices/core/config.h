#pragma once

#include "devices/core/clock.h"
#include "devices/core/signal.h"

#include <cstdint>
#include <map>
#include <variant>

namespace devices {

class DeviceModel;
class LinkKind;

/// In the order of OptionValue's alternatives. A Time is written as text: "300ms".
enum class OptionType { Flag, Integer, Real, Text, Time, Integers, Reals };
using OptionValue =
    std::variant<bool, std::int64_t, double, QString, Duration, std::vector<std::int64_t>, std::vector<double>>;

/// A key of the station file that a kind of link or a model adds.
struct Option {
    QString key;
    OptionType type = OptionType::Text;
    QString help;
    std::optional<OptionValue> fallback; ///< Without one, the key is simply absent when omitted.
    std::optional<Range> range;          ///< For numbers, each number of a list, and times in seconds.
    std::vector<OptionValue> allowed;    ///< If not empty, the only values. Text is stored as spelled here.
};

/// Checked option values by key.
struct Options {
    std::map<QString, OptionValue> values;

    template <typename T>
    std::optional<T> find(const QString& key) const
    {
        const auto entry = values.find(key);
        return entry == values.end() ? std::nullopt : std::optional<T>(std::get<T>(entry->second));
    }

    /// For an option that has a fallback.
    template <typename T>
    const T& get(const QString& key) const
    {
        return std::get<T>(values.at(key));
    }

    /// Gives each omitted option its fallback.
    void fillFrom(const std::vector<Option>& options);
};

struct LinkConfig {
    QString name;
    const LinkKind* kind = nullptr;
    QString port;
    Options options;

    /// `listen_only = true`: nothing is ever sent on it.
    bool listensOnly() const { return options.find<bool>("listen_only").value_or(false); }
};

struct DeviceConfig {
    QString name;
    QString label;
    const DeviceModel* model = nullptr;
    std::size_t link = 0;
    int address = 0;
    bool readOnly = false;
    std::optional<Duration> poll; ///< Period of the fast values, if not the model's own.
    Options options;
    bool overheard = false; ///< Its link only listens, which makes it read-only. StationLayout::addDevice() sets it.
    /// It is connected only to read a few values. Its driver holds back every frame that could also command, until a
    /// value that needs that frame is asked for.
    bool onDemand = false;
};

/// Why a link or device cannot work as configured, and the key whose line to point at.
struct ConfigProblem {
    QString key;
    QString text; ///< The cause and what to do.
};

} // namespace devices
