#include "devices/truplasma/exchanges.h"

namespace devices::truplasma {

Answer answerOf(const Message* reply)
{
    if (reply == nullptr) {
        return std::unexpected(Failure{});
    }
    return acknowledgeOf(*reply) == Acknowledge::Ok ? Answer(*reply) : std::unexpected(Failure{acknowledgeOf(*reply)});
}

Exchange exchangeFor(const Message& request, AnswerHandler handler)
{
    const auto done = [handler = std::move(handler)](const Message* reply) { handler(answerOf(reply)); };
    return {request, [request](const Message& reply) { return answers(request, reply); }, done};
}

Job jobFor(const Message& request, AnswerHandler handler)
{
    return {.sizes = sizesOf(request),
            .prepare = [exchange = exchangeFor(request, std::move(handler))] { return exchange; }};
}

} // namespace devices::truplasma
