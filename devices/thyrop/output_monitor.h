#pragma once

#include "devices/thyrop/register_reader.h"

#include <QCoreApplication>

namespace devices::thyrop {

/// Says what the heater delivers, and raises the alarms and reminders that follow from its status.
class OutputMonitor {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    OutputMonitor(DriverHost& host, const Image& image) : m_host(host), m_image(image) {}

    /// The status has been read.
    void followStatus(bool inControl);
    /// The status, the power or the total set point has been read, or is no longer known.
    void report();
    /// We are setting the regulator suppressor, or lifting it.
    void noteSuppressorSent(bool suppressed) { m_suppressorIsOurs = suppressed; }
    bool suppressorIsOurs() const { return m_suppressorIsOurs; }

    /// None if the power is not known.
    std::optional<bool> powerFlows() const;
    /// How long the measured power may take to vanish once the output is blocked.
    Duration fallTime() const;
    QString stillFlowingText() const;

private:
    OutputState state() const;

    DriverHost& m_host;
    const Image& m_image;
    const std::vector<StatusMessage> m_messages = statusMessages();
    std::optional<bool> m_wasSuppressed;
    bool m_suppressorIsOurs = false;
    std::optional<MonoTime> m_blockedAt;
};

} // namespace devices::thyrop
