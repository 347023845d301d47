#pragma once

#include "devices/coolvac/signals.h"

/// Texts and the alarm log, which are read an element at a time. `read` holds the answers so far.
namespace devices::coolvac {

/// None when all has been read.
std::optional<Parameter> nextElement(const Source& source, const std::vector<std::uint32_t>& read);
/// Once all has been read. None if the log has changed meanwhile, so that its entries may be mixed up.
std::optional<QString> textOf(const Source& source, const std::vector<std::uint32_t>& read);
/// Whether an index too high, at this point, is just the end of the array.
bool mayEndHere(const Source& source, const std::vector<std::uint32_t>& read);

} // namespace devices::coolvac
