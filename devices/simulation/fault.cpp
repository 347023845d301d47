#include "devices/simulation/fault.h"

#include <algorithm>

namespace devices::simulation {

bool FaultTarget::setFault(const QString& key, bool active)
{
    if (std::ranges::count(faults(), key, &Fault::key) == 0) {
        return false;
    }
    if (active ? m_active.insert(key).second : m_active.erase(key) > 0) {
        faultChanged(key, active);
    }
    return true;
}

} // namespace devices::simulation
