#include "devices/truplasma/exchanges.h"

namespace devices::truplasma {

Exchange exchangeFor(const Message& request, AnswerHandler handler)
{
    const auto done = [handler = std::move(handler)](const Message* reply) {
        if (reply == nullptr) {
            handler(std::unexpected(Failure{}));
        } else if (acknowledgeOf(*reply) != Acknowledge::Ok) {
            handler(std::unexpected(Failure{acknowledgeOf(*reply)}));
        } else {
            handler(*reply);
        }
    };
    return {request, [request](const Message& reply) { return answers(request, reply); }, done};
}

Job jobFor(const Message& request, AnswerHandler handler)
{
    return {.sizes = sizesOf(request),
            .prepare = [exchange = exchangeFor(request, std::move(handler))] { return exchange; }};
}

} // namespace devices::truplasma
