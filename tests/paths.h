#pragma once

#include <QString>

namespace tests {

/// A file of the source tree: sourcePath("resources/demo.toml").
QString sourcePath(const QString& relative);

/// A program of this build: programPath("chamberlain-cli").
QString programPath(const QString& name);

} // namespace tests
