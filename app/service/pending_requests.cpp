#include "app/service/pending_requests.h"

#include "app/service/names.h"

namespace app::service {

void PendingRequests::send(const devices::Request& request)
{
    const auto id = m_custody->send(request, [answers = m_answers, request](const devices::Result& result) {
        answers->open.erase(result.id);
        if (!result.confirmed()) {
            answers->failed.emplace_back(request, result);
        }
    });
    if (id) {
        m_answers->open.emplace(*id, request);
    }
}

QStringList PendingRequests::failures() const
{
    const devices::StationLayout& layout = m_custody->station().layout();
    QStringList sentences;
    for (const auto& [request, result] : m_answers->failed) {
        const QString form = result.outcome == devices::Outcome::Refused
                                 ? tr("\"%1\" was refused: %2")
                                 : tr("\"%1\" may or may not have taken effect: %2");
        sentences << form.arg(describeRequest(layout, request), result.reason);
    }
    for (const auto& [id, request] : m_answers->open) {
        sentences << tr("\"%1\" was not confirmed in time.").arg(describeRequest(layout, request));
    }
    return sentences;
}

} // namespace app::service
