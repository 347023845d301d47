#include "devices/links/scan/search.h"

#include <algorithm>

namespace devices::links {
namespace {

constexpr Duration openingPatience = 6s;
/// As long as finding a device at its factory settings within 5 s allows, with seven bit rates.
constexpr Duration surveyTime = 550ms;
/// For the rest of a damaged reply, and for an adapter's glitch as it changes its speed.
constexpr Duration settlingTime = 50ms;
/// The shortest request of any master is longer than what a line picks up as a driver switches on.
constexpr qsizetype noiseOfAMaster = 5;
constexpr qsizetype longestIdentity = 40;
constexpr int neighboursCalled = 3;

} // namespace

Search::Search(const ScanOrder& order, ScanHost& host, ScanLine& line, RollCall& rollCall, SearchPlan plan)
    : m_order(order), m_host(host), m_line(line), m_rollCall(rollCall), m_plan(std::move(plan))
{
    for (const std::vector<int>& round : m_plan.rounds) {
        m_callsPlanned += round.size() * m_plan.settings.size();
    }
}

ScanEnd Search::run()
{
    if (m_plan.isCan && m_plan.settings.size() > 1) {
        survey();
    }
    for (auto round = m_plan.rounds.begin(); round != m_plan.rounds.end() && !over(); ++round) {
        for (std::size_t setting = 0; setting < m_plan.settings.size() && !over(); ++setting) {
            if (m_reported.empty() || setting == m_setting) {
                visit(setting, *round);
            }
        }
    }
    if (m_otherMaster) {
        return eavesdrop();
    }
    const QString lastTrouble = m_line.trouble;
    if (!lastTrouble.isEmpty() && !over()) {
        tune(0, true); // Tells an adapter that has gone from a bus with errors.
    }
    if (!m_failure.isEmpty()) {
        return {ScanEnd::Kind::PortFailed, m_failure};
    }
    if (m_host.cancelled()) {
        return {ScanEnd::Kind::Cancelled};
    }
    const QString trouble = tr("%1 Check that the devices are powered, the cable, and the 120 Ω resistor at each end "
                               "of the bus.")
                                .arg(lastTrouble);
    return {ScanEnd::Kind::Finished, m_untroubled ? m_plan.remark : (trouble + u' ' + m_plan.remark).trimmed()};
}

bool Search::over() const
{
    return m_otherMaster || !m_failure.isEmpty() || m_host.cancelled() || (m_order.firstOnly && m_foundModel);
}

bool Search::tune(std::size_t setting, bool silent)
{
    m_setting = setting;
    m_link = m_order.link;
    m_link.options.values.insert(m_plan.settings[setting].values.begin(), m_plan.settings[setting].values.end());
    m_link.options.fillFrom(m_link.kind->options());
    m_hasSent = false;
    m_foreign.clear();
    m_respondents.clear();
    m_line.open(m_link, silent);
    waitFor(openingPatience, [this] { return m_line.isOpen || m_host.cancelled(); });
    // An adapter need not have every speed. If it is gone, the first setting fails too in the next round.
    if (!m_line.isOpen && !m_host.cancelled() && (setting == 0 || !tune(0, true))) {
        m_failure = m_line.failure.isEmpty() ? tr("%1 does not open.").arg(m_link.port) : m_line.failure;
    }
    return m_line.isOpen && m_setting == setting;
}

/// A frame that is heard at all shows the bus's bit rate, and then no other is tried. The first setting needs no
/// survey: listen() comes next, and does no harm at the bus's own rate.
void Search::survey()
{
    for (std::size_t setting = 1; setting < m_plan.settings.size() && !over(); ++setting) {
        if (!tune(setting, true)) {
            continue;
        }
        show(tr("Listening at %1").arg(settingText()));
        waitFor(surveyTime, [this] { return !m_line.frames.empty() || m_host.cancelled(); });
        if (!m_line.frames.empty()) {
            m_callsPlanned /= m_plan.settings.size();
            m_plan.settings = {Options(m_plan.settings[setting])};
            m_setting = 0;
            sortFrames();
            m_otherMaster = !m_foreign.empty();
            return;
        }
    }
}

void Search::visit(std::size_t setting, const std::vector<int>& addresses)
{
    const std::size_t callsBefore = m_callsMade;
    if (!m_listened || setting != m_setting || !m_line.isOpen) {
        if (tune(setting)) {
            listen();
        }
        if (usable() && !over() && !m_rollCall.join(*this)) {
            m_otherMaster = m_otherMaster || usable();
        }
    }
    if (m_setting == setting) {
        callAll({addresses.begin(), addresses.end()});
    }
    m_callsMade = callsBefore + addresses.size();
    m_untroubled = m_untroubled || m_line.trouble.isEmpty() || !m_reported.empty();
    if (m_failure.isEmpty()) {
        m_failure = m_line.failure;
    }
}

void Search::listen()
{
    if (std::exchange(m_listened, true) && !m_plan.isCan) {
        waitFor(settlingTime);
        return;
    }
    show(tr("Listening at %1").arg(settingText()));
    // A few bytes may be the adapter's own. They are a faster master's if they come again.
    if (hearsSomething(m_plan.quiet)) {
        m_otherMaster = !m_foreign.empty() || m_line.noise >= noiseOfAMaster || hearsSomething(m_plan.quiet);
    }
}

bool Search::hearsSomething(Duration window)
{
    m_line.abandonFrame();
    m_line.noise = 0;
    m_foreign.clear();
    const auto heard = [this] {
        sortFrames();
        return !m_foreign.empty() || m_line.noise > 0 || m_line.midFrame();
    };
    waitFor(window, [&] { return heard() || m_host.cancelled(); });
    if (!heard()) {
        return false;
    }
    waitFor(settlingTime + m_line.timeOf(longestIdentity));
    m_line.abandonFrame();
    return heard();
}

/// What we cannot explain may be a damaged or colliding reply. Only if the line goes on without us is it a master.
bool Search::maySend()
{
    sortFrames();
    m_line.abandonFrame();
    if (usable() && (!m_foreign.empty() || m_line.noise >= noiseOfAMaster)) {
        waitFor(settlingTime + m_line.timeOf(longestIdentity));
        sortFrames();
        m_otherMaster = hearsSomething(m_plan.quiet);
        return usable() && !m_host.cancelled();
    }
    return usable();
}

void Search::sortFrames()
{
    for (Message& frame : std::exchange(m_line.frames, {})) {
        if (const auto address = m_hasSent ? m_rollCall.respondent(frame) : std::nullopt) {
            m_respondents.emplace_back(*address, std::move(frame));
        } else if (!m_rollCall.isInnocent(frame)) {
            m_foreign.push_back(std::move(frame));
        }
    }
}

void Search::callAll(std::deque<int> addresses)
{
    while (!addresses.empty() && usable() && !over()) {
        const int address = addresses.front();
        addresses.pop_front();
        ++m_callsMade;
        show(tr("Trying address %1 at %2").arg(QString::number(address), settingText()));
        if (!m_identified.contains(address)) {
            call(address);
        }
        identifyRespondents(addresses);
        // Also after a cancellation: a call may have begun something that identify() ends.
        while (m_hasSent && (addresses.empty() || over()) && usable() &&
               waitFor(m_link.options.get<Duration>("timeout"), [this] {
                   sortFrames();
                   return !m_respondents.empty();
               })) {
            identifyRespondents(addresses);
        }
    }
}

void Search::call(int address)
{
    for (const Message& message : m_rollCall.calls(address)) {
        if (!maySend()) {
            return;
        }
        tell(message);
        const auto answered = [this] { return !m_line.frames.empty(); };
        const Duration pace = m_unanswered < 2 ? m_plan.answeredPace.value_or(m_plan.pace) : m_plan.pace;
        if (!waitFor(m_line.timeOf(message.data.size()) + pace, answered) && m_line.midFrame()) {
            waitFor(m_line.timeOf(longestIdentity) + settlingTime, answered);
        }
        m_unanswered = answered() ? 0 : m_unanswered + 1;
        waitFor(answered() ? m_line.timeOf(0) : Duration());
    }
    sortFrames();
}

void Search::identifyRespondents(std::deque<int>& addresses)
{
    while (!m_respondents.empty()) {
        const auto [address, answer] = m_respondents.front();
        m_respondents.pop_front();
        if (!m_identified.insert(address).second) {
            continue;
        }
        m_line.noise = m_line.noise < noiseOfAMaster ? 0 : m_line.noise;
        m_identifying = true;
        const Finding finding = m_rollCall.identify(*this, address, answer);
        m_identifying = false;
        if (m_otherMaster || m_reported.contains(finding.address)) {
            continue;
        }
        if (m_reported.empty()) { // What is left is for this setting alone.
            m_callsPlanned = m_callsMade +
                             (m_callsPlanned - std::min(m_callsMade, m_callsPlanned)) / m_plan.settings.size() +
                             addresses.size();
        }
        report(finding);
        // Devices are often numbered in a row, also beyond the addresses that the plan lists.
        const auto attachment =
            finding.model != nullptr ? attachmentOf(*finding.model, m_link.kind->key()) : std::nullopt;
        for (int next = address + neighboursCalled; attachment && !m_order.address && next > address; --next) {
            if (attachment->addresses.contains(next)) {
                addresses.push_front(next);
            }
        }
    }
}

std::optional<Message> Search::ask(const Message& request, const Accepts& accepts, std::optional<Duration> patience)
{
    const auto givesUp = [this] { return !m_identifying && m_host.cancelled(); };
    if (givesUp() || !maySend()) {
        return std::nullopt;
    }
    tell(request);
    const auto reply = [&] { return std::ranges::find_if(m_line.frames, accepts); };
    const Duration usual = m_link.options.get<Duration>("timeout") + m_line.timeOf(longestIdentity);
    waitFor(m_line.timeOf(request.data.size()) + patience.value_or(usual),
            [&] { return reply() != m_line.frames.end() || givesUp(); });
    if (reply() == m_line.frames.end()) {
        return std::nullopt;
    }
    const Message answer = *reply();
    m_line.frames.erase(reply());
    m_line.noise = m_line.noise < noiseOfAMaster ? 0 : m_line.noise;
    waitFor(m_line.timeOf(0));
    return answer;
}

void Search::tell(const Message& message)
{
    if (m_line.isOpen) {
        m_hasSent = true;
        m_line.send(message);
    }
}

/// Finds the other master's speed, and its devices, without sending.
ScanEnd Search::eavesdrop()
{
    const std::size_t first = m_setting;
    const std::size_t settings = m_plan.isCan ? 1 : m_plan.settings.size();
    for (std::size_t step = 0; step < settings && !m_host.cancelled(); ++step) {
        if (step > 0 && !tune((first + step) % settings, true)) {
            continue;
        }
        show(tr("Listening to other traffic at %1").arg(settingText()));
        waitFor(std::max<Duration>(m_plan.quiet, 1s), [this] { return m_host.cancelled(); });
        m_foreign.insert(m_foreign.end(), m_line.frames.begin(), m_line.frames.end());
        if (m_foreign.empty()) {
            continue;
        }
        const std::vector<Finding> findings =
            m_reported.empty() ? m_rollCall.overheard(m_foreign) : std::vector<Finding>();
        // An adapter that cannot be silent has to acknowledge, which is safe at a bit rate that frames were heard at.
        const bool acknowledges = m_plan.isCan && !findings.empty() && !tune(first, true) && !m_host.cancelled();
        m_setting = (first + step) % m_plan.settings.size();
        for (Finding finding : findings) {
            finding.linkOptions.values.emplace("listen_only", true);
            if (acknowledges) {
                finding.linkOptions.values.emplace("acknowledge", true);
            }
            report(std::move(finding));
        }
        const QString text = findings.empty()
                                 ? tr("Another master is active on %1 at %2, so the scan keeps quiet. Take that "
                                      "master off the line and scan again, or follow it with listen_only = true.")
                                 : tr("Another master is active on %1 at %2, so the scan keeps quiet. The devices "
                                      "were overheard, and can be watched with listen_only = true.");
        return {ScanEnd::Kind::OtherMaster, text.arg(m_link.port, settingText())};
    }
    return {ScanEnd::Kind::OtherMaster,
            tr("There is traffic on %1 that the scan did not cause and cannot read, so it keeps quiet. Look for "
               "another master, for swapped data wires, and for missing bias or terminating resistors.")
                .arg(m_link.port)};
}

bool Search::waitFor(Duration time, const std::function<bool()>& done)
{
    const MonoTime end = m_host.now() + time;
    while (!done || !done()) {
        if (m_host.now() >= end || !m_line.failure.isEmpty()) {
            return false;
        }
        m_host.idle(end);
    }
    return true;
}

void Search::report(Finding finding)
{
    const Options& setting = m_plan.settings[m_setting];
    finding.linkOptions.values.insert(setting.values.begin(), setting.values.end());
    m_reported.insert(finding.address);
    m_foundModel = m_foundModel || finding.model != nullptr;
    m_host.found(finding);
}

void Search::show(const QString& step)
{
    const double share = static_cast<double>(m_callsMade) / static_cast<double>(m_callsPlanned + 1);
    m_share = std::clamp(share, m_share, 1.0);
    m_host.progress(m_share, step);
}

QString Search::settingText() const
{
    const Options& setting = m_plan.settings[m_setting];
    const auto speed = setting.find<std::int64_t>(m_plan.isCan ? "bitrate" : "baud");
    if (!speed) {
        return tr("the port's own speed");
    }
    const QString parity = setting.find<QString>("parity").value_or(QString());
    const QString text = parity == u"even"  ? tr("%1 bit/s, even parity")
                         : parity == u"odd" ? tr("%1 bit/s, odd parity")
                                            : tr("%1 bit/s");
    return text.arg(*speed);
}

} // namespace devices::links
