#pragma once

// Left alone, TCP resends for minutes, even after the program has ended, and hands a device our old commands when the
// network returns. Every connection to equipment is set up and closed here.

#include "devices/core/clock.h"

class QAbstractSocket;

namespace devices::links {

/// For a socket that has just connected. Bytes go out at once, or not at all: the connection breaks if the peer has not
/// acknowledged them in time, and they are discarded when it closes, however the program ends. `timeout` is the link's.
void deliverPromptlyOrNever(QAbstractSocket& socket, Duration timeout);

/// Closes at once. The peer sees an orderly end if it has received everything, and a reset otherwise.
void closeDiscardingUnsent(QAbstractSocket& socket);

} // namespace devices::links
