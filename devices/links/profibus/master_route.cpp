// The master's side of one slave: start-up, cyclic exchange, the frame count bit and retries.

#include "devices/links/profibus/route.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

/// How long a slave may take to get ready before that is reported.
constexpr Duration patienceAtStart = 2s;
constexpr int headerWithSaps = 5;
/// The standard six bytes of a diagnosis, and a usual extension.
constexpr int usualDiagnosis = 32;
/// More diagnoses than go out while one reply is seconds late.
constexpr int mostOwedDiagnoses = 12;

class MasterRoute final : public Route {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    explicit MasterRoute(RouteSetup setup)
        : m_setup(std::move(setup)),
          m_own(linkOption("master_address")),
          m_retries(linkOption("retries")),
          m_parameters{true,
                       {},
                       linkOption("min_tsdr"),
                       m_setup.slave.identFor(m_setup.device()),
                       userParametersOf(m_setup.device())}
    {
        const Slave& slave = m_setup.slave;
        const auto setUp = static_cast<int>(std::max(slave.configuration.size(), m_parameters.toBytes().size()));
        m_sizes = {headerWithSaps + std::max(slave.outputSize(), setUp),
                   headerWithSaps + std::max({slave.inputSize(), slave.outputSize(), usualDiagnosis})};
        m_cycle = m_setup.addCycle({SlaveDriver::anyFrame, m_sizes, [this] { return cycle(); }}, m_setup.cyclic);
    }

    Job exchangeJob() override
    {
        return {SlaveDriver::anyFrame, m_sizes, [this] {
                    giveUpRetry(); // A switch-off must not wait behind the repetition of older outputs.
                    return m_step == Step::Exchange && !mustArm() ? sendOutputs() : cycle();
                }};
    }

    void hurry() override { m_setup.host.expedite(m_cycle); }

    void reset() override
    {
        m_step = Step::Diagnose;
        m_unanswered.reset();
        m_count.reset();
        m_startedAt.reset();
        m_running = false;
    }

    /// A slave without a watchdog would otherwise stay locked against every other master.
    bool leave(RequestId request) override
    {
        m_setup.host.setEnabled(m_cycle, false);
        if (!m_locked || m_step == Step::Inspect) {
            return false;
        }
        const auto unlock = [this, request] {
            giveUpRetry();
            Exchange exchange = sendUnlock();
            exchange.done = [this, request](const Message*) { m_setup.host.finish(request, Outcome::Confirmed); };
            return exchange;
        };
        m_setup.host.enqueue(Priority::Command, {SlaveDriver::anyFrame, m_sizes, unlock});
        return true;
    }

private:
    enum class Step { Diagnose, Inspect, Clear, Parameters, Configure, Verify, Exchange };

    int linkOption(const char* key) const
    {
        return static_cast<int>(m_setup.host.link().options.get<std::int64_t>(key));
    }

    /// A watchdog that ran out under a mere watcher would switch off what another interface runs.
    std::optional<Duration> wantedWatchdog() const
    {
        return m_setup.driver.controlling() ? m_setup.slave.watchdog : std::nullopt;
    }

    bool mustArm() const { return !m_parameters.watchdog && wantedWatchdog(); }
    bool mayDisarm() const { return m_parameters.watchdog && !wantedWatchdog() && !m_commanding; }

    /// It ends the exchange, and so clears the slave's outputs.
    Exchange sendUnlock()
    {
        Parameters parameters = m_parameters;
        parameters.lock = false;
        parameters.watchdog.reset();
        return send(Sap::Parameters, parameters.toBytes());
    }

    Exchange sendOutputs()
    {
        const QByteArray image = m_setup.driver.outputs();
        m_commanding = m_commanding || m_setup.driver.commands(image);
        return send(Sap::None, image);
    }

    Exchange cycle()
    {
        if (m_unanswered && m_attempts <= m_retries) {
            return transmit(*m_unanswered);
        }
        giveUpRetry();
        if (m_step == Step::Exchange && (mustArm() || mayDisarm())) {
            m_step = Step::Parameters;
        }
        if (m_step == Step::Inspect) {
            return send(Sap::ReadOutputs, {});
        }
        if (m_step == Step::Clear) {
            return sendUnlock();
        }
        if (m_step == Step::Parameters) {
            m_startedAt = m_setup.host.now();
            m_locked = true;
            m_parameters.watchdog = wantedWatchdog();
            return send(Sap::Parameters, m_parameters.toBytes());
        }
        if (m_step == Step::Configure) {
            return send(Sap::CheckConfiguration, m_setup.slave.configuration);
        }
        if (m_step == Step::Exchange && !std::exchange(m_wantsDiagnosis, false) && !m_inputsOwed) {
            return sendOutputs();
        }
        return send(Sap::Diagnosis, {});
    }

    /// Nobody knows whether the slave has seen the last frame, so the count starts anew.
    void giveUpRetry()
    {
        if (const auto request = std::exchange(m_unanswered, std::nullopt)) {
            m_inputsOwed = m_inputsOwed || request->sap == Sap::None;
            m_count.reset();
        }
    }

    Exchange send(Sap sap, const QByteArray& data)
    {
        const unsigned valid = m_count ? control::countValid : 0;
        m_count = m_count.value_or(0) ^ control::countBit;
        m_attempts = 0;
        return transmit({m_setup.device().address, m_own, control::request | control::sendAndRequest | valid | *m_count,
                         sap, data});
    }

    Exchange transmit(const Frame& request)
    {
        ++m_attempts;
        const bool acknowledged = request.sap == Sap::Parameters || request.sap == Sap::CheckConfiguration;
        return {.request = request.toMessage(),
                .accepts =
                    [request, acknowledged](const Message& reply) {
                        const auto frame = Frame::from(reply);
                        if (!frame) {
                            return (acknowledged || request.sap == Sap::ReadOutputs) && reply.data.isEmpty();
                        }
                        return frame->source == request.destination && frame->destination == request.source &&
                               (frame->sap == request.sap || frame->data.isEmpty());
                    },
                .done =
                    [this, request](const Message* reply) {
                        reply != nullptr ? answered(request, Frame::from(*reply)) : unanswered(request);
                    },
                .provesPresence =
                    [this](const Message& reply) {
                        return m_step == Step::Exchange ? hasInputs(Frame::from(reply))
                                                        : m_running && m_step != Step::Verify;
                    }};
    }

    bool hasInputs(const std::optional<Frame>& reply) const
    {
        return reply && reply->carriesImage() && reply->data.size() == m_setup.slave.inputSize();
    }

    void unanswered(const Frame& request)
    {
        m_unanswered = request;
        if (request.sap == Sap::None) {
            m_olderDiagnoses = m_owedDiagnoses;
            m_setup.driver.missed();
        } else if (request.sap == Sap::Diagnosis) {
            m_owedDiagnoses = std::min(m_owedDiagnoses + 1, mostOwedDiagnoses);
        }
        if (m_attempts <= m_retries && m_step != Step::Diagnose) {
            hurry();
        } else if (m_step == Step::Inspect) {
            inspected({});
        } else if (m_step == Step::Diagnose && m_attempts > m_retries && std::exchange(m_troubled, false)) {
            m_setup.report({tr("%1 no longer answers."), tr("Check that it is powered, and the cable.")});
        }
    }

    void answered(const Frame& request, const std::optional<Frame>& reply)
    {
        // After a time-out a second reply may be on its way. A diagnosis, whose reply looks different, lets it pass.
        const bool doubtful = m_inputsOwed;
        m_inputsOwed = request.sap == Sap::None && (doubtful || m_attempts > 1);
        m_unanswered.reset();
        if (request.sap == Sap::None) {
            m_olderDiagnoses = m_owedDiagnoses = doubtful ? m_owedDiagnoses : 0;
        } else if (request.sap == Sap::Diagnosis && doubtful && m_olderDiagnoses > 0) {
            --m_olderDiagnoses; // This may be the reply to one of them, with the inputs still behind it.
            m_inputsOwed = true;
            hurry();
        }
        if (request.sap == Sap::None && doubtful) { // These may be the inputs of an earlier exchange.
            m_setup.driver.missed();
            hurry();
        } else if (request.sap == Sap::None) {
            exchanged(request, *reply);
        } else if (request.sap == Sap::ReadOutputs) {
            inspected(reply ? reply->data : QByteArray());
        } else if (m_step == Step::Clear) {
            m_commanding = false;
            advance(Step::Parameters);
        } else if (request.sap != Sap::Diagnosis) {
            advance(request.sap == Sap::Parameters ? Step::Configure : Step::Verify);
        } else if (const auto diagnosis = Diagnosis::from(reply->data)) {
            diagnosed(*diagnosis);
        } else {
            fail({tr("The station at the address of %1 gives no diagnosis, so it is no DP slave."),
                  tr("Check the address.")});
        }
    }

    void exchanged(const Frame& request, const Frame& reply)
    {
        m_wantsDiagnosis = m_wantsDiagnosis || reply.function() != control::data;
        if (hasInputs(reply)) {
            m_troubled = false;
            m_running = true;
            m_commanding = m_setup.driver.commands(request.data);
            m_setup.driver.exchanged(request.data, reply.data);
        } else if (reply.function() == control::notActive) {
            fail(*Diagnosis{Diagnosis::WantsParameters}.trouble());
        } else if (reply.carriesImage()) {
            fail({tr("%1 sends %2 bytes of inputs, not %3.")
                      .arg("%1", QString::number(reply.data.size()), QString::number(m_setup.slave.inputSize())),
                  tr("Check the model and its options in the station file.")});
        } else {
            m_setup.driver.missed();
        }
    }

    void diagnosed(const Diagnosis& diagnosis)
    {
        m_setup.showExtension(diagnosis);
        const auto trouble = diagnosis.trouble();
        if (const auto mismatch = diagnosis.mismatch(m_parameters.ident, m_own)) {
            m_locked = false;
            fail(*mismatch);
        } else if (m_step == Step::Diagnose) { // Any fault that it shows is left from an earlier start.
            m_step = firstStepAfter(diagnosis);
            m_locked = m_locked || m_step == Step::Clear;
            hurry();
        } else if (!trouble) {
            advance(Step::Exchange);
        } else if (m_step == Step::Exchange ||
                   diagnosis.has(Diagnosis::ParameterFault | Diagnosis::ConfigurationFault | Diagnosis::NotSupported) ||
                   m_setup.host.now() > m_startedAt.value_or(MonoTime()) + patienceAtStart) {
            fail(*trouble);
        }
    }

    /// New parameters would take the watchdog from a slave that goes on with its old outputs.
    Step firstStepAfter(const Diagnosis& diagnosis) const
    {
        if (diagnosis.master != m_own || diagnosis.has(Diagnosis::NotReady)) {
            return Step::Parameters;
        }
        if (!m_setup.slave
                 .watchdog) { // Its outputs may be left from a killed run of ours, and must not stand for ever.
            return m_setup.device().readOnly ? Step::Inspect : Step::Parameters;
        }
        return m_commanding || diagnosis.has(Diagnosis::WatchdogOn) ? Step::Clear : Step::Inspect;
    }

    /// We command no slave with its watchdog off or while read-only, so these are the outputs of a PLC at our address.
    void inspected(const QByteArray& outputs)
    {
        if (outputs.isEmpty() || (outputs.size() == m_setup.slave.outputSize() && !m_setup.driver.commands(outputs))) {
            advance(Step::Parameters);
            return;
        }
        m_locked = false;
        fail({tr("%1 still follows the outputs of another master at address %2, so it is left alone.")
                  .arg("%1", QString::number(m_own)),
              tr("Setting it up would clear those outputs. Connect that master again and set listen_only = true, or "
                 "switch the device off and on.")});
    }

    void advance(Step step)
    {
        m_step = step;
        hurry();
    }

    void fail(const Trouble& trouble)
    {
        reset();
        m_troubled = true;
        m_setup.report(trouble);
    }

    RouteSetup m_setup;
    int m_own;
    int m_retries;
    Parameters m_parameters;
    MessageSizes m_sizes;
    JobId m_cycle = 0;
    Step m_step = Step::Diagnose;
    std::optional<MonoTime> m_startedAt;
    std::optional<unsigned> m_count; ///< The frame count bit of the last request. None before a first one.
    std::optional<Frame> m_unanswered;
    int m_attempts = 0;
    int m_owedDiagnoses = 0;  ///< That have timed out since the last sure exchange.
    int m_olderDiagnoses = 0; ///< Those of them that went out before the inputs that are owed.
    bool m_wantsDiagnosis = false;
    bool m_locked = false;     ///< Our parameters may have locked the slave.
    bool m_running = false;    ///< Images have been exchanged, so a further set-up only changes the watchdog.
    bool m_commanding = false; ///< The slave may hold outputs that command something.
    bool m_inputsOwed = false; ///< An exchange has timed out, and no reply of another kind has come since.
    bool m_troubled = false;   ///< The alarm names a fault that the slave itself reported.
};

} // namespace

std::unique_ptr<Route> makeMasterRoute(RouteSetup setup)
{
    return std::make_unique<MasterRoute>(std::move(setup));
}

} // namespace devices::links::profibus
