#pragma once

#include "devices/coolvac/channel.h"
#include "devices/coolvac/pump_watch.h"

namespace devices::coolvac {

/// Keeps the signals of a module up to date: it chooses what the channel reads next, and publishes what comes back.
/// Temperatures keep their share of the turns whatever else is asked for.
class Reader {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    Reader(DriverHost& host, const Setup& setup, Channel& channel);

    const SignalRow& row(std::size_t signal) const { return m_rows[signal]; }
    std::optional<unsigned> status(std::size_t part) const { return m_pumps[part].status(); }
    std::optional<bool> running(std::size_t part) const { return m_pumps[part].running(); }
    /// Whether the pump's power-up bit may be acknowledged.
    void setControlled(std::size_t part, bool controlled);

    void takeStatus(const Telegram& input);
    /// Starts a turn on the idle channel.
    void startNext();
    /// A turn that brings a pump's status word.
    void visit(std::size_t part, std::function<void()> then = {});
    /// Publishes a parameter, whoever has asked for it.
    void publish(std::size_t part, const Parameter& parameter, const Answer& answer);
    /// Takes what another master's exchange shows, and lets go of what it has stopped showing.
    void overhear(const std::optional<Telegram>& output, const Telegram& input);
    /// Sees to it that the signal is published soon.
    void fetch(std::size_t signal);
    /// Reads any parameter in the next free turn, and publishes nothing. One at a time.
    void readOnce(std::size_t part, const Parameter& parameter, Channel::Done done);
    /// Exchanges have stopped coming through.
    void interrupt();
    void forget();

private:
    /// A parameter of a pump, and the signals that it yields.
    struct Item {
        std::size_t part = 0;
        Source source;
        PollClass poll = PollClass::Slow;
        std::vector<std::size_t> indexes;
        MonoTime due;
        bool wanted = false; ///< Someone waits for it.
        bool everRead = false;
        std::vector<std::uint32_t> elements; ///< Of a text or a log, so far.
        std::optional<MonoTime> overheardAt;
    };

    Item* choose();
    bool wouldAcknowledge(const Item& item) const;
    Item* find(std::size_t part, const Parameter& parameter);
    void want(std::size_t part, int number, bool onlyIfEverRead);
    void takeElement(Item& item, const Answer& answer);
    void conclude(Item& item, std::optional<Quality> failure, const QString& reason = {});
    void overhearTemperatures(std::size_t part, const Telegram& input);

    DriverHost& m_host;
    const Setup& m_setup;
    Channel& m_channel;
    std::vector<SignalRow> m_rows;
    std::vector<PumpWatch> m_pumps;
    std::vector<Item> m_items;
    std::function<void()> m_extraTurn;
    unsigned m_turn = 0;
    std::size_t m_lastVisited = 0;
    ChannelListener m_listener;
    std::optional<MonoTime> m_listeningSince;
    std::vector<std::optional<MonoTime>> m_statusOverheardAt;
    std::vector<MonoTime> m_coarseDue;
    std::vector<bool> m_controlled;
};

} // namespace devices::coolvac
