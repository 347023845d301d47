#pragma once

#include <QStringList>

namespace tests {

/// A Markdown file of the manual, split into what is prose and what is fenced.
struct ManualPage {
    explicit ManualPage(const QString& relativePath);

    QStringList prose;
    QStringList shellLines; ///< Of the blocks marked sh or console.
    QStringList tomlBlocks;
};

/// The README and every page below docs/, relative to the root of the source tree.
QStringList manualPages();

} // namespace tests
