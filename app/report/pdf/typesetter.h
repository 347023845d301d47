#pragma once

#include "app/report/document.h"

#include <expected>

namespace app::report::pdf {

/// The document on A4 pages. It needs a QGuiApplication, and may be called on any thread.
std::expected<QByteArray, QString> typeset(const Document& document);

} // namespace app::report::pdf
