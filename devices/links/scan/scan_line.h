#pragma once

#include "devices/core/framing.h"
#include "devices/core/scanning.h"

#include <deque>

namespace devices::links {

/// A port as a scan sees it: opened at one setting after another, it collects whatever is heard.
class ScanLine {
public:
    virtual ~ScanLine() = default;

    /// Closes it, forgets everything, and opens it anew. That ends in `isOpen` or a `failure`, at once or later.
    /// A `silent` CAN adapter neither acknowledges frames nor objects to them.
    virtual void open(const LinkConfig& link, bool silent) = 0;
    virtual void send(const Message& message) = 0;
    /// How long a frame of so much data and the rest after it keep the line busy.
    virtual Duration timeOf(qsizetype bytes) const = 0;
    /// Whether something has arrived that may yet become a frame.
    virtual bool midFrame() const { return false; }
    /// Takes that for noise.
    virtual void abandonFrame() {}

    bool isOpen = false;
    QString failure;            ///< Why the port did not open, or has closed.
    QString trouble;            ///< The CAN controller counts errors, as it does at a wrong bit rate.
    std::deque<Message> frames; ///< Requests and replies alike, without the echoes of our own.
    qsizetype noise = 0;        ///< Bytes that are part of no frame.

protected:
    void forget();
    void fail(const QString& cause, const QString& hint);
    void hear(Message frame);
};

std::unique_ptr<ScanLine> makeSerialScanLine(ScanHost& host, const Framing& framing);
/// A message's address is the frame's identifier.
std::unique_ptr<ScanLine> makeCanScanLine(ScanHost& host);

} // namespace devices::links
