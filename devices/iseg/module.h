#pragma once

#include "devices/iseg/mask_history.h"
#include "devices/iseg/overhearing.h"
#include "devices/iseg/readout.h"

namespace devices::iseg {

/// The watching half of the driver. It finds out what the module is, keeps it logged on, polls it, and publishes what
/// it says. The other half reads and writes through it.
class Module {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    using Then = std::function<void()>;
    using Answered = std::function<void(bool)>;

    explicit Module(DriverHost& host);

    const ModuleState& state() const { return m_state; }
    MaskHistory& maskHistory() { return m_maskHistory; }
    const SignalRow& row(std::size_t signal) const { return m_rows[signal]; }
    bool starting() const { return !m_known && !m_stuck; }
    /// Calls `then` once the module is known, or refuses the request if it cannot be.
    void whenKnown(RequestId request, Then then);

    /// Reads these into the state, one by one, and tries each three times.
    void read(std::vector<Slot> accesses, Priority priority, Answered then);
    /// Sends it once. `data` is asked when its turn has come.
    JobId write(Slot slot, std::function<QByteArray()> data, Priority priority, Then then);
    void broadcast(nmt::Service service, const QByteArray& data, Then then);
    /// `then` learns whether the module announced itself.
    void logOffAndOn(Answered then);

    /// This access of every channel that is fitted and listed, or of those among `channels`.
    std::vector<Slot> ofChannels(Item item, Bits channels = ~Bits{0}) const;
    /// Reading one may clear it, so watching never does.
    std::vector<Slot> groupStatuses() const;
    /// Whether a channel is under control.
    void setControlled(bool controlled) { m_controlled = controlled; }
    /// These channels' bits have been written to a group status.
    void noteReset(Item group, Bits channels);

    bool overhear(const Message& message);
    void lost();

private:
    struct Source {
        std::vector<std::size_t> rows;
        std::optional<JobId> poll;
        int misses = 0;
    };

    Message frame(Slot slot, bool read, bool priorityBit, const QByteArray& data = {}) const;
    Exchange ask(Slot slot, bool priorityBit, Answered then);
    Job reading(Slot slot, Answered then);
    void readFrom(std::vector<Slot> accesses, int attempt, Priority priority, Answered then);
    JobId send(std::function<Message()> message, Priority priority, Then then);
    void logOn(bool priorityBit);

    void startDiscovery();
    void discover();
    void discoveryMissed(Slot slot);
    void applyCapabilities();
    void pollMissed(Slot slot);

    void absorb(Slot slot, const QByteArray& data);
    void followUp(Slot slot, Bits changed);
    void expedite(const std::vector<Slot>& accesses);
    void otherWrote(Slot slot, Bits channels);
    void announced(bool priorityBit, int classNumber);
    void errorReported(const QByteArray& data);

    DriverHost& m_host;
    ModuleState m_state;
    std::vector<SignalRow> m_rows;
    Readout m_readout;
    Overhearing m_overhearing;
    MaskHistory m_maskHistory;
    std::map<Slot, Source> m_sources;
    std::vector<std::pair<RequestId, Then>> m_waiting;
    Answered m_onAnnouncement;
    bool m_priorityBit = true;
    bool m_known = false;
    bool m_stuck = false;
    bool m_loggingOn = false;
    bool m_controlled = false;
    bool m_readingFaults = false;
    bool m_readingTrips = false;
    int m_discoveryMisses = 0;
    int m_probeMisses = 0;
};

} // namespace devices::iseg
