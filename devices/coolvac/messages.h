#pragma once

#include "devices/core/signal.h"

#include <cstdint>

/// The numbers that a pump reports, in words.
namespace devices::coolvac {

std::vector<Choice> stateChoices();
/// Parameter 552, in the order in which they run: the two resting steps, the cool-down, the warm-up.
std::vector<Choice> stepChoices();
/// Parameter 521.
std::vector<Choice> regenerationStepChoices();

enum class MessageKind { Error, Warning };

/// Parameters 564 and 565.
std::vector<Choice> messageChoices(MessageKind kind);
/// "Error 6: The forevacuum valve does not open".
QString messageText(MessageKind kind, int number);
/// What to check, and how it is reset.
QString hintText(MessageKind kind, int number);

/// An entry of the alarm log, as its parameters give it.
struct LogEntry {
    std::uint32_t type = 0;
    std::uint32_t number = 0;
    std::uint32_t date = 0;
    std::uint32_t time = 0;
    std::optional<std::uint32_t> head;

    /// False for the type of an unused place.
    static bool isEvent(std::uint32_t type);
};

/// A line for each entry, the newest first: "2000-01-20 22:59:46 | came | Warning 13: The forevacuum pump is not
/// running".
QString logText(std::vector<LogEntry> entries);
constexpr auto logSeparator = u" | ";

} // namespace devices::coolvac
