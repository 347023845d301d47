#include "app/capture/capture_file.h"

#include "app/capture/pcapng.h"

#include <QFile>
#include <QFileInfo>

namespace app::capture {

std::expected<std::unique_ptr<CaptureFile>, QString> CaptureFile::open(const QString& path, bool append,
                                                                       const Capture& capture)
{
    if (const QFileInfo info(path); info.exists()) {
        QFile older(path);
        if (!info.isFile() ||
            (info.size() > 0 && !(older.open(QIODevice::ReadOnly) && older.read(4) == pcapng::fileStart))) {
            return std::unexpected(
                tr("%1 exists and is no capture, so it is not replaced. Name another file.").arg(path));
        }
    }
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::WriteOnly | QIODevice::Unbuffered |
                    (append ? QIODevice::Append : QIODevice::Truncate))) {
        return std::unexpected(tr("%1 cannot be written: %2.").arg(path, file->errorString()));
    }
    return std::make_unique<CaptureFile>(std::move(file), path, capture);
}

CaptureFile::CaptureFile(std::unique_ptr<QIODevice> output, QString path, const Capture& capture)
    : m_output(std::move(output)),
      m_path(std::move(path)),
      m_capture(capture),
      m_thread([this](const std::stop_token& stop) { run(stop); })
{
}

void CaptureFile::finish()
{
    m_thread = {};
}

QString CaptureFile::problem() const
{
    const std::scoped_lock lock(m_mutex);
    return m_problem;
}

void CaptureFile::run(const std::stop_token& stop)
{
    constexpr std::chrono::milliseconds period(200);
    std::vector<Ring::Cursor> cursors;
    bool going = write(pcapng::header(m_capture.interfaces));
    while (going) {
        {
            std::unique_lock lock(m_mutex);
            m_pause.wait_for(lock, stop, period, [] { return false; });
        }
        const bool last = stop.stop_requested();
        going = write(pcapng::packets(m_capture.interfaces, m_capture.ring.readAll(cursors))) && !last;
    }
}

/// Nothing follows a block that may be half written, since no reader would find its way past it.
bool CaptureFile::write(const QByteArray& bytes)
{
    // A disk that fills takes a part without complaint, and names the cause only at the next try.
    QByteArrayView rest = bytes;
    while (!rest.isEmpty()) {
        const qint64 taken = m_output->write(rest.data(), rest.size());
        if (taken <= 0) {
            break;
        }
        rest = rest.sliced(taken);
    }
    if (rest.isEmpty()) {
        return true;
    }
    const std::scoped_lock lock(m_mutex);
    m_problem = tr("The capture in %1 has stopped: %2.").arg(m_path, m_output->errorString());
    return false;
}

} // namespace app::capture
