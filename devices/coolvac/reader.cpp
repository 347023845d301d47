#include "devices/coolvac/reader.h"

#include "devices/coolvac/arrays.h"

namespace devices::coolvac {
namespace {

/// Reading it clears the power-up bit, from which a PLC learns of a power failure.
constexpr int acknowledgingStatus = 513;
constexpr int firstStage = 514;
constexpr int secondStage = 515;
constexpr std::uint32_t indexTooHigh = 3;
constexpr std::size_t logEntryWidth = 5;
/// How long a value that another master has stopped reading is still shown.
constexpr Duration overheardLife = 10s;
/// How long another master is given at first to come to a value.
constexpr Duration overhearingPatience = 3s;

constexpr Duration temperaturePeriod = 500ms;

bool isTemperature(const Source& source)
{
    return source.parameter.number == firstStage || source.parameter.number == secondStage;
}

Duration periodOf(PollClass poll)
{
    return poll == PollClass::Fast ? 2s : poll == PollClass::Slow ? 5s : 120s;
}

bool isArray(const Source& source)
{
    return source.kind == Source::Kind::Text || source.kind == Source::Kind::Log;
}

} // namespace

Reader::Reader(DriverHost& host, const Setup& setup, Channel& channel)
    : m_host(host),
      m_setup(setup),
      m_channel(channel),
      m_rows(signalRows(setup)),
      m_statusOverheardAt(setup.pumps.size()),
      m_coarseDue(setup.pumps.size()),
      m_controlled(setup.pumps.size())
{
    for (std::size_t part = 0; part < setup.pumps.size(); ++part) {
        m_pumps.emplace_back(host, setup, m_rows, part);
    }
    for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
        const auto& [info, source] = m_rows[signal];
        if (source.parameter.number != 0) {
            Item* item = find(info.part.value_or(0), source.parameter);
            item = item != nullptr ? item : &m_items.emplace_back(info.part.value_or(0), source, info.poll);
            item->indexes.push_back(signal);
        }
    }
    forget();
}

Reader::Item* Reader::find(std::size_t part, const Parameter& parameter)
{
    const auto item = std::ranges::find_if(
        m_items, [&](const Item& each) { return each.part == part && each.source.parameter == parameter; });
    return item == m_items.end() ? nullptr : &*item;
}

void Reader::want(std::size_t part, int number, bool onlyIfEverRead)
{
    if (Item* item = find(part, {number}); item != nullptr && (item->everRead || !onlyIfEverRead)) {
        item->due = {};
        item->wanted = !onlyIfEverRead;
    }
}

void Reader::setControlled(std::size_t part, bool controlled)
{
    if (controlled && !m_controlled[part]) {
        want(part, acknowledgingStatus, true);
    }
    m_controlled[part] = controlled;
}

bool Reader::wouldAcknowledge(const Item& item) const
{
    return item.source.parameter.number == acknowledgingStatus && !m_controlled[item.part] &&
           (status(item.part).value_or(status_bit::powerUp) & status_bit::powerUp) != 0;
}

void Reader::takeStatus(const Telegram& input)
{
    const auto part = m_setup.partOf(input.pump);
    if (!part) {
        return;
    }
    const bool first = !status(*part);
    const unsigned before = status(*part).value_or(0);
    m_pumps[*part].takeStatus(input.bits);
    if (stateOf(before) != stateOf(status(*part).value_or(0))) {
        for (Item& item : m_items) {
            if (item.part == *part && (item.poll == PollClass::Fast || item.poll == PollClass::Slow)) {
                item.due = {};
            }
        }
    }
    if (status(*part) && stateOf(input.bits) == PumpState::NotReady &&
        (first || stateOf(before) != PumpState::NotReady)) {
        want(*part, m_pumps[*part].motorParameter(), false);
    }
    if (((before ^ status(*part).value_or(0)) & status_bit::error) != 0) {
        want(*part, m_setup.coolDrive ? 564 : 520, false);
    }
}

/// Each class of values has its share of the turns, so that neither a long read nor a backlog stops the others.
Reader::Item* Reader::choose()
{
    enum Share { Fast, Slow, Rest, Wanted };
    constexpr std::array usual{Fast, Fast, Slow, Fast, Fast, Rest};
    constexpr std::array whileWaitedFor{Fast, Wanted, Slow, Wanted, Fast, Wanted};
    const Share turn =
        (std::ranges::any_of(m_items, &Item::wanted) ? whileWaitedFor : usual).at(m_turn++ % usual.size());
    const auto rank = [turn](const Item& item) {
        const Share share = item.poll == PollClass::Fast ? Fast : item.poll == PollClass::Slow ? Slow : Rest;
        const bool fits = turn == Wanted ? item.wanted : share == turn;
        return std::tuple(!fits, isArray(item.source), item.due, item.poll);
    };
    Item* best = nullptr;
    for (Item& item : m_items) {
        if (item.due <= m_host.now() && (best == nullptr || rank(item) < rank(*best))) {
            best = &item;
        }
    }
    return best;
}

void Reader::readOnce(std::size_t part, const Parameter& parameter, Channel::Done done)
{
    m_extraTurn = [=, this, done = std::move(done)] {
        m_channel.start(m_setup.pumps[part], Channel::Task{parameter}, done);
    };
}

void Reader::startNext()
{
    if (m_extraTurn) {
        std::exchange(m_extraTurn, nullptr)();
        return;
    }
    Item* item = choose();
    if (item != nullptr && wouldAcknowledge(*item)) {
        conclude(*item, status(item->part) ? Quality::NotReadable : Quality::NoAnswer,
                 tr("Reading it would acknowledge the pump's power-up. Take control to read it."));
        visit(item->part);
        return;
    }
    if (item == nullptr) {
        m_lastVisited = (m_lastVisited + 1) % m_pumps.size();
        visit(m_lastVisited);
        return;
    }
    const Parameter parameter =
        isArray(item->source) ? *nextElement(item->source, item->elements) : item->source.parameter;
    m_channel.start(m_setup.pumps[item->part], Channel::Task{parameter}, [this, item](const Answer& answer) {
        if (isArray(item->source)) {
            takeElement(*item, answer);
        } else {
            publish(item->part, item->source.parameter, answer);
        }
        if (!answer && !answer.error().code) {
            visit(item->part); // Its status word may be missing as well.
        }
    });
}

void Reader::visit(std::size_t part, std::function<void()> then)
{
    m_channel.start(m_setup.pumps[part], std::nullopt, [this, part, then = std::move(then)](const Answer& answer) {
        if (!answer) {
            m_pumps[part].takeSilence();
        }
        if (then) {
            then();
        }
    });
}

void Reader::publish(std::size_t part, const Parameter& parameter, const Answer& answer)
{
    Item* item = find(part, parameter);
    if (item == nullptr || isArray(item->source)) {
        return;
    }
    if (!answer) {
        conclude(*item, answer.error().quality());
        return;
    }
    conclude(*item, std::nullopt);
    for (const std::size_t signal : item->indexes) {
        m_host.publish(signal, row(signal).source.decode(*answer));
    }
    if (parameter.number == secondStage) {
        m_pumps[part].takeT2(item->source.decode(*answer));
    }
    if (parameter.number == 522 || parameter.number == 523) { // 527 says whether these set points are in force.
        want(part, 527, true);
    }
    if (m_pumps[part].takeNumber(parameter, *answer)) {
        want(part, m_setup.heads.empty() ? 171 : 579, true);
    }
}

void Reader::takeElement(Item& item, const Answer& answer)
{
    if (answer) {
        item.elements.push_back(*answer);
    } else if (answer.error().code == indexTooHigh && mayEndHere(item.source, item.elements)) {
        if (item.source.kind == Source::Kind::Log && !m_setup.heads.empty()) { // The manual gives 579 fewer elements.
            item.elements.resize(item.elements.size() / logEntryWidth * logEntryWidth);
        }
        item.elements.push_back(0);
    } else {
        conclude(item, answer.error().quality());
        return;
    }
    if (nextElement(item.source, item.elements)) {
        return;
    }
    if (const auto text = textOf(item.source, std::exchange(item.elements, {}))) {
        conclude(item, std::nullopt);
        m_host.publishText(item.indexes.front(), *text);
    }
}

void Reader::conclude(Item& item, std::optional<Quality> failure, const QString& reason)
{
    for (const std::size_t signal : item.indexes) {
        if (row(signal).info.access == Access::ReadOnly) { // The reason would also bar a write.
            m_host.setUnavailable(signal, reason);
        }
    }
    const bool again = item.poll != PollClass::Once || failure == Quality::NoAnswer;
    const Duration period = isTemperature(item.source) ? temperaturePeriod : periodOf(item.poll);
    item.due = again ? m_host.now() + (failure == Quality::NotFitted ? periodOf(PollClass::Setting) : period)
                     : MonoTime::max();
    item.wanted = false;
    item.everRead = true;
    item.elements.clear();
    if (failure) {
        m_pumps[item.part].takeFailure(item.source.parameter, *failure);
        for (const std::size_t signal : item.indexes) {
            m_host.publishBad(signal, *failure);
        }
    }
}

void Reader::overhear(const std::optional<Telegram>& output, const Telegram& input)
{
    const MonoTime now = m_host.now();
    const auto answer = output ? m_listener.answerIn(*output, input, now) : m_listener.answerIn(input, now);
    if (const auto part = m_setup.partOf(input.pump)) {
        m_statusOverheardAt[*part] = now;
        const bool ofArray = output ? output->id == task_id::readElement
                                    : input.id == answer_id::wordElement || input.id == answer_id::doubleWordElement;
        const Parameter parameter{input.number, ofArray ? std::optional(input.index) : std::nullopt};
        if (Item* item = find(*part, parameter); item != nullptr && answer && !isArray(item->source)) {
            item->overheardAt = now;
            publish(*part, parameter, *answer);
        }
        overhearTemperatures(*part, input);
    }
    m_listeningSince = m_listeningSince.value_or(now);
    if (now < *m_listeningSince + overhearingPatience) {
        return;
    }
    for (std::size_t part = 0; part < m_pumps.size(); ++part) {
        if (now > m_statusOverheardAt[part].value_or(MonoTime()) + overheardLife) {
            m_pumps[part].takeSilence(Quality::NotReadable);
        }
    }
    for (Item& item : m_items) {
        const bool coarse = isTemperature(item.source) && status(item.part);
        if (!coarse && (item.overheardAt ? now > *item.overheardAt + overheardLife : item.due <= now)) {
            item.overheardAt.reset();
            conclude(item, Quality::NotReadable, tr("The other master does not read this value."));
        }
    }
}

/// Every input image has the temperatures in whole kelvins, which serve while the other master reads no better ones.
void Reader::overhearTemperatures(std::size_t part, const Telegram& input)
{
    constexpr int offScale = 255;
    if (!status(part) || m_host.now() < m_coarseDue[part]) {
        return;
    }
    m_coarseDue[part] = m_host.now() + temperaturePeriod;
    for (const auto& [number, kelvin] : {std::pair(firstStage, input.t1), std::pair(secondStage, input.t2)}) {
        Item* item = find(part, {number});
        if (item == nullptr || m_host.now() < item->overheardAt.value_or(MonoTime()) + overheardLife) {
            continue;
        }
        if (kelvin == offScale) {
            conclude(*item, Quality::NotReadable);
        } else {
            publish(part, {number}, static_cast<std::uint32_t>(kelvin * item->source.divisor));
        }
    }
}

void Reader::fetch(std::size_t signal)
{
    const std::size_t part = row(signal).info.part.value_or(0);
    Item* item = find(part, row(signal).source.parameter);
    if (item == nullptr) {
        m_pumps[part].republish();
    } else {
        item->wanted = true;
        item->due = std::min(item->due, m_host.now());
    }
}

void Reader::interrupt()
{
    for (PumpWatch& pump : m_pumps) {
        pump.takeSilence();
    }
    for (const Item& item : m_items) {
        if (item.poll == PollClass::Fast) {
            m_host.publishBad(item.indexes.front(), Quality::NoAnswer);
        }
    }
}

void Reader::forget()
{
    for (Item& item : m_items) {
        const bool onDemand = item.source.kind == Source::Kind::Log && !item.everRead;
        item.due = onDemand ? MonoTime::max() : MonoTime();
        item.wanted = false;
        item.elements.clear();
        item.overheardAt.reset();
    }
    std::ranges::for_each(m_pumps, &PumpWatch::forget);
    std::ranges::fill(m_statusOverheardAt, std::nullopt);
    m_controlled.assign(m_controlled.size(), false);
    m_extraTurn = nullptr;
    m_listener = {};
    m_listeningSince.reset();
}

} // namespace devices::coolvac
