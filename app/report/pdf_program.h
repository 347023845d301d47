#pragma once

#include "app/report/document.h"

#include <expected>

namespace app::report {

/// Has chamberlain-pdf, which lies beside this program, make the PDF. That keeps fonts and Qt's GUI libraries out of
/// the command line, and a failure of theirs away from the equipment. It waits for the result.
std::expected<QByteArray, QString> typesetElsewhere(const Document& document);

/// Whether a file could be put there. It leaves nothing behind.
std::expected<void, QString> checkWritable(const QString& path);
/// Replaces the file in one step.
std::expected<void, QString> writeWhole(const QString& path, const QByteArray& bytes);

} // namespace app::report
