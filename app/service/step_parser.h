#pragma once

#include "app/service/sequence.h"

namespace app::service {

/// Where the comment of a line begins, or its length if it has none.
qsizetype commentStart(QStringView line);

/// The first word of a step, in lower case.
QString keywordOf(const QString& text);

/// Each word that begins a step, with the form of what follows it.
std::vector<std::pair<QString, QString>> stepForms();

/// A line of a sequence without its comment and the space around it. Empty if it holds no step.
QString stepText(QStringView line);

/// Reads one step's words, names and units. Whether the step is allowed is for the checker.
std::expected<Instruction, QString> parseInstruction(const QString& text, const devices::StationLayout& layout);

} // namespace app::service
