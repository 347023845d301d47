#pragma once

#include "devices/core/driver.h"
#include "devices/truplasma/profibus/image.h"

#include <deque>
#include <expected>
#include <map>

namespace devices::truplasma::profibus {

/// The parameter module of one output, in which reads and writes take turns. A task stays in the output image until
/// the input image repeats its group and channel; queued ones go before the polls.
class ParameterChannel {
public:
    using Value = std::expected<double, Quality>;
    using Handler = std::function<void(const Value&)>;
    /// Told of every value that is read, or fails to be.
    using Observer = std::function<void(Parameter, const Value&)>;

    ParameterChannel(const DriverHost& host, Observer observer) : m_host(host), m_observer(std::move(observer)) {}

    void addPoll(Parameter parameter, Duration period);
    void read(Parameter parameter, Handler handler = {});
    /// Ends with the value if the unit has taken it. The task is never started a second time.
    void write(Parameter parameter, double value, Handler handler);
    bool hasQueue() const { return !m_queue.empty() || (m_running && m_running->handler); }

    /// For the frame that goes out now.
    Task task();
    void received(const Task& reply);
    void forget();

private:
    struct Pending {
        Parameter parameter;
        double value = 0;
        Handler handler;
        MonoTime since;
    };

    struct Poll {
        Duration period{};
        MonoTime due;
    };

    Pending pick();
    Value valueOf(const Task& reply);
    void end(const Value& value);

    const DriverHost& m_host;
    Observer m_observer;
    std::map<Parameter, Poll> m_polls;
    std::deque<Pending> m_queue;
    std::optional<Pending> m_running;
    std::optional<Parameter> m_shown;
    std::optional<QSysInfo::Endian> m_order;
};

} // namespace devices::truplasma::profibus
