#pragma once

#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <mutex>
#include <set>

class QLockFile;

namespace app {

/// Remembers which outputs are ours, so that one which may have been left on is still known after its link or the whole
/// program has been restarted. Each has a file for as long as it is ours, and a lock beside it while we run.
class OutputMemory final : public devices::BatchSink {
    Q_DECLARE_TR_FUNCTIONS(OutputMemory)
public:
    /// Takes over what ended programs have left in `folder` about these devices. Without a folder, nothing is stored.
    OutputMemory(const devices::StationLayout& layout, const devices::Clock& clock, QString folder);
    /// Waits until the files are up to date.
    ~OutputMemory() override;

    static QString usualFolder();

    void deliver(const devices::Batch& batch) override;
    std::vector<devices::PartId> oursOn(std::size_t link) const;
    /// Why an output that is ours could not be noted.
    std::optional<devices::Alarm> problem() const;

private:
    QString pathOf(devices::PartId part) const;
    bool lock(devices::PartId part);
    void note(devices::PartId part);
    void forget(devices::PartId part);

    const devices::StationLayout& m_layout;
    const devices::Clock& m_clock;
    const QString m_folder;
    mutable std::mutex m_mutex;
    std::set<devices::PartId> m_ours;
    std::map<devices::PartId, devices::Alarm> m_problems;
    std::map<devices::PartId, std::unique_ptr<QLockFile>> m_locks; ///< The writer's alone.
    QThreadPool m_writer;
};

} // namespace app
