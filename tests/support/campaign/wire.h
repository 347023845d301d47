#pragma once

#include "tests/support/campaign/judge.h"

#include <deque>

namespace tests::campaign {

/// What lies between a link's transport and its device: a port in memory, and a line that spoils frames by chance.
/// It knows which request each reply belongs to, and so tells the judge whether it is fresh.
class Wire {
public:
    /// One frame in so many is spoiled; 0 means none.
    struct Weather {
        std::size_t requests = 0;
        std::size_t replies = 0;
    };

    struct Setup {
        const devices::StationLayout& layout;
        std::size_t link;
        Witness& witness;
        Judge& judge;
        Dice& dice;
        Tally& tally;
    };

    static std::unique_ptr<Wire> make(const Setup& setup);
    explicit Wire(const Setup& setup) : m_setup(setup) {}
    virtual ~Wire() = default;

    /// The link's real transport, on this wire's port.
    virtual std::unique_ptr<devices::Transport> makeTransport() = 0;

    void setWeather(Weather weather) { m_weather = weather; }
    /// Without power, the device hears and says nothing.
    void setPowered(bool powered) { m_powered = powered; }
    void setPlugged(bool plugged);

    /// Hands the host the next frame, if it has arrived.
    void deliver();
    /// Hands the device what the host has written. That is done after the link's step, so that the judge has been told
    /// of everything that ended before the frame was made.
    void carry();
    /// Runs the device up to now.
    virtual void advance() = 0;
    MonoTime nextEvent() const;

protected:
    enum class Kind { Answer, Unasked, Spoiled };
    enum class Mishap { None, Lost, Late, Foreign, Corrupt, Truncated, Noise, Batches };

    /// The port's side. False if it cannot be opened.
    bool open();
    void close();
    void write(Frame frame) { m_written.push_back(std::move(frame)); }

    /// Draws one of the first `kinds` mishaps for a reply, or none. A late one moves `time`.
    Mishap mishap(std::size_t kinds, MonoTime& time);
    /// Nothing overtakes on a wire.
    void schedule(Frame frame, MonoTime start, Kind kind, const char* what);
    /// The reply to the last request can no longer be whole.
    void spoilReply() { m_spoiledRequest = m_request; }
    bool powered() const { return m_powered; }

    virtual Duration timeOnWire(const Frame& frame) const = 0;
    virtual Duration timeout() const = 0;
    virtual void hand(const Frame& frame) = 0;
    virtual void breakPort() = 0;
    /// The frame is on the wire, whether or not the device hears it.
    virtual void echo(const Frame& /*frame*/) {}
    virtual void hear(const Frame& frame) = 0;
    virtual MonoTime nextOwnEvent() const { return MonoTime::max(); }

    Setup m_setup;

private:
    struct Arrival {
        MonoTime time;
        Frame frame;
        Kind kind = Kind::Answer;
        std::uint64_t request = 0;
        const char* what = nullptr;
    };

    bool strikes(std::size_t oneIn) { return oneIn != 0 && m_setup.dice.oneIn(oneIn); }

    Weather m_weather;
    bool m_powered = true;
    bool m_plugged = true;
    bool m_open = false;
    std::vector<Frame> m_written;
    std::deque<Arrival> m_arrivals;
    Frame m_lastRequest;
    std::uint64_t m_request = 0;
    std::uint64_t m_spoiledRequest = 0;
};

std::unique_ptr<Wire> makeSerialWire(const Wire::Setup& setup);
std::unique_ptr<Wire> makeCanWire(const Wire::Setup& setup);

} // namespace tests::campaign
