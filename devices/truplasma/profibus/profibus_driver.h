#pragma once

#include "devices/links/profibus/slave_driver.h"
#include "devices/truplasma/profibus/bus_output.h"
#include "devices/truplasma/profibus/layout_finder.h"
#include "devices/truplasma/profibus/overheard_output.h"

namespace devices::truplasma::profibus {

/// A TruPlasma on PROFIBUS. It joins the outputs' images, and writes settings: read, write once, read back.
class ProfibusDriver final : public links::profibus::SlaveDriver {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit ProfibusDriver(DriverHost& host) : ProfibusDriver(host, rowsOf(ratingOf(host.device().config))) {}

    void take(RequestId request, const TakeControl& action) override;
    void release(RequestId request, std::size_t part) override;
    void write(RequestId request, const WriteSignal& action) override;
    void run(RequestId request, std::size_t command) override;
    void accessRaw(RequestId request, const AccessRaw& action) override;
    bool fetch(std::size_t signal) override;

    QByteArray outputs() override;
    void exchanged(const QByteArray& output, const QByteArray& input) override;
    void missed() override;
    void forget() override;
    std::optional<links::profibus::Trouble> checkImages(const std::optional<QByteArray>& configuration,
                                                        qsizetype outputs, qsizetype inputs) override;
    bool controlling() const override;
    bool commands(const QByteArray& output) const override;

private:
    ProfibusDriver(DriverHost& host, std::vector<Row> rows);

    void overhearImages(const QByteArray& output, const QByteArray& input);
    void withholdWithoutModules();
    void send(Priority priority, Duration delay);
    BusOutput& outputOf(std::size_t signal) { return m_outputs[m_rows[signal].info.part.value_or(0)]; }
    void writeSetting(RequestId request, const WriteSignal& action);
    void readBack(RequestId request, const WriteSignal& action, bool acknowledged, int reads);

    std::vector<Row> m_rows;
    SeriesCheck m_series;
    LayoutFinder m_layout;
    std::deque<BusOutput> m_outputs;
    std::deque<OverheardOutput> m_overheard;
    bool m_offQueued = false;
};

} // namespace devices::truplasma::profibus
