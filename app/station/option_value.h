#pragma once

#include "app/station/toml_document.h"
#include "devices/core/config.h"

namespace app {

/// The node's value if it has the option's type, range and one of its allowed values. The problem names no file.
std::expected<devices::OptionValue, text::Problem> readOptionValue(const devices::Option& option, const TomlNode& node);

/// As a station file spells it.
QString formatOptionValue(const devices::OptionValue& value);

} // namespace app
