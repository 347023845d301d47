#pragma once

#include "app/report/document.h"

#include <expected>

namespace app::report {

// The program chamberlain-pdf, beside this one or on the search path, makes the PDF. That keeps fonts and Qt's GUI
// libraries out of the command line, and a failure of theirs away from the equipment. Both functions wait for it.

/// Replaces the file in one step, but never one that is neither named nor made like a PDF.
std::expected<void, QString> saveAsPdf(const Document& document, const QString& path);

/// Whether a report could be made and put there, so that a run does not find out at its end. It leaves nothing behind.
std::expected<void, QString> checkReportPossible(const QString& path);

} // namespace app::report
