#pragma once

// Traffic as the fuzzer's input. It holds messages without their envelopes, so that a changed byte still arrives with a
// right checksum and reaches the code behind it.

#include "devices/core/dissector.h"
#include "devices/core/framing.h"
#include "devices/links/can/can_frame.h"

#include <expected>

namespace tests::fuzz {

/// With the programs' catalogue.
std::expected<devices::StationLayout, QString> readStation(const QString& text);

/// Stations of one link: each model on each kind of link that it has, as master and as listener.
const std::vector<devices::StationLayout>& benches();
devices::WireFormat formatOf(const devices::StationLayout& bench);
/// Null unless it is a serial line.
const devices::Framing* framingOf(const devices::StationLayout& bench);

struct Utterance {
    devices::WireRecord::Kind kind = devices::WireRecord::Kind::Received;
    devices::Duration time{}; ///< Since the start.
    devices::Message message; ///< On CAN, the address is the identifier.

    devices::links::CanFrame canFrame() const;
    devices::WireRecord recordOn(const devices::StationLayout& bench) const;
};

struct Conversation {
    std::size_t bench = 0;
    std::vector<Utterance> utterances;

    QByteArray toBytes() const;
    /// Any bytes are one.
    static Conversation from(const QByteArray& bytes);
    /// What the bench's link and its simulators say while a user watches, takes control and switches on.
    static Conversation recorded(std::size_t bench);
    /// Does the same with the real link, which hears these utterances in place of the simulators. Throws if a request
    /// gets no result or a sample has no signal. True if there was a good value.
    bool playToDrivers() const;
};

} // namespace tests::fuzz
