#pragma once

#include "devices/truplasma/profibus/parameter_channel.h"
#include "devices/truplasma/profibus/rows.h"
#include "devices/truplasma/series_check.h"

namespace devices::truplasma::profibus {

/// The signals of one output and the scales of its integers, whichever master has asked for them. Output 1 also
/// carries the signals of the unit as a whole.
class BusValues {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    using Value = ParameterChannel::Value;

    /// The rows and the series must outlive it.
    BusValues(DriverHost& host, const std::vector<Row>& rows, SeriesCheck& series, std::size_t part);

    const std::vector<std::size_t>& indexes() const { return m_indexes; }
    std::optional<double> known(Parameter parameter) const;
    /// What one count of an integer module stands for.
    std::optional<double> stepOf(Quantity quantity) const;

    /// Publishes the signals that a parameter holds: also an actual value, or a byte of the acknowledge bits.
    void observe(Parameter parameter, const Value& value);
    /// Turns those signals bad. The next value withdraws the reason.
    void withhold(Parameter parameter, const QString& reason);
    void withholdAll(const QString& reason);
    /// False, with an alarm and all signals bad, once the toggle bit has stood still.
    bool isAlive(bool toggle);
    void forget();
    /// For a listener, which cannot ask: takes the scales from the station file.
    void assumeScales();

private:
    DriverHost& m_host;
    const std::vector<Row>& m_rows;
    SeriesCheck& m_series;
    std::size_t m_part;
    std::vector<std::size_t> m_indexes;
    std::map<Parameter, std::vector<std::size_t>> m_holders;
    std::map<Parameter, double> m_known;
    std::optional<bool> m_toggle;
    MonoTime m_toggledAt;
};

} // namespace devices::truplasma::profibus
