#pragma once

#include "app/service/custody.h"

#include <QCoreApplication>

namespace app::service {

/// Requests of a run that are waited for together.
class PendingRequests {
    Q_DECLARE_TR_FUNCTIONS(SequenceRunner)
public:
    explicit PendingRequests(Custody& custody) : m_custody(&custody) {}

    void send(const devices::Request& request);
    bool allAnswered() const { return m_answers->open.empty(); }
    /// A sentence for each request that has not been confirmed so far.
    QStringList failures() const;

private:
    struct Answers {
        std::map<devices::RequestId, devices::Request> open;
        std::vector<std::pair<devices::Request, devices::Result>> failed;
    };

    Custody* m_custody;
    std::shared_ptr<Answers> m_answers = std::make_shared<Answers>(); ///< An answer may come when nobody waits for it.
};

} // namespace app::service
