#include "devices/thyrop/register_reader.h"

#include <QCoreApplication>

#include <algorithm>
#include <numeric>

namespace devices::thyrop {
namespace {

constexpr Duration fallbackAfter = 1s;
constexpr Duration fastPeriod = 200ms;
/// As long on the wire as the longest write, so smaller blocks would gain nothing.
constexpr int smallestBlock = 4;
constexpr int largestBlock = 120;
constexpr Span actualValues{16, 80};

QString dateText(double number)
{
    return QString::number(number, 'f', 0).rightJustified(8, u'0').insert(4, u'-').insert(7, u'-');
}

} // namespace

RegisterReader::RegisterReader(DriverHost& host, const std::vector<SignalRow>& rows, Hooks hooks)
    : m_host(host), m_rows(rows), m_hooks(std::move(hooks)), m_byAddress(rows.size())
{
    const auto addressOf = [&rows](std::size_t row) { return rows[row].field.address; };
    std::iota(m_byAddress.begin(), m_byAddress.end(), 0);
    std::ranges::stable_sort(m_byAddress, {}, addressOf);

    for (const SignalRow& row : rows) {
        if (row.field.condition) {
            m_selectors.emplace(row.field.condition->selector, 0);
        }
    }
    if (host.device().config.overheard) {
        return;
    }
    for (auto& [address, poll] : m_selectors) {
        const auto then = [this, address, id = &poll](const modbus::Reply& reply) {
            if (reply || reply.error().exception) {
                m_awaited.erase(address);
                m_host.setEnabled(*id, false);
            } else {
                m_host.expedite(*id);
            }
        };
        poll = host.addPoll({PollClass::Fast, {}, pollJob({address}, then, poll)});
        host.expedite(poll);
        m_awaited.insert(address);
    }

    // The status alone is the shortest frame, so a silent controller costs its neighbours the least.
    const auto status = std::ranges::equal_range(m_byAddress, registers::status, {}, addressOf);
    host.addRule(DeadlineRule{QCoreApplication::translate("ThyroP", "A request before the error set point applies"),
                              traffic::any, fallbackAfter, addBlock({status.begin(), status.end()}).poll, "keepalive"});

    // No other request has this function, so its reply is like no other.
    const Job probe = modbus::jobFor(modbus::serverIdRequest(host.device().config.address), {}, traffic::any);
    host.setProbe(yielding(probe, [](bool /*answered*/) {}, true));
}

void RegisterReader::plan()
{
    if (m_host.device().config.overheard) {
        return;
    }
    int most = largestBlock;
    while (most > smallestBlock && !m_host.fits(modbus::sizesOf(modbus::readRequest(0, 0, most)))) {
        --most;
    }
    std::vector<std::size_t> run;
    for (const std::size_t index : m_byAddress) {
        const SignalRow& row = m_rows[index];
        if (row.field.address == registers::status) {
            continue;
        }
        if (!run.empty()) {
            const SignalRow& first = m_rows[run.front()];
            if (row.field.address > m_rows[run.back()].field.span().end() || row.info.poll != first.info.poll ||
                row.field.span().end() - first.field.address > most) {
                addBlock(std::exchange(run, {}));
            }
        }
        run.push_back(index);
    }
    addBlock(run);
}

Job RegisterReader::readJob(Span span, modbus::ReplyHandler then)
{
    const auto done = [this, span, then = std::move(then)](const modbus::Reply& reply) {
        if (reply && !m_paused) {
            store(span, *reply);
        }
        then(reply);
    };
    return modbus::jobFor(modbus::readRequest(m_host.device().config.address, span.first, span.count), done,
                          traffic::any);
}

Job RegisterReader::yielding(Job job, std::function<void(bool)> displaced, bool isProbe) const
{
    job.prepare = [this, isProbe, usual = job.prepare, displaced = std::move(displaced)] {
        std::optional<Exchange> first = m_hooks.firstFrame(isProbe);
        if (!first) {
            return usual();
        }
        first->done = [displaced, done = first->done](const Message* reply) {
            done(reply);
            displaced(reply != nullptr);
        };
        return *first;
    };
    return job;
}

Job RegisterReader::pollJob(Span span, modbus::ReplyHandler then, const JobId& poll)
{
    return yielding(readJob(span, std::move(then)), [this, id = &poll](bool answered) {
        if (answered) {
            m_host.expedite(*id);
        }
    });
}

RegisterReader::Block& RegisterReader::addBlock(std::vector<std::size_t> rows, Block* parent)
{
    const SignalRow& first = m_rows[rows.front()];
    const Span span{first.field.address, m_rows[rows.back()].field.span().end() - first.field.address};
    Block& block = m_blocks.emplace_back(Block{.span = span, .rows = std::move(rows), .parent = parent});
    const auto then = [this, &block](const modbus::Reply& reply) { polled(block, reply); };
    block.poll = m_host.addPoll({first.info.poll, block.rows, pollJob(span, then, block.poll),
                                 first.info.poll == PollClass::Fast ? std::optional(fastPeriod) : std::nullopt});
    return block;
}

void RegisterReader::polled(Block& block, const modbus::Reply& reply)
{
    if (m_paused) {
        return;
    }
    // A controller that refused even its status has had every block split, and for no fault of theirs.
    if (block.span.contains({registers::status}) && (reply || reply.error().exception) &&
        std::exchange(m_statusRefused, !reply) && reply) {
        startOver();
    }
    if (reply) {
        // The phases that a controller lacks take no time on the line.
        const auto isAbsent = [this](std::size_t row) {
            return m_rows[row].field.condition &&
                   decode(m_rows[row].field, m_image) == std::unexpected(Quality::NotFitted);
        };
        if (std::ranges::all_of(block.rows, isAbsent)) {
            m_host.setEnabled(block.poll, false);
        }
        return;
    }
    const std::optional<int> exception = reply.error().exception;
    if ((exception == QModbusPdu::IllegalDataAddress || exception == QModbusPdu::IllegalDataValue) &&
        m_rows[block.rows.back()].field.address > block.span.first) {
        split(block);
    } else if (exception) {
        withdraw(block.span, Quality::Refused);
    }
}

void RegisterReader::split(Block& block)
{
    block.isSplit = true;
    if (block.halves.empty()) {
        const auto addressOf = [this](std::size_t row) { return m_rows[row].field.address; };
        const auto middle =
            std::ranges::upper_bound(block.rows, (block.span.first + addressOf(block.rows.back())) / 2, {}, addressOf);
        block.halves = {&addBlock({block.rows.begin(), middle}, &block), &addBlock({middle, block.rows.end()}, &block)};
    }
    for (const Block* half : block.halves) {
        wake(*half);
    }
    m_host.setEnabled(block.poll, false);
}

void RegisterReader::wake(const Block& block)
{
    if (!m_paused && !block.isSplit && (block.parent == nullptr || block.parent->isSplit)) {
        m_host.setEnabled(block.poll, true);
        m_host.expedite(block.poll);
    }
}

void RegisterReader::refresh(Span span)
{
    for (const Block& block : m_blocks) {
        if (block.span.overlaps(span)) {
            wake(block);
        }
    }
}

void RegisterReader::store(Span span, const modbus::Registers& words)
{
    for (int address = span.first; address < span.end(); ++address) {
        const std::uint16_t word = words[static_cast<std::size_t>(address - span.first)];
        const auto before = wordIn(m_image, address);
        m_image[address] = word;
        if (before != word && m_selectors.contains(address)) {
            for (const SignalRow& row : m_rows) {
                if (row.field.condition && row.field.condition->selector == address &&
                    m_image.contains(row.field.address)) {
                    refresh(row.field.span());
                }
            }
        }
    }
    const auto addressOf = [this](std::size_t row) { return m_rows[row].field.address; };
    for (auto row = std::ranges::lower_bound(m_byAddress, span.first, {}, addressOf);
         row != m_byAddress.end() && addressOf(*row) < span.end(); ++row) {
        if (span.contains(m_rows[*row].field.span())) {
            publish(*row);
        }
    }
    if (!m_saved.empty()) {
        m_host.setReminder(
            "unsaved",
            hasUnsaved()
                ? QCoreApplication::translate(
                      "ThyroP", "Changed parameters are not saved. The controller forgets them when it restarts.")
                : QString());
    }
    m_hooks.changed(span);
}

/// Set points and parameters stay in the image, where a write that is under way may still need them.
void RegisterReader::withdraw(Span span, Quality quality)
{
    m_image.erase(m_image.lower_bound(std::clamp(span.first, actualValues.first, actualValues.end())),
                  m_image.lower_bound(std::clamp(span.end(), actualValues.first, actualValues.end())));
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        if (m_rows[row].field.span().overlaps(span)) {
            m_host.publishBad(row, quality);
        }
    }
    if (span.overlaps(actualValues)) {
        m_hooks.changed(actualValues.contains(span) ? span : actualValues);
    }
}

bool RegisterReader::hasUnsaved() const
{
    return std::ranges::any_of(m_saved,
                               [this](const auto& saved) { return wordIn(m_image, saved.first) != saved.second; });
}

void RegisterReader::publish(std::size_t row)
{
    const Field& field = m_rows[row].field;
    // Cut off from its controller, the card can only repeat what it last knew.
    const bool isStale = (wordIn(m_image, registers::status).value_or(0) & cardFaultBit) != 0 &&
                         m_rows[row].info.access != Access::Setpoint &&
                         (field.address != registers::status || field.encoding == Encoding::NoBit);
    const auto value = isStale ? std::unexpected(Quality::Invalid) : decode(field, m_image);
    if (!value) {
        m_host.publishBad(row, value.error());
    } else if (field.encoding == Encoding::Date) {
        m_host.publishText(row, dateText(*value));
    } else if (field.encoding == Encoding::Unsaved) {
        m_host.publish(row, hasUnsaved() ? 1 : 0);
    } else {
        m_host.publish(row, *value);
    }
}

void RegisterReader::pause()
{
    m_paused = true;
    withdraw({0, registers::acknowledge}, Quality::NoAnswer);
    for (const Block& block : m_blocks) {
        m_host.setEnabled(block.poll, false);
    }
    for (const auto& [address, poll] : m_selectors) {
        m_host.setEnabled(poll, false);
    }
}

void RegisterReader::resume()
{
    m_paused = false;
    startOver();
}

/// Another controller may answer next, so nothing learnt of this one is kept.
void RegisterReader::lost()
{
    m_image.clear();
    m_statusRefused = false;
    startOver();
}

void RegisterReader::startOver()
{
    if (m_host.device().config.overheard) {
        return;
    }
    for (Block& block : m_blocks) {
        block.isSplit = false;
        m_host.setEnabled(block.poll, block.parent == nullptr);
    }
    for (const auto& [address, poll] : m_selectors) {
        m_awaited.insert(address);
        m_host.setEnabled(poll, true);
        m_host.expedite(poll);
    }
}

void RegisterReader::changing(Span span)
{
    m_saved.insert(m_image.lower_bound(span.first), m_image.lower_bound(span.end()));
}

void RegisterReader::saved()
{
    m_saved.clear();
    m_host.setReminder("unsaved", {});
    refresh({registers::status});
}

} // namespace devices::thyrop
