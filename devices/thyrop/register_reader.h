#pragma once

#include "devices/links/modbus/pdu.h"
#include "devices/thyrop/signals.h"

#include <list>
#include <set>

namespace devices::thyrop {

namespace modbus = links::modbus;

namespace traffic {
constexpr Traffic any = 1; ///< Every frame has it, since every frame keeps the set point in force.
constexpr Traffic parameter = 2;
constexpr Traffic save = 4;
} // namespace traffic

/// Polls the registers in blocks as large as the link's deadlines allow, keeps their image, and publishes their
/// signals. A block that the controller refuses is halved until only the refused value is left out.
class RegisterReader {
public:
    struct Hooks {
        /// A frame that must go out in place of any other, if there is one. In place of the probe it must not bring
        /// a value to show, for the link takes a late reply for a probe's.
        std::function<std::optional<Exchange>(bool asProbe)> firstFrame;
        /// These registers have been read, or are no longer known.
        std::function<void(Span)> changed;
    };

    RegisterReader(DriverHost& host, const std::vector<SignalRow>& rows, Hooks hooks);
    void plan();

    const Image& image() const { return m_image; }
    /// Whether a register that decides the meaning of others has yet to be asked for.
    bool awaitsSelectors() const { return !m_paused && !m_awaited.empty(); }
    /// What it reads is published before `then` is called.
    Job readJob(Span span, modbus::ReplyHandler then);
    /// The job, but giving its turn to the first frame while there is one. It is then told whether that was answered.
    Job yielding(Job job, std::function<void(bool)> displaced, bool isProbe = false) const;
    /// Has the blocks that overlap the span read soon.
    void refresh(Span span);
    void forget(int address) { m_image.erase(address); }
    /// Publishes what these registers hold.
    void store(Span span, const modbus::Registers& words);
    /// Their signals have no value any more.
    void withdraw(Span span, Quality quality);
    void publish(std::size_t row);
    /// Stops every poll, the one that keeps the set point in force included.
    void pause();
    void resume();
    void lost();

    /// A parameter is about to change; until saved() it counts as unsaved while it differs from now.
    void changing(Span span);
    void saved();

private:
    struct Block {
        Span span;
        std::vector<std::size_t> rows; ///< By address.
        JobId poll = 0;
        Block* parent = nullptr;
        bool isSplit = false;
        std::vector<Block*> halves;
    };

    Job pollJob(Span span, modbus::ReplyHandler then, const JobId& poll);
    Block& addBlock(std::vector<std::size_t> rows, Block* parent = nullptr);
    void polled(Block& block, const modbus::Reply& reply);
    void split(Block& block);
    void wake(const Block& block);
    void startOver();
    bool hasUnsaved() const;

    DriverHost& m_host;
    const std::vector<SignalRow>& m_rows;
    Hooks m_hooks;
    std::vector<std::size_t> m_byAddress;
    std::list<Block> m_blocks;
    std::map<int, JobId> m_selectors; ///< Polls that run once, ahead of the values whose meaning they decide.
    std::set<int> m_awaited;          ///< Among those.
    Image m_image;
    Image m_saved;
    bool m_paused = false;
    bool m_statusRefused = false;
};

} // namespace devices::thyrop
