#pragma once

#include "devices/truplasma/profibus/bus_values.h"
#include "devices/truplasma/profibus/error_list.h"

namespace devices::truplasma::profibus {

/// Shows one output from whatever another master's modules happen to carry, and says why the rest is missing.
class OverheardOutput {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The values and the errors must outlive it.
    OverheardOutput(DriverHost& host, std::size_t part, BusValues& values, ErrorList& errors);

    /// All that one input image holds.
    void overhear(const std::vector<Task>& readings);
    void forget();

private:
    void consume(const Task& reading);
    /// The value, or why it cannot be known.
    std::expected<double, QString> valueOf(const Task& reading) const;
    /// None if it has not been heard lately, and NaN if it could not be understood.
    std::optional<double> recent(Parameter parameter);
    void report();

    struct Heard {
        double value = 0;
        MonoTime at;
    };

    DriverHost& m_host;
    std::size_t m_part;
    BusValues& m_values;
    ErrorList& m_errors;
    std::optional<MonoTime> m_since;
    std::optional<QSysInfo::Endian> m_order;
    std::map<Parameter, Heard> m_heard;
};

} // namespace devices::truplasma::profibus
