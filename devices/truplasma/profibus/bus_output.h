#pragma once

#include "devices/truplasma/output_control.h"
#include "devices/truplasma/profibus/error_list.h"
#include "devices/truplasma/profibus/rows.h"

namespace devices::truplasma::profibus {

/// One output's share of the process image: its values and their scales, its control, and its parameter channel.
/// Output 1 also carries the signals of the unit as a whole.
class BusOutput {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The rows must outlive it. `send` asks for an exchange ahead of the cycle.
    BusOutput(DriverHost& host, const std::vector<Row>& rows, std::size_t part, const OutputControl::Send& send);

    void take(RequestId request, const TakeControl& action);
    void release(RequestId request);
    void run(RequestId request, OutputCommand command);
    void set(RequestId request, const WriteSignal& action);

    ParameterChannel& channel() { return m_channel; }
    bool underControl() const { return m_taking || !m_control.watching(); }

    OutputImage image();
    void exchanged(const OutputImage& output, const InputImage& input);
    void missed();
    void forget();

private:
    using Value = ParameterChannel::Value;

    struct Taking {
        RequestId request = 0;
        OutputControl::GivenSetpoints given;
    };

    Quantity quantityOf(std::size_t signal) const;
    /// What one count of an integer module stands for.
    std::optional<double> stepOf(Quantity quantity) const;
    void claim(RequestId request);
    void verify(RequestId request, Quantity quantity, float value, int reads);
    void observe(Parameter parameter, const Value& value);
    bool isAlive(const InputImage& input);
    void publish(const InputImage& input);

    DriverHost& m_host;
    const std::vector<Row>& m_rows;
    std::size_t m_part;
    std::vector<std::size_t> m_indexes;
    OutputControl m_control;
    ParameterChannel m_channel;
    ErrorList m_errors;
    std::map<Parameter, double> m_known;
    std::optional<Taking> m_taking;
    std::vector<RequestId> m_earlyOffs;

    Demand m_demand;
    int m_demandExchanges = 0;
    bool m_demandDone = true;
    std::optional<bool> m_toggle;
    MonoTime m_toggledAt;
};

} // namespace devices::truplasma::profibus
