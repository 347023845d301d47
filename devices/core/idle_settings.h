#pragma once

#include <QString>

#include <vector>

namespace devices {

/// A second base for a DeviceModel with Keeping::Steering settings that cannot start an output. They only change what
/// it makes of a set point, so for them an idle output is as good as one that is off.
class IdleSettings {
public:
    virtual ~IdleSettings() = default;

    /// The keys of the signals by which the driver judges that the output is idle. None if the setting could start it.
    virtual std::vector<QString> signsOfIdleness(std::size_t setting) const = 0;
};

} // namespace devices
