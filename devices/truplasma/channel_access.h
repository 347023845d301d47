#pragma once

#include "devices/truplasma/exchanges.h"
#include "devices/truplasma/series_check.h"
#include "devices/truplasma/signals.h"

#include <QCoreApplication>

#include <map>

namespace devices::truplasma {

/// Polls a unit's channels, and writes its settings: read, write once, read back.
class ChannelAccess {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    struct Target {
        int address = 0;
        Channel channel;

        auto operator<=>(const Target&) const = default;
    };

    using Value = std::expected<double, Failure>;
    /// Told of every value that is read, or fails to be.
    using Observer = std::function<void(const Target&, const Value&)>;

    /// The rows must outlive it.
    ChannelAccess(DriverHost& host, const std::vector<SignalRow>& rows, Observer observer);

    void write(RequestId request, const WriteSignal& action);
    /// `then` may be empty. The observer is told before it.
    Job readJob(const Target& target, std::function<void(const Value&)> then);
    /// Does nothing for a channel that no signal has.
    void publish(const Target& target, const Value& value);

private:
    struct Write {
        RequestId request = 0;
        std::size_t signal = 0;
        double value = 0;
        bool acknowledged = false;
        int reads = 0;
    };

    Target targetOf(std::size_t signal) const;
    double fieldOf(std::size_t signal, double raw) const;
    void checkSeries(Write write);
    void readFirst(Write write);
    void send(Write write, double raw);
    void readBack(Write write, Duration delay);

    DriverHost& m_host;
    const std::vector<SignalRow>& m_rows;
    Observer m_observer;
    SeriesCheck m_series;
    std::map<Target, std::vector<std::size_t>> m_fields;
};

} // namespace devices::truplasma
