#pragma once

#include "devices/core/layout.h"

namespace app::service {

struct Proposal {
    QString text;
    QString detail; ///< Its label and range, or the form of a step.

    bool operator==(const Proposal&) const = default;
};

struct Completion {
    qsizetype start = 0; ///< Of the word that a proposal replaces.
    std::vector<Proposal> proposals;
};

/// What may stand at the end of `typed`, which is a line of a sequence up to the cursor. A name is proposed if it
/// contains the word begun, and first if it starts with it.
Completion complete(const QString& typed, const devices::StationLayout& layout);

} // namespace app::service
