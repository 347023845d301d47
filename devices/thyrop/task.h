#pragma once

#include "devices/thyrop/register_reader.h"

#include <QCoreApplication>

#include <deque>

namespace devices::thyrop {

/// A request on its way through its transactions, one at a time. Once it has ended, no further step is taken.
class Task : public std::enable_shared_from_this<Task> {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    using Step = std::function<void(Task&)>;
    using ReplyStep = std::function<void(Task&, const modbus::Reply&)>;

    struct Write {
        int address = 0;
        modbus::Registers words;
        Traffic traffic = 0;
        std::function<void()> onSending;
        /// For a write that the request does not name, and that has a proof: opens its own entry in the log.
        std::function<RequestId()> openLog;
    };

    /// What shows that a write has taken effect.
    struct Proof {
        Span span;
        /// Nothing if the image shows it, or else what the controller has instead, as a sentence.
        std::function<std::optional<QString>()> mismatch;
        /// For a write towards safety, which is sent again when the read-back shows that it had no effect.
        bool insist = false;
        /// For a write that was acknowledged without effect, and might still have one later.
        std::function<void()> undo;
    };

    Task(DriverHost& host, RegisterReader& reader, RequestId request, Priority priority)
        : m_host(host),
          m_reader(reader),
          m_request(request),
          m_priority(priority),
          m_yields(priority != Priority::SwitchOff)
    {
    }

    RequestId request() const { return m_request; }
    bool hasEnded() const { return m_ended; }
    void whenEnded(std::function<void()> action) { m_whenEnded.push_back(std::move(action)); }
    /// Its frames no longer wait for the first frame, whose work it does itself.
    void goFirst() { m_yields = false; }

    /// Queues one transaction.
    void enqueue(const Job& job, Duration delay = {});
    /// Asks again, a few times, if there is no answer.
    void read(Span span, const ReplyStep& then, Duration delay = {}, int attempt = 1);
    /// Reads each; a failure ends the task.
    void readAll(std::vector<Span> spans, const Step& then, Duration delay = {});
    /// Goes on, answered or not, unless the controller refuses it.
    void send(const Write& write, const ReplyStep& then);
    /// Goes on if the controller acknowledges it, and ends the task otherwise.
    void write(const Write& write, const Step& then);
    /// Goes on if the read-back proves it, acknowledged or not, and ends the task otherwise.
    void write(const Write& write, const Proof& proof, const Step& then, int attempt = 1);

    void end(Outcome outcome = Outcome::Confirmed, const QString& reason = {});
    /// Withdraws what has not been sent. It ends as unknown if something has.
    void abort(const QString& reason);

private:
    void closeLog(Outcome outcome, const QString& reason = {});
    modbus::ReplyHandler resume(const ReplyStep& then);
    void readBack(const Proof& proof, const Step& proven, const std::function<void(Task&, const QString&)>& disproven,
                  int attempt = 1);

    DriverHost& m_host;
    RegisterReader& m_reader;
    RequestId m_request;
    Priority m_priority;
    bool m_yields;
    JobId m_job = 0;
    std::optional<RequestId> m_ownLog;
    bool m_wrote = false;
    bool m_ended = false;
    std::vector<std::function<void()>> m_whenEnded;
};

/// Tasks that take turns. Set points have a lane apart from parameters, which may have to wait for seconds.
class Lane {
public:
    void add(std::shared_ptr<Task> task, Task::Step start);
    void abortAll(const QString& reason);
    bool empty() const { return m_queue.empty(); }
    void forget() { m_queue.clear(); }

private:
    void advance();

    std::deque<std::pair<std::shared_ptr<Task>, Task::Step>> m_queue;
    bool m_advancing = false;
};

} // namespace devices::thyrop
