// One program for all targets. FUZZ_TARGET names one, and libFuzzer takes the arguments. FUZZ_SEEDS instead names a
// folder, into which it writes a folder of seeds for each target.

#include "tests/fuzz/targets/target.h"

#include <QCoreApplication>
#include <QDir>

#include <cstdio>

namespace {

using tests::fuzz::Target;

const Target* chosen = nullptr;

bool writeSeeds(const QDir& folder)
{
    for (const Target& target : tests::fuzz::targets()) {
        folder.mkpath(target.name);
        int number = 0;
        for (const QByteArray& seed : target.seeds()) {
            QFile file(folder.filePath(target.name + "/seed" + QString::number(++number)));
            if (!file.open(QIODevice::WriteOnly) || file.write(seed) != seed.size()) {
                std::fprintf(stderr, "%s: %s\n", qPrintable(file.fileName()), qPrintable(file.errorString()));
                return false;
            }
        }
    }
    return true;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    new QCoreApplication(*argc, *argv); // It stays until libFuzzer ends the process.
    if (const QString folder = qEnvironmentVariable("FUZZ_SEEDS"); !folder.isEmpty()) {
        std::exit(writeSeeds(folder) ? 0 : 1);
    }
    QStringList names;
    for (const Target& target : tests::fuzz::targets()) {
        names << target.name;
        chosen = target.name == qEnvironmentVariable("FUZZ_TARGET") ? &target : chosen;
    }
    if (chosen == nullptr) {
        std::fprintf(stderr, "Set FUZZ_TARGET to one of: %s\n", qPrintable(names.join(u' ')));
        std::exit(2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    chosen->run(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
