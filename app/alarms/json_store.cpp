#include "app/alarms/json_store.h"

#include "app/text/text_file.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace app::alarms {
namespace {

constexpr qint64 largestStore = qint64{32} << 20;
constexpr std::chrono::seconds writeRetryPause{1};

} // namespace

JsonStore::JsonStore(QString path, int format, const Decode& decode)
    : m_path(std::move(path)), m_format(format), m_writable(!m_path.isEmpty())
{
    if (m_writable && QFileInfo::exists(m_path)) {
        load(decode);
    }
}

JsonStore::~JsonStore()
{
    if (m_thread.joinable()) {
        {
            const std::scoped_lock lock(m_mutex);
            m_stopping = true;
        }
        m_changed.notify_all();
        m_thread.join();
    }
}

void JsonStore::load(const Decode& decode)
{
    if (!QFileInfo(m_path).isFile() || !QFile(m_path).open(QIODevice::ReadOnly)) {
        m_writable = false;
        m_loadProblem = tr("%1 cannot be read. It is left as it is, and changes are not saved.").arg(m_path);
        return;
    }
    const auto file = text::readTextFile(m_path, largestStore);
    const QJsonObject content = file ? QJsonDocument::fromJson(file->text.toUtf8()).object() : QJsonObject();
    const double format = content["format"].toDouble();
    if (format > m_format) {
        m_writable = false;
        m_loadProblem = tr("%1 is from a newer version of Chamberlain. It is left as it is, and changes are not saved.")
                            .arg(m_path);
    } else if (format < 1 || !decode(content)) {
        setAside();
    }
}

void JsonStore::setAside()
{
    QString name;
    int number = 0;
    do {
        name = m_path + ".damaged" + QString::number(++number);
    } while (QFileInfo::exists(name));
    m_writable = QFile::rename(m_path, name);
    m_loadProblem = m_writable
                        ? tr("%1 is damaged, and has been set aside as %2.").arg(m_path, QFileInfo(name).fileName())
                        : tr("%1 is damaged. It is left as it is, and changes are not saved.").arg(m_path);
}

void JsonStore::save(Encode encode)
{
    if (!m_writable) {
        return;
    }
    {
        const std::scoped_lock lock(m_mutex);
        std::swap(m_waiting, encode);
    }
    if (!m_thread.joinable()) {
        m_thread = std::thread([this] { run(); });
    }
    m_changed.notify_all();
}

QString JsonStore::problem() const
{
    const std::scoped_lock lock(m_mutex);
    return m_writeProblem.isEmpty() ? m_loadProblem : m_writeProblem;
}

void JsonStore::run()
{
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_changed.wait(lock, [this] { return m_waiting || m_stopping; });
        if (!m_waiting) {
            return;
        }
        const bool lastTry = m_stopping;
        Encode encode = std::exchange(m_waiting, {});
        lock.unlock();
        QJsonObject content = encode();
        content["format"] = m_format;
        const auto written = text::writeTextFile(m_path, QString::fromUtf8(QJsonDocument(content).toJson()));
        lock.lock();
        m_writeProblem = written ? QString() : written.error().toString();
        if (!written && !lastTry) {
            m_changed.wait_for(lock, writeRetryPause, [this] { return m_stopping; });
            if (!m_waiting) {
                m_waiting = std::move(encode);
            }
        }
    }
}

} // namespace app::alarms
