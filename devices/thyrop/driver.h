#pragma once

#include "devices/thyrop/fallback_check.h"
#include "devices/thyrop/output_monitor.h"
#include "devices/thyrop/overheard_values.h"
#include "devices/thyrop/raw_access.h"
#include "devices/thyrop/setpoint_returns.h"

namespace devices::thyrop {

/// Speaks for one Thyro-P, over Modbus RTU or TCP.
class ModbusDriver final : public Driver {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    explicit ModbusDriver(DriverHost& host);

    void plan() override { m_reader.plan(); }
    void take(RequestId request, const TakeControl& action) override;
    void release(RequestId request, std::size_t part) override;
    void write(RequestId request, const WriteSignal& action) override;
    void run(RequestId request, std::size_t command) override;
    void accessRaw(RequestId request, const AccessRaw& action) override;
    void lost() override;
    bool leave(RequestId request) override;
    bool starting() const override;
    bool fetch(std::size_t signal) override;
    bool overhearExchange(const Message& request, const Message& reply) override;

private:
    /// Who keeps the bus's set point in force, apart from our control.
    enum class Bus {
        Unknown,
        Shared,    ///< Another master does.
        Resting,   ///< Nothing is sent for a moment, to find out whether one does.
        Abandoned, ///< Only our own requests do, and it is not ours. That does no harm while it drives nothing.
        Left,      ///< It would, so nothing is sent until control is taken.
    };

    // Watching and control, in driver.cpp.
    std::shared_ptr<Task> makeTask(RequestId request, Priority priority = Priority::Command);
    std::optional<Exchange> firstFrame(bool asProbe);
    void changed(Span span);
    void followBus(FallbackCheck::Finding finding);
    void restAndCheckAgain();
    void endRest();
    QString percentAt(int address) const;
    void leaveAbandonedBus();
    static QString silenceText();
    void rejoinBus(Bus now);
    /// Ends the request if any frame would bring an abandoned set point back. It cuts a rest short.
    bool refusedForSilence(RequestId request);
    void yieldToOtherMaster();
    void offerAbsoluteSetpoints();
    void followLocalSwitch();
    void followLocalSetpoint();
    void returnSetpoints(Task& task);
    void finishLeaving(RequestId request);

    // Writes and commands, in driver_requests.cpp.
    std::optional<QString> objection(const WriteSignal& action) const;
    std::optional<QString> wrongUnit(const SignalRow& row) const;
    void nudgeMotorAndSend(Task& task, const WriteSignal& action);
    void send(Task& task, const WriteSignal& action);
    double valueOf(const SignalRow& row) const;
    const SignalRow* ceilingOf(const SignalRow& row) const;
    bool statusHas(unsigned bit) const;
    /// Reads the status, and goes on unless the card has lost its controller.
    Task::Step withController(const Task::Step& then);
    void suppress(Task& task, bool suppressed, const Task::Step& then);
    void suppressUnasked(const QString& origin);
    void awaitNoPower(Task& task, MonoTime until, Duration delay = {});
    void switchOn(Task& task);
    void acknowledge(Task& task);
    void save(Task& task);
    void setExternalError(bool raised, Task& task);
    void awaitReset(Task& task);
    void reset(Task& task);
    void keepOffAfterReset();

    DriverHost& m_host;
    const std::vector<SignalRow> m_rows;
    RegisterReader m_reader;
    OutputMonitor m_output;
    SetpointReturns m_returns;
    FallbackCheck m_check;
    OverheardValues m_overheard;
    Lane m_process;
    Lane m_parameters;
    std::vector<std::weak_ptr<Task>> m_switchOns;

    Control m_control = Control::Watching;
    Bus m_bus = Bus::Unknown;
    std::optional<MonoTime> m_overheardAt;
    bool m_local = false;
    bool m_holdsLocalCopy = false; ///< The bus's set point is one that followed the local one.
    std::shared_ptr<Task> m_following;
    std::optional<MonoTime> m_keepOffFrom; ///< Set while a reset may have lifted the suppressor: when to look.
};

} // namespace devices::thyrop
