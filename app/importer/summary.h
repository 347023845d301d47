#pragma once

#include "app/importer/transfer.h"

// How a file was understood, in words for the command line and the window.
namespace app::importer {

struct Fact {
    QString topic;
    QString text;
};

/// Its shape, its marks, how its times were read, and the first and last of them.
std::vector<Fact> describeReading(const ImportResult& result);

QStringList signalHeadings();
/// A cell for each of those headings.
QStringList describeSignal(const ImportedSignal& signal);

} // namespace app::importer
