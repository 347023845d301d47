#pragma once

#include "app/importer/import.h"
#include "tests/app/history/fixture.h"

namespace tests {

using namespace app::history;
using namespace app::importer;
using testing::HasSubstr;
using testing::StartsWith;

class Import : public HistoryTest {
protected:
    void recordAMix()
    {
        startRecording();
        add(Voltage, 0, 24.1F);
        add(Serial, 0, 0, "=A1;\"x\"");
        add(Pressure, 250, 1.5e-9);
        add(On, 250, 1);
        addBad(Voltage, 1500);
        add(State, 2001, 3);
        add(Voltage, 2500, -100'000);
        add(Pressure, 3000, 1013.25);
        recorder.reset();
    }

    /// The export of a new history into which the bytes were imported, or why they were refused.
    std::string imported(const QByteArray& bytes, const Options& options = {}, const ExportRequest& request = {})
    {
        const QString name = QString::number(++m_imports) + ".history";
        const auto result = importInto(name, bytes, options);
        return result ? csv(request, name) : result.error().text.toStdString();
    }

    /// The same in short: rows end in "|", times are UTC, and they lack "2026-" and a fraction of zero.
    std::string brief(const QByteArray& bytes, const Options& options = {})
    {
        return QString::fromStdString(imported(bytes, options))
            .remove("+00:00")
            .replace(".000,", ",")
            .replace("\n2026-", "|")
            .replace('\n', '|')
            .toStdString();
    }

    std::expected<ImportResult, ImportFailure> importInto(const QString& name, const QByteArray& bytes,
                                                          const Options& options = {}, const QString& file = "in.csv")
    {
        writeFile(file, bytes);
        auto result = importFile(path(name), path(file), options);
        warnings = result ? app::text::describe(result->warnings).toStdString() : "";
        return result;
    }

    static Options startingAt(const char* time) { return {.start = parseStart(time).value()}; }

    std::string warnings; ///< Of the last import.

private:
    int m_imports = 0;
};

} // namespace tests
