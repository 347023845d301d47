#pragma once

#include <chrono>
#include <functional>

namespace tests {

/// Runs the event loop until the condition holds. False if it has not by the time limit.
[[nodiscard]] bool eventually(const std::function<bool()>& condition,
                              std::chrono::seconds limit = std::chrono::seconds(60));

} // namespace tests
