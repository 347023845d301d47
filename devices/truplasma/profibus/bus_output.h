#pragma once

#include "devices/truplasma/output_control.h"
#include "devices/truplasma/profibus/bus_values.h"
#include "devices/truplasma/profibus/error_list.h"

namespace devices::truplasma::profibus {

/// One output's share of our own process image: its control, and its parameter channel.
class BusOutput {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The rows and the series must outlive it. `send` asks for an exchange ahead of the cycle.
    BusOutput(DriverHost& host, const std::vector<Row>& rows, SeriesCheck& series, std::size_t part,
              const OutputControl::Send& send);

    void take(RequestId request, const TakeControl& action);
    void release(RequestId request);
    void run(RequestId request, OutputCommand command);
    void set(RequestId request, const WriteSignal& action);

    ParameterChannel& channel() { return m_channel; }
    BusValues& values() { return m_values; }
    ErrorList& errors() { return m_errors; }
    bool held() const { return m_control.setpoints().has_value(); }
    bool underControl() const { return m_taking || !m_control.watching(); }
    bool provesModules() const { return m_values.stepOf(Voltage) || m_host.leftOn(m_part); }

    OutputImage image();
    void exchanged(const InputImage& input, ErrorList::Reach reach);
    void missed();
    void forget();

private:
    using Value = ParameterChannel::Value;

    struct Taking {
        RequestId request = 0;
        OutputControl::GivenSetpoints given;
    };

    Quantity quantityOf(std::size_t signal) const;
    void claim(RequestId request);
    void verify(RequestId request, Quantity quantity, float value, int reads);
    void publish(const InputImage& input, const Status& status);

    DriverHost& m_host;
    const std::vector<Row>& m_rows;
    std::size_t m_part;
    BusValues m_values;
    OutputControl m_control;
    ParameterChannel m_channel;
    ErrorList m_errors;
    std::optional<Taking> m_taking;
    std::vector<RequestId> m_earlyOffs;

    Demand m_demand;
    int m_demandExchanges = 0;
    bool m_demandDone = true;
};

} // namespace devices::truplasma::profibus
