#pragma once

#include "app/service/sequence_runner.h"

namespace app::service {

/// `source` is the sequence's file, with the line if there is one: "burn_in.seq:4".
using NoteSink = std::function<void(const QString& source, const QString& text)>;

/// Gives the history its notes on a run that is about to start: the start, each `note`, each answer and remark, and the
/// end.
void keepNotes(SequenceRunner& runner, const NoteSink& sink);

} // namespace app::service
