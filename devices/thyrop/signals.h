#pragma once

#include "devices/core/batch.h"
#include "devices/core/description.h"
#include "devices/thyrop/protocol.h"

namespace devices::thyrop {

struct SignalRow {
    SignalInfo info;
    Field field;
    QString ceiling;           ///< Key of the signal whose value a write must not exceed, if any.
    double leastAboveZero = 0; ///< For a range that starts higher, although the factory leaves it at 0.
    bool onlyShapes = false;   ///< It can move a live output, but cannot start an idle one.
};

struct StatusMessage {
    const char* key;
    Severity severity;
    QString label;
    QString hint;
};

/// By bit of the status register.
std::vector<StatusMessage> statusMessages();

/// In the order of the description.
enum class Command : std::size_t { On, Off, Acknowledge, Save, Reset, RaiseExternalError, ClearExternalError };

struct SignalTable {
    DeviceDescription description;
    std::vector<SignalRow> rows; ///< In the order of the description's signals.
};

SignalTable signalTable();

} // namespace devices::thyrop
