#pragma once

#include "devices/thyrop/raw_access.h"
#include "devices/thyrop/task.h"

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

private:
    // Watching and control, in driver.cpp.
    std::shared_ptr<Task> makeTask(RequestId request, Priority priority = Priority::Command);
    void wasRead(Span span);
    void offerAbsoluteSetpoints();
    void followLocalSetpoint();
    void returnSetpoints(Task& task);
    void planReturns(bool ofSetpoint);
    void sendReturns(Task& task, const Task::Step& then);
    std::optional<Exchange> firstFrame();
    Task::Proof proofOf(int address, std::uint16_t word) const;
    /// Of a set point in per cent.
    RequestId openOwnWrite(int address, std::uint16_t word, const QString& origin);

    // Writes and commands, in driver_requests.cpp.
    std::optional<QString> objection(const WriteSignal& action) const;
    std::optional<QString> wrongUnit(const SignalRow& row) const;
    void send(Task& task, const WriteSignal& action);
    void noteSetpointSent(int address);
    double valueOf(const SignalRow& row) const;
    const SignalRow* ceilingOf(const SignalRow& row) const;
    bool statusHas(unsigned bit) const;
    void suppress(Task& task, bool suppressed, const Task::Step& then);
    void switchOn(Task& task);
    void acknowledge(Task& task);
    void awaitReset(Task& task);
    void reset(Task& task);
    void keepOffAfterReset();

    DriverHost& m_host;
    const std::vector<SignalRow> m_rows;
    const std::vector<StatusMessage> m_messages;
    RegisterReader m_reader;
    Lane m_process;
    Lane m_parameters;
    std::vector<std::weak_ptr<Task>> m_switchOns;

    bool m_local = false;
    bool m_inControl = false;
    bool m_releasing = false;
    bool m_wroteSetpoint = false;
    bool m_holdsLocalCopy = false;              ///< The bus's set point is one that followed the local one.
    std::optional<std::uint16_t> m_motorBefore; ///< Before our first write to it.
    std::shared_ptr<Task> m_following;
    Image m_returns; ///< Set points that are still to be put back.
    int m_refusedReturns = 0;
    bool m_returnIsLogged = false;         ///< The next one has been sent before.
    std::optional<MonoTime> m_keepOffFrom; ///< Set while a reset may have lifted the suppressor: when to look.
};

} // namespace devices::thyrop
