#pragma once

#include "app/service/sequence.h"

#include <QCoreApplication>

#include <map>
#include <set>

namespace app::service {

/// Follows a sequence's steps in order, and finds those that a device would refuse whatever its state: a value out of
/// range, a write to a read_only device, a set point or command without a `take` before it in any round of a
/// `repeat`.
class SequenceChecker {
    Q_DECLARE_TR_FUNCTIONS(SequenceChecker)
public:
    explicit SequenceChecker(const devices::StationLayout& layout) : m_layout(layout) {}

    std::expected<void, QString> checkNext(const Instruction& instruction, int line);

    /// The lines of each `repeat` that has had no `end` yet.
    std::vector<int> openRepeats() const;
    std::int64_t runSteps() const { return m_runSteps; }
    /// By line: settings that can move an output which the sequence has not switched off, and switch-offs without
    /// control.
    const std::map<int, QString>& warnings() const { return m_warnings; }

private:
    struct Loop {
        int line = 0;
        int count = 1;
        std::int64_t stepsBefore = 0;
        std::size_t firstSend = 0;
    };

    static QString tooManySteps();
    std::expected<void, QString> checkEnd();
    std::expected<void, QString> checkRamp(const Ramp& ramp, int line);
    std::expected<void, QString> checkAndKeep(const Send& send, int line);
    std::expected<void, QString> checkSend(const Send& send, int line);
    std::expected<void, QString> checkWithoutControl(devices::PartId part, const devices::Action& action, int line);
    void followOutputs(std::size_t device, const devices::Action& action, int line);
    std::expected<void, QString> checkAllowed(std::size_t device, const devices::Action& action) const;

    const devices::StationLayout& m_layout;
    std::set<devices::PartId> m_taken;
    bool m_hasTaken = false;
    std::set<devices::PartId> m_switchedOff;
    std::map<int, QString> m_warnings;
    std::vector<Loop> m_loops;
    std::vector<std::pair<int, Send>> m_repeated; ///< With their lines, from within each `repeat`.
    std::int64_t m_runSteps = 0;
};

} // namespace app::service
