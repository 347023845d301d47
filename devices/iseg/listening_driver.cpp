#include "devices/iseg/listening_driver.h"

#include "devices/iseg/alarms.h"
#include "devices/iseg/overhearing.h"
#include "devices/iseg/readout.h"

namespace devices::iseg {
namespace {

constexpr Duration shortestPatience = 10s;
constexpr Duration sweepPeriod = 1s;

/// What a master asks once, and what so must outlast a silence.
bool describesModule(Item access)
{
    return access == item::identity || access == item::nominal || access == item::channelNominal ||
           access == item::equipped;
}

class ModuleListener final : public Driver {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    explicit ModuleListener(DriverHost& host)
        : m_host(host),
          m_state(Setup::of(host.device().config)),
          m_rows(signalRows(m_state.setup())),
          m_readout(host, m_state, m_rows),
          m_overhearing(host.device().config.address),
          m_patience(std::max(shortestPatience, 3 * host.device().config.poll.value_or(0s)))
    {
        host.expectTraffic(m_patience);
    }

    void take(RequestId request, const TakeControl& /*action*/) override { refuse(request); }
    void release(RequestId request, std::size_t /*part*/) override { m_host.finish(request, Outcome::Confirmed); }
    void write(RequestId request, const WriteSignal& /*action*/) override { refuse(request); }
    void run(RequestId request, std::size_t /*command*/) override { refuse(request); }

    /// The other master's next read brings it, or the sweep gives it up.
    bool fetch(std::size_t signal) override
    {
        const SignalRow& row = m_rows[signal];
        return !lasts(row) || !hasValue(row);
    }

    void lost() override
    {
        std::erase_if(m_state.replies, [](const auto& reply) { return !describesModule(reply.first.item); });
        m_heardAt.clear();
        m_since.reset();
    }

    bool overhear(const Message& message) override
    {
        const auto heard = m_overhearing.hear(message, m_state.deviceClass(), m_host.now());
        if (!heard) {
            return false;
        }
        if (heard->kind == Overheard::Kind::Write) { // A master also writes to a module that is not there.
            written(heard->slot, heard->data);
            return false;
        }
        if (!std::exchange(m_since, m_since.value_or(m_host.now()))) {
            showDescription();
            sweep();
        }
        if (heard->kind == Overheard::Kind::Announcement) {
            announced(findClass(heard->data.back()));
        } else {
            replied(heard->slot, heard->data);
        }
        if (heard->kind == Overheard::Kind::ErrorMessage && (toNumber(heard->data) & bitOf(general::overheated)) != 0) {
            reportOverheated(m_host);
        }
        return true;
    }

private:
    static bool lasts(const SignalRow& row)
    {
        return row.info.poll == PollClass::Once || row.info.poll == PollClass::Setting;
    }

    bool lacksScale(const SignalRow& row) const
    {
        const Nominal nominal = m_state.nominal(row);
        return (row.coding == Coding::Volts && nominal.voltage <= 0) ||
               (row.coding == Coding::Amperes && nominal.current <= 0);
    }

    bool hasValue(const SignalRow& row) const
    {
        return row.isFault() ? m_state.fault(row.channel(), row.place).has_value()
                             : m_state.replies.contains(row.slot) && !lacksScale(row);
    }

    void refuse(RequestId request) { m_host.finish(request, Outcome::Refused, tr("The link only listens.")); }

    /// It may be another module than before.
    void announced(const DeviceClass* type)
    {
        if (type != std::exchange(m_state.announced, type)) {
            m_state.replies.clear();
        }
    }

    void replied(Slot slot, const QByteArray& data)
    {
        if (slot.item == item::identity && m_state.replies.contains(slot) &&
            Identity::of(m_state.bytes(slot)).serialNumber != Identity::of(data).serialNumber) {
            m_state.replies.clear();
        }
        const bool news = describesModule(slot.item) && m_state.bytes(slot) != data;
        m_state.store(slot, data);
        m_heardAt[slot] = m_host.now();
        if (news) {
            showDescription();
        }
        // The nominal values may be still to come, if we began to listen in the middle of a round.
        const auto source = m_readout.sources().find(slot);
        if (source == m_readout.sources().end() || !lacksScale(m_rows[source->second.front()])) {
            m_readout.show(slot);
        }
    }

    /// The module may have ignored it, so the value is unknown until it is read again.
    void written(Slot slot, const QByteArray& data)
    {
        if (findFault(slot.item) != nullptr) {
            m_state.unlatch(slot.item, toNumber(data));
            return;
        }
        const bool setsVoltages = slot.item == item::setAllVoltages || slot.item == item::cutOff;
        for (const auto& [source, indexes] : m_readout.sources()) {
            const bool affected = source == slot || (setsVoltages && source.item == item::setVoltage) ||
                                  (slot.item == item::setAllTrips && source.item == item::currentTrip);
            if (affected && lasts(m_rows[indexes.front()]) && !describesModule(source.item) &&
                m_state.replies.erase(source) > 0) {
                for (const std::size_t index : indexes) {
                    m_host.publishBad(index, Quality::NotReadable);
                }
            }
        }
    }

    void showDescription()
    {
        for (const auto& [slot, indexes] : m_readout.sources()) {
            if (lasts(m_rows[indexes.front()]) && hasValue(m_rows[indexes.front()])) {
                m_readout.publish(slot);
            }
        }
        if (m_state.deviceClass() != nullptr) {
            reportDiscovery(m_host, m_state);
        }
    }

    /// What the other master does not read, or has stopped reading, has no value.
    void sweep()
    {
        const MonoTime limit = m_host.now() - m_patience;
        for (const auto& [slot, time] : m_heardAt) {
            const auto source = m_readout.sources().find(slot);
            const bool changes = source == m_readout.sources().end() || !lasts(m_rows[source->second.front()]);
            if (time <= limit && changes && !describesModule(slot.item)) {
                m_state.replies.erase(slot);
            }
        }
        const bool waited = m_since <= limit;
        bool unscaled = false;
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            const SignalRow& row = m_rows[index];
            unscaled = unscaled || (m_state.replies.contains(row.slot) && lacksScale(row));
            if (!m_state.has(row)) {
                m_host.publishBad(index, m_state.deviceClass() != nullptr ? Quality::NotFitted : Quality::NotReadable);
            } else if (row.writeOnly || (waited && !hasValue(row))) {
                m_host.publishBad(index, Quality::NotReadable);
            }
        }
        for (int channel = 0; channel < m_state.setup().channels; ++channel) {
            m_host.reportOutput(static_cast<std::size_t>(channel), m_state.output(channel));
        }
        reportUnscaled(m_host, waited && unscaled);
        m_host.after(sweepPeriod, [this] { sweep(); });
    }

    DriverHost& m_host;
    ModuleState m_state;
    std::vector<SignalRow> m_rows;
    Readout m_readout;
    Overhearing m_overhearing;
    Duration m_patience; ///< How long the other master may take to come round to a value.
    std::optional<MonoTime> m_since;
    std::map<Slot, MonoTime> m_heardAt;
};

} // namespace

std::unique_ptr<Driver> makeListeningDriver(DriverHost& host)
{
    return std::make_unique<ModuleListener>(host);
}

} // namespace devices::iseg
