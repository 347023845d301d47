#include "tests/fuzz/targets/target.h"

#include "tests/paths.h"

#include <QDir>

#include <stdexcept>

namespace tests::fuzz {

const std::vector<Target>& targets()
{
    static const std::vector<Target> all{framesTarget(),   packetsTarget(),  dissectorsTarget(), driversTarget(),
                                         blocksTarget(),   csvTarget(),      sequencesTarget(),  capturesTarget(),
                                         stationsTarget(), snapshotsTarget()};
    return all;
}

void require(bool holds, const char* rule)
{
    if (!holds) {
        throw std::logic_error(std::string("broken rule: ") + rule);
    }
}

Inputs filesIn(const QString& folder, const QString& pattern)
{
    Inputs contents;
    for (const QFileInfo& entry : QDir(sourcePath(folder)).entryInfoList({pattern}, QDir::Files)) {
        QFile file(entry.filePath());
        require(file.open(QIODevice::ReadOnly), "test data can be read");
        contents.push_back(file.readAll());
    }
    return contents;
}

} // namespace tests::fuzz
