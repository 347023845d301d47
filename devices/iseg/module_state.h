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

    /// The rest is for a module that is known.
    Bits fitted() const;
    bool has(Item item) const { return item.in(*deviceClass()) && !unanswered.contains(item); }
    bool has(const SignalRow& row) const;
    /// Of the row's channel, or of the module.
    Nominal nominal(const SignalRow& row) const;
    Nominal channelNominal(int channel) const;
    /// The last measured voltage, as a share of the channel's nominal one.
    std::optional<double> voltageShare(int channel) const;
    OutputState output(int channel) const;

    std::expected<double, Quality> decode(const SignalRow& row, const QByteArray& data) const;
    /// The bytes that write `value`, in place of `old`; or why the module must not get it.
    std::expected<QByteArray, QString> encode(const SignalRow& row, double value, const QByteArray& old) const;

private:
    std::expected<QByteArray, QString> encodeScaled(const SignalRow& row, double value, qsizetype length) const;

    Setup m_setup;
};

} // namespace devices::iseg
