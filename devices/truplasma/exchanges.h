#pragma once

#include "devices/core/driver.h"
#include "devices/truplasma/protocol.h"

#include <expected>

namespace devices::truplasma {

/// Why a request yielded nothing.
struct Failure {
    std::optional<Acknowledge> refusal; ///< None: there was no answer.

    Quality quality() const { return refusal ? Quality::Refused : Quality::NoAnswer; }
};

/// A reply that acknowledges its request as Ok, or why there is none.
using Answer = std::expected<Message, Failure>;
using AnswerHandler = std::function<void(const Answer&)>;

/// Null stands for a time-out.
Answer answerOf(const Message* reply);

Exchange exchangeFor(const Message& request, AnswerHandler handler);

/// A job that sends the same request each time.
Job jobFor(const Message& request, AnswerHandler handler);

} // namespace devices::truplasma
