#include "devices/thyrop/task.h"

namespace devices::thyrop {
namespace {

constexpr int attempts = 3;
/// Lets the probe go first, without which the next reply would be taken for the late one.
constexpr Duration retryPause = 30ms;
/// The card needs a moment to pass a change to the controller, and to fetch the result.
constexpr Duration settlePause = 150ms;

} // namespace

modbus::ReplyHandler Task::resume(const ReplyStep& then)
{
    return [self = shared_from_this(), then](const modbus::Reply& reply) {
        if (!self->m_ended) {
            then(*self, reply);
        }
    };
}

void Task::enqueue(const Job& job, Duration delay)
{
    const auto again = [self = shared_from_this(), job](bool answered) {
        if (!self->m_ended) {
            self->enqueue(job, answered ? 0ms : retryPause);
        }
    };
    m_job = m_host.enqueue(m_priority, m_yields ? m_reader.yielding(job, again) : job, delay);
}

void Task::read(Span span, const ReplyStep& then, Duration delay, int attempt)
{
    const auto done = [=](Task& task, const modbus::Reply& reply) {
        if (!reply && !reply.error().exception && attempt < attempts) {
            task.read(span, then, retryPause, attempt + 1);
        } else {
            then(task, reply);
        }
    };
    enqueue(m_reader.readJob(span, resume(done)), delay);
}

void Task::readAll(std::vector<Span> spans, const Step& then, Duration delay)
{
    if (spans.empty()) {
        then(*this);
        return;
    }
    const Span span = spans.back();
    spans.pop_back();
    const auto goOn = [=](Task& task, const modbus::Reply& reply) {
        if (reply) {
            task.readAll(spans, then);
        } else {
            task.end(Outcome::Refused,
                     tr("Register %1 had to be read first. %2").arg(QString::number(span.first), reply.error().text()));
        }
    };
    read(span, goOn, delay);
}

void Task::send(const Write& write, const ReplyStep& then)
{
    const int unit = m_host.device().config.address;
    const Message request = write.words.size() == 1 ? modbus::writeSingleRequest(unit, write.address, write.words[0])
                                                    : modbus::writeMultipleRequest(unit, write.address, write.words);
    const auto unlessRefused = [then](Task& task, const modbus::Reply& reply) {
        if (!reply && reply.error().exception) {
            task.end(Outcome::Refused, reply.error().text());
        } else {
            then(task, reply);
        }
    };
    Job job = modbus::jobFor(request, resume(unlessRefused), traffic::any | write.traffic);
    job.prepare = [this, usual = job.prepare, onSending = write.onSending, openLog = write.openLog] {
        m_wrote = true;
        if (openLog && !m_ownLog) {
            m_ownLog = openLog();
        }
        if (onSending) {
            onSending();
        }
        return usual();
    };
    enqueue(job);
}

void Task::write(const Write& write, const Step& then)
{
    send(write, [then](Task& task, const modbus::Reply& reply) {
        if (reply) {
            then(task);
        } else {
            task.end(Outcome::Unknown, tr("It was sent, but the controller did not answer."));
        }
    });
}

void Task::write(const Write& write, const Proof& proof, const Step& then, int attempt)
{
    send(write, [=](Task& sent, const modbus::Reply& reply) {
        const bool acknowledged = reply.has_value();
        const auto disproven = [=](Task& task, const QString& mismatch) {
            if (proof.insist && attempt < attempts) {
                task.write(write, proof, then, attempt + 1);
            } else {
                if (acknowledged && proof.undo) {
                    proof.undo();
                }
                task.end(Outcome::Refused, acknowledged
                                               ? tr("It was acknowledged, but had no effect. %1").arg(mismatch)
                                               : tr("It was not answered, and had no effect. %1").arg(mismatch));
            }
        };
        const auto proven = [then](Task& task) {
            task.closeLog(Outcome::Confirmed);
            then(task);
        };
        // What may not have arrived and is urgent gets no time to settle.
        sent.readBack(proof, proven, disproven, proof.insist && !acknowledged ? attempts : 1);
    });
}

void Task::readBack(const Proof& proof, const Step& proven, const std::function<void(Task&, const QString&)>& disproven,
                    int attempt)
{
    const auto judge = [=](Task& task, const modbus::Reply& reply) {
        if (!reply) {
            task.end(Outcome::Unknown, tr("It was sent, but could not be read back. %1").arg(reply.error().text()));
        } else if (const auto mismatch = proof.mismatch(); !mismatch) {
            proven(task);
        } else if (attempt < attempts) {
            task.readBack(proof, proven, disproven, attempt + 1);
        } else {
            disproven(task, *mismatch);
        }
    };
    read(proof.span, judge, attempt == 1 ? 0ms : settlePause);
}

void Task::closeLog(Outcome outcome, const QString& reason)
{
    if (const auto entry = std::exchange(m_ownLog, std::nullopt)) {
        m_host.finish(*entry, outcome, reason);
    }
}

void Task::end(Outcome outcome, const QString& reason)
{
    const auto alive = shared_from_this();
    if (!std::exchange(m_ended, true)) {
        m_host.cancel(m_job);
        closeLog(outcome, reason);
        m_host.finish(m_request, outcome, reason);
        for (const auto& action : m_whenEnded) {
            action();
        }
    }
}

void Task::abort(const QString& reason)
{
    end(m_wrote ? Outcome::Unknown : Outcome::Refused, reason);
}

void Lane::add(std::shared_ptr<Task> task, Task::Step start)
{
    task->whenEnded([this] { advance(); });
    m_queue.emplace_back(std::move(task), std::move(start));
    advance();
}

void Lane::advance()
{
    if (std::exchange(m_advancing, true)) {
        return; // A task has ended as it started.
    }
    while (!m_queue.empty()) {
        auto& [task, start] = m_queue.front();
        if (task->hasEnded()) {
            m_queue.pop_front();
        } else if (start) {
            std::exchange(start, {})(*task);
        } else {
            break;
        }
    }
    m_advancing = false;
}

void Lane::abortAll(const QString& reason)
{
    for (const auto& [task, start] : std::exchange(m_queue, {})) {
        task->abort(reason);
    }
}

} // namespace devices::thyrop
