#pragma once

#include "widgets/scope/acquisition.h"

#include <QObject>

#include <functional>

namespace widgets::scope {

/// Where captures are kept. Each `done` is called later on this thread, unless `context` has gone by then.
class CaptureStore {
public:
    struct Entry {
        std::int64_t id = 0;
        Millis time = 0;
        QString cause;
    };
    /// Gets the reason for a failure, or an empty text.
    using Done = std::function<void(QString)>;

    virtual ~CaptureStore() = default;

    virtual void keep(const Capture& capture, QObject* context, Done done) = 0;
    /// The newest first.
    virtual void list(QObject* context, std::function<void(std::vector<Entry>)> done) = 0;
    virtual void load(std::int64_t id, QObject* context, std::function<void(std::optional<Capture>)> done) = 0;
    virtual void exportCsv(const Capture& capture, const QString& path, bool germanExcel, QObject* context,
                           Done done) = 0;
};

} // namespace widgets::scope
