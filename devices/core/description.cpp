#include "devices/core/description.h"

#include <algorithm>

namespace devices {
namespace {

template <typename Row>
std::optional<std::size_t> indexOfKey(const std::vector<Row>& rows, QStringView key)
{
    const auto row = std::ranges::find_if(rows, [key](const Row& candidate) { return candidate.key == key; });
    if (row == rows.end()) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(row - rows.begin());
}

} // namespace

std::optional<std::size_t> DeviceDescription::findSignal(QStringView key) const
{
    return indexOfKey(signalTable, key);
}

std::optional<std::size_t> DeviceDescription::findCommand(QStringView key) const
{
    return indexOfKey(commands, key);
}

std::optional<std::size_t> DeviceDescription::findPart(QStringView key) const
{
    return indexOfKey(parts, key);
}

std::optional<std::size_t> DeviceDescription::offCommandOf(std::size_t part) const
{
    for (std::size_t index = 0; index < commands.size(); ++index) {
        if (commands[index].inAllOff && commands[index].part.value_or(0) == part) {
            return index;
        }
    }
    return std::nullopt;
}

QString DeviceDescription::keyIn(std::size_t part, QStringView name) const
{
    const QString& prefix = parts[part].key;
    return prefix.isEmpty() ? name.toString() : prefix + u'.' + name.toString();
}

void DeviceDescription::giveRole(FlagRole role, std::initializer_list<QStringView> names)
{
    for (SignalInfo& info : signalTable) {
        const auto isNamed = [&](QStringView name) {
            return info.key == name || (info.part && info.key == keyIn(*info.part, name));
        };
        if (info.type == ValueType::Flag && std::ranges::any_of(names, isNamed)) {
            info.role = role;
        }
    }
}

} // namespace devices
