#pragma once

#include "app/service/sequence.h"

#include <QCoreApplication>

#include <set>

namespace app::service {

/// Follows a sequence's steps in order, and finds those that a device would refuse whatever its state: a value out of
/// range, a write to a read_only device, a set point or command without a `take` before it.
class SequenceChecker {
    Q_DECLARE_TR_FUNCTIONS(SequenceChecker)
public:
    explicit SequenceChecker(const devices::StationLayout& layout) : m_layout(layout) {}

    std::expected<void, QString> checkNext(const Instruction& instruction);

private:
    std::expected<void, QString> checkSend(const Send& send);
    std::expected<void, QString> checkAllowed(std::size_t device, const devices::Action& action) const;

    const devices::StationLayout& m_layout;
    std::set<devices::PartId> m_taken;
};

} // namespace app::service
