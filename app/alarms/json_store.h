#pragma once

#include <QCoreApplication>
#include <QJsonObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace app::alarms {

/// A JSON file with a format number, replaced in one step by a thread of its own. A damaged file is set aside under
/// another name. One that is newer, or cannot be read or set aside, is left alone, and nothing is saved.
class JsonStore {
    Q_DECLARE_TR_FUNCTIONS(JsonStore)
public:
    /// False for content that makes no sense, of which it must then keep nothing.
    using Decode = std::function<bool(const QJsonObject&)>;
    using Encode = std::function<QJsonObject()>;

    /// Reads the file, if there is one. With an empty path nothing is kept.
    JsonStore(QString path, int format, const Decode& decode);
    /// Writes what is waiting.
    ~JsonStore();

    /// Returns at once. `encode` runs on the store's thread, unless a later call has replaced it by then. A write
    /// that fails is tried again.
    void save(Encode encode);
    /// What was wrong with the file, or why it cannot be written now. Empty if all is well.
    QString problem() const;

private:
    void load(const Decode& decode);
    void setAside();
    void run();

    const QString m_path;
    const int m_format;
    bool m_writable;
    QString m_loadProblem;

    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    Encode m_waiting;
    QString m_writeProblem;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace app::alarms
