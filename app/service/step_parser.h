#pragma once

#include "app/service/sequence.h"

namespace app::service {

/// A line of a sequence without its comment and the space around it. Empty if it holds no step.
QString stepText(QStringView line);

/// Reads one step's words, names and units. Whether the step is allowed is for the checker.
std::expected<Instruction, QString> parseInstruction(const QString& text, const devices::StationLayout& layout);

} // namespace app::service
