#include "app/gui/history/reader_thread.h"

namespace app::gui {

ReaderThread::ReaderThread(QString path) : m_path(std::move(path))
{
    m_thread.setObjectName(QStringLiteral("history reader"));
    m_there.moveToThread(&m_thread);
    m_thread.start();
}

ReaderThread::~ReaderThread()
{
    enqueue([this] {
        m_reader.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

ReaderThread::Access ReaderThread::access()
{
    if (m_path.isEmpty()) {
        return std::unexpected(QCoreApplication::translate("ReaderThread", "This station is not being recorded."));
    }
    if (!m_reader || m_reader->database().change() != history::Database::Change::None) {
        if (auto opened = history::Reader::open(m_path)) {
            m_reader = std::move(*opened);
        } else if (!m_reader) { // Otherwise the file is gone from its path, and can still be shown.
            return std::unexpected(opened.error());
        }
    }
    return m_reader.get();
}

void ReaderThread::enqueue(std::function<void()> work)
{
    QMetaObject::invokeMethod(&m_there, std::move(work), Qt::QueuedConnection);
}

void ReaderThread::reply(std::function<void()> work)
{
    QMetaObject::invokeMethod(&m_here, std::move(work), Qt::QueuedConnection);
}

} // namespace app::gui
