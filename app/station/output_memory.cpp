#include "app/station/output_memory.h"

#include "app/text/text_file.h"
#include "devices/core/model.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QStandardPaths>

namespace app {

using devices::PartId;

OutputMemory::OutputMemory(const devices::StationLayout& layout, const devices::Clock& clock, QString folder)
    : m_layout(layout), m_clock(clock), m_folder(std::move(folder))
{
    m_writer.setMaxThreadCount(1);
    for (std::size_t device = 0; !m_folder.isEmpty() && device < layout.devices.size(); ++device) {
        for (std::size_t index = 0; index < layout.devices[device].description.parts.size(); ++index) {
            // A program that still runs, as it may on a CAN bus, answers for its outputs itself.
            if (const PartId part{device, index}; QFile::exists(pathOf(part)) && lock(part)) {
                m_ours.insert(part);
            }
        }
    }
}

OutputMemory::~OutputMemory()
{
    m_writer.waitForDone();
}

QString OutputMemory::usualFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/chamberlain/outputs";
}

/// By where the equipment is, not by what a station file calls it.
QString OutputMemory::pathOf(PartId part) const
{
    const devices::DeviceConfig& config = m_layout.devices[part.device].config;
    const QStringList place{m_layout.links[config.link].port, config.model->key(), QString::number(config.address),
                            m_layout.info(part).key};
    const QByteArray hash = QCryptographicHash::hash(place.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return m_folder + u'/' + QString::fromLatin1(hash.toHex().left(24)) + ".on";
}

bool OutputMemory::lock(PartId part)
{
    auto file = std::make_unique<QLockFile>(pathOf(part) + ".lock");
    file->setStaleLockTime(0);
    // A power cut can leave a lock that names no owner. That of a program which still runs cannot be removed.
    if (!file->tryLock(0) && file->error() == QLockFile::LockFailedError &&
        !(file->removeStaleLockFile() && file->tryLock(0))) {
        return false;
    }
    m_locks[part] = std::move(file);
    return true;
}

void OutputMemory::deliver(const devices::Batch& batch)
{
    for (const devices::DeviceStatus& status : batch.deviceStatus) {
        const std::scoped_lock guard(m_mutex);
        for (std::size_t index = 0; index < status.outputs.size(); ++index) {
            const PartId part{status.device, index};
            const bool ours = status.outputs[index].ours;
            const bool changed = ours ? m_ours.insert(part).second : m_ours.erase(part) > 0;
            if (changed && !m_folder.isEmpty()) {
                m_writer.start([this, part, ours] { ours ? note(part) : forget(part); });
            }
        }
    }
}

void OutputMemory::note(PartId part)
{
    QDir().mkpath(m_folder);
    lock(part);
    const QString name = m_layout.nameOf(part);
    const QString& port = m_layout.links[m_layout.devices[part.device].config.link].port;
    if (const auto written = text::writeTextFile(pathOf(part), name + u' ' + port + u'\n'); !written) {
        const std::scoped_lock guard(m_mutex);
        m_problems[part] = {name,
                            "not_remembered",
                            devices::Severity::Warning,
                            tr("If the program is killed now, it will not remember that %1 is on.").arg(name),
                            written.error().toString(),
                            m_clock.utc()};
    }
}

void OutputMemory::forget(PartId part)
{
    if (m_locks.contains(part)) {
        QFile::remove(pathOf(part));
        m_locks.erase(part);
    }
    const std::scoped_lock guard(m_mutex);
    m_problems.erase(part);
}

std::vector<PartId> OutputMemory::oursOn(std::size_t link) const
{
    const std::scoped_lock guard(m_mutex);
    std::vector<PartId> parts;
    std::ranges::copy_if(m_ours, std::back_inserter(parts),
                         [&](PartId part) { return m_layout.devices[part.device].config.link == link; });
    return parts;
}

std::optional<devices::Alarm> OutputMemory::problem() const
{
    const std::scoped_lock guard(m_mutex);
    return m_problems.empty() ? std::nullopt : std::optional(m_problems.begin()->second);
}

} // namespace app
