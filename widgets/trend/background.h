#pragma once

#include <QThread>

#include <memory>
#include <optional>

namespace widgets::trend {

/// Runs `work` on a thread of its own, and then `done` here with its result, unless `context` has gone by then.
/// Nothing ever waits for the thread, so a disk that hangs holds up neither the window nor its closing. `work` must
/// therefore own all that it uses.
template <typename Work, typename Done>
void inBackground(QObject* context, Work work, Done done)
{
    const auto result = std::make_shared<std::optional<decltype(work())>>();
    QThread* thread = QThread::create([result, work = std::move(work)]() mutable { result->emplace(work()); });
    QObject::connect(thread, &QThread::finished, context, [thread, result, done = std::move(done)]() mutable {
        thread->wait();
        done(std::move(**result));
    });
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    thread->start();
}

} // namespace widgets::trend
