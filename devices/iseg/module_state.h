#pragma once

#include "devices/core/batch.h"
#include "devices/iseg/signals.h"

#include <QCoreApplication>

#include <expected>
#include <map>
#include <set>

namespace devices::iseg {

/// Up to this share of its nominal voltage, a channel counts as discharged.
constexpr double dischargedShare = 0.005;

/// What a module has said so far, and what follows from it: its class, its channels and their scales. No I/O.
class ModuleState {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    explicit ModuleState(Setup setup) : m_setup(std::move(setup)) {}

    std::map<Slot, QByteArray> replies; ///< The latest of each, without the id.
    std::set<Item> unanswered;          ///< Optional accesses that this module turned out not to have.
    const DeviceClass* announced = nullptr;

    /// Keeps a reply, and latches the faults in it. Returns the bits that have changed since an earlier one.
    Bits store(Slot slot, const QByteArray& data);
    void unlatch(Item group, Bits channels);
    /// Forgets all but the latched faults, of which the module may have no other record.
    void forget();

    const Setup& setup() const { return m_setup; }
    QByteArray bytes(Slot slot) const;
    Bits bits(Slot slot) const { return toNumber(bytes(slot)); }
    bool flag(Slot slot, int bit) const { return (bits(slot) & bitOf(bit)) != 0; }

    /// What must be read next before anything can be scaled. None once the module is known.
    std::optional<Slot> nextToDiscover() const;
    /// Whether discovery can do without this access.
    bool mayLack(Item item) const;
    /// Null until it is known. Class 1 also stands for "1, 2 or 3".
    const DeviceClass* deviceClass() const;
    bool classIsCertain() const;

    /// While the class is unknown, as it may stay to a listener, these go by what all classes have in common.
    Bits fitted() const;
    bool has(Item item) const { return isAmong(item.classes) && !unanswered.contains(item); }
    bool has(const SignalRow& row) const;
    /// Of the row's channel, or of the module.
    Nominal nominal(const SignalRow& row) const;
    Nominal channelNominal(int channel) const;
    /// The last measured voltage, as a share of the channel's nominal one.
    std::optional<double> voltageShare(int channel) const;
    OutputState output(int channel) const;
    /// The channels whose status says that they are on, or that they are off.
    Bits channelsShownAs(bool on) const;

    /// Class 7 leaves two of the faults out of a channel's status.
    bool statusShows(int bit) const;
    /// By the fault's bit in the status. None if nothing that was read tells.
    std::optional<bool> fault(int channel, int bit) const;
    bool hasFault(int channel) const;

    std::expected<double, Quality> decode(const SignalRow& row, const QByteArray& data) const;
    /// The bytes that write `value`, in place of `old`; or why the module must not get it.
    std::expected<QByteArray, QString> encode(const SignalRow& row, double value, const QByteArray& old) const;

private:
    bool isAmong(Bits classes) const;
    std::expected<QByteArray, QString> encodeScaled(const SignalRow& row, double value, qsizetype length) const;

    Setup m_setup;
    std::map<Item, Bits> m_latched; ///< What reads of the group statuses have reported since the last reset.
};

} // namespace devices::iseg
