#pragma once

#include "app/station/toml_document.h"
#include "devices/core/config.h"

namespace app {

/// The node's value if it has the option's type, range and one of its allowed values. The problem names no file.
std::expected<devices::OptionValue, text::Problem> readOptionValue(const devices::Option& option, const TomlNode& node);

/// The same for a value as a user types it into a field or after a flag: text needs no quotes, and a list no brackets.
std::expected<devices::OptionValue, text::Problem> parseOptionValue(const devices::Option& option,
                                                                    const QString& typed);

/// As a station file spells it.
QString formatOptionValue(const devices::OptionValue& value);

} // namespace app
