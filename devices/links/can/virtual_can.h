#pragma once

#include "devices/links/can/can_frame.h"

#include <QString>

/// The text that Qt's virtual CAN bus speaks over TCP.
namespace devices::links::virtualcan {

struct Address {
    QString server;     ///< "tcp://host:port". Empty for the one that Qt's plugin starts or joins.
    QByteArray channel; ///< "can0" or "can1".
};

/// Reads "can0" or "tcp://host:port/can0".
std::optional<Address> parseAddress(const QString& interfaceName);

/// "529##e0\n", as the server sends it. A client puts its channel and a colon in front.
QByteArray encode(const CanFrame& frame);
/// Reads such a line without its end.
std::optional<CanFrame> decode(const QByteArray& line);

} // namespace devices::links::virtualcan
