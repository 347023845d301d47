#include "tests/paths.h"

namespace tests {

QString sourcePath(const QString& relative)
{
    return QStringLiteral(SOURCE_DIR "/") + relative;
}

QString programPath(const QString& name)
{
    return QStringLiteral(BIN_DIR "/") + name;
}

} // namespace tests
