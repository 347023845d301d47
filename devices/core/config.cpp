#include "devices/core/config.h"

namespace devices {

void Options::fillFrom(const std::vector<Option>& options)
{
    for (const Option& option : options) {
        if (option.fallback) {
            values.try_emplace(option.key, *option.fallback);
        }
    }
}

} // namespace devices
