#include "devices/coolvac/simulator/pump_model.h"

#include <QDateTime>

#include <bit>
#include <cmath>

namespace devices::coolvac {
namespace {

using Step = PumpModel::Step;

constexpr Step readyStep{8, 90, 0, 65, 11, 2e-8};
constexpr Step warmStep{0, 0, 0, 295, 295, 0};
constexpr Step initialStep{99, 0, 0, 295, 295, 1};

constexpr std::array<Step, 8> coolDownSteps{{
    {1, 60, 1},
    {2, 60, 2},
    {3, 60, 2},
    {4, 30, 1},
    {5, 30, 8, 0, 0, 0.08},
    {6, 30, 1},
    {61, 60, 1},
    {7, 60, 70, 95, 14.5, 1e-7},
}};
constexpr std::array<Step, 17> warmUpSteps{{
    {9, 100, 1},
    {10, 100, 1},
    {11, 100, 1},
    {12, 100, 1},
    {13, 100, 1},
    {14, 110, 4, 80, 30, 1e-2},
    {15, 110, 6, 110, 105, 20},
    {16, 140, 4, 170, 170, 300},
    {17, 160, 4, 230, 230, 5},
    {18, 180, 1},
    {181, 190, 10, 313, 313, 0.5},
    {182, 190, 5, 0, 0, 0.05},
    {183, 191, 1, 0, 0, 0.055},
    {184, 191, 1},
    {185, 191, 1},
    {19, 200, 5, 303, 303, 0.03},
    {20, 210, 1},
}};
constexpr std::array<Step, 6> fastSteps{{
    {15, 640, 5, 100, 90, 10},
    {15, 650, 5, 120, 150, 50},
    {19, 510, 4, 0, 0, 1},
    {19, 520, 4, 0, 0, 0.05},
    {7, 540, 15, 100, 60, 1e-4},
    {7, 560, 15, 90, 14.5, 1e-7},
}};

struct Setting {
    int parameter = 0;
    std::uint32_t lowest = 0;
    std::uint32_t highest = 0;
    std::uint32_t factory = 0;
};

constexpr std::array<Setting, 15> settingTable{{
    {522, 0, 3500, 0},
    {523, 0, 3500, 0},
    {556, 30, 1000, 100},
    {558, 1, 99, 10},
    {559, 1, 99, 10},
    {560, 1000, 1500, 1300},
    {561, 150, 300, 170},
    {566, 0, 1, 1},
    {567, 0, 1, 1},
    {568, 0, 1, 0},
    {569, 0, 1, 0},
    {570, 0, 1, 0},
    {571, 0, 999, 5},
    {572, 0, 1, 0},
    {573, 0, 1, 0},
}};

constexpr int openDiode = 18;
constexpr int noForevacuumWarning = 13;
constexpr int rorWarning = 14;
constexpr int powerWarning = 16;

std::uint32_t rounded(double value)
{
    return static_cast<std::uint32_t>(std::lround(value));
}

/// Sets the bits whose conditions hold.
std::uint32_t bitsAt(std::initializer_list<std::pair<unsigned, bool>> positions)
{
    std::uint32_t bits = 0;
    for (const auto& [position, set] : positions) {
        bits |= static_cast<std::uint32_t>(set) << position;
    }
    return bits;
}

} // namespace

PumpModel::PumpModel(State state)
{
    restoreDefaults();
    enter(state);
    report(MessageKind::Warning, noForevacuumWarning);
    m_minutes = 3;
    report(MessageKind::Warning, 0);
}

void PumpModel::enter(State state)
{
    const bool cold = state != State::Warm && state != State::CoolingDown;
    m_process = cold ? Process::CoolDown : Process::Rest;
    m_steps = {cold ? readyStep : warmStep};
    m_inStep = 0;
    m_t1 = step().t1;
    m_t2 = state == State::RunningNotReady ? 19 : step().t2;
    m_pressure = cold ? step().pressure : 5;
    const std::map<State, Process> processes{{State::CoolingDown, Process::CoolDown},
                                             {State::WarmingUp, Process::WarmUp},
                                             {State::TotalRegeneration, Process::TotalRegeneration},
                                             {State::FastRegeneration, Process::FastRegeneration}};
    if (processes.contains(state)) {
        begin(processes.at(state));
    } else if (state == State::StoppedCold) {
        init();
    }
}

void PumpModel::start()
{
    ++m_starts;
    if (m_error == 0 && (statusBits() & (status_bit::coolingDown | status_bit::regenerating)) != 0) {
        m_process = Process::Rest;
    }
    begin(Process::CoolDown);
}

void PumpModel::advance(double minutes, const Troubles& troubles)
{
    constexpr double longestStride = 0.25;
    while (minutes > 0) {
        const double stride = std::min(minutes, longestStride);
        minutes -= stride;
        m_minutes += stride;
        m_runMinutes += isCooling() ? stride : 0;
        report(MessageKind::Error, troubles.sensorOpen ? openDiode : 0);
        const bool stalled = needsForevacuum() && troubles.noForevacuum;
        if (stalled || m_warning == noForevacuumWarning || (m_warning == powerWarning && isReady())) {
            report(MessageKind::Warning, stalled ? noForevacuumWarning : 0);
        }
        if (!stalled) {
            runStep(stride, troubles);
        }
    }
}

void PumpModel::runStep(double minutes, const Troubles& troubles)
{
    Step goal = step();
    if (goal.number == readyStep.number) {
        goal.t1 = std::max<double>(goal.t1, m_settings[522]) + (0.3 * std::sin(m_minutes / 7));
        goal.t2 = std::max<double>(troubles.heatLoad ? 26 : goal.t2, m_settings[523]) + (0.1 * std::sin(m_minutes / 5));
        goal.pressure = m_t2 > 20 ? 1e-4 : goal.pressure;
    }
    // A step without an end settles towards its values; the others reach them as they end.
    const double settlingMinutes = goal.number == readyStep.number ? 8 : 240;
    const double share =
        std::min(1.0, minutes / (goal.minutes > 0 ? std::max(goal.minutes - m_inStep, 1e-9) : settlingMinutes));
    const auto approach = [share](double& value, double target) {
        value *= target > 0 ? std::pow(target / value, share) : 1;
    };
    approach(m_t1, goal.t1);
    approach(m_t2, goal.t2);
    approach(m_pressure, goal.pressure);
    m_inStep += minutes;
    if (goal.minutes > 0 && m_inStep >= goal.minutes) {
        endStep(troubles);
    }
}

void PumpModel::endStep(const Troubles& troubles)
{
    if (step().number == 185) {
        m_rorCycles = troubles.leak ? m_settings[559] : 1;
        if (troubles.leak) {
            report(MessageKind::Warning, rorWarning);
        }
    }
    m_inStep = 0;
    m_steps.pop_front();
    if (m_steps.size() > 1) {
        return;
    }
    m_totalRegenerationAt = m_process == Process::TotalRegeneration ? m_minutes : m_totalRegenerationAt;
    m_fastRegenerationAt = m_process == Process::FastRegeneration ? m_minutes : m_fastRegenerationAt;
    m_process = m_process == Process::WarmUp ? Process::Rest : Process::CoolDown;
}

bool PumpModel::begin(Process process)
{
    if (m_error != 0) {
        return false;
    }
    const bool regenerating = m_process == Process::TotalRegeneration || m_process == Process::FastRegeneration;
    if (process == m_process || (process == Process::CoolDown && regenerating) ||
        (process == Process::WarmUp && m_process == Process::Rest && m_t2 > 280)) {
        return true;
    }
    if (m_warning == powerWarning || (m_warning == rorWarning && process == Process::TotalRegeneration)) {
        report(MessageKind::Warning, 0);
    }
    m_process = process;
    m_aborted = false;
    m_inStep = 0;
    m_steps.clear();
    const auto append = [this](const auto& steps) { m_steps.insert(m_steps.end(), steps.begin(), steps.end()); };
    if (process == Process::FastRegeneration) {
        append(fastSteps);
    } else if (process != Process::CoolDown) {
        append(warmUpSteps);
    }
    if (process == Process::CoolDown || process == Process::TotalRegeneration) {
        append(coolDownSteps);
    }
    m_steps.push_back(process == Process::WarmUp ? warmStep : readyStep);
    return true;
}

void PumpModel::abortRegeneration()
{
    if (m_error == 0 && (statusBits() & status_bit::regenerating) != 0) {
        m_process = Process::Rest;
        begin(Process::CoolDown);
        m_aborted = true;
    }
}

void PumpModel::init()
{
    m_process = Process::Rest;
    m_steps = {initialStep};
}

void PumpModel::resetError()
{
    if (m_warning == rorWarning) {
        report(MessageKind::Warning, 0);
    }
}

void PumpModel::restoreDefaults()
{
    for (const Setting& setting : settingTable) {
        m_settings[setting.parameter] = setting.factory;
    }
}

void PumpModel::failPower()
{
    m_powerUp = true;
    report(MessageKind::Warning, powerWarning);
    if (m_settings[567] == 0) {
        init();
    }
}

void PumpModel::report(MessageKind kind, int number)
{
    int& present = kind == MessageKind::Error ? m_error : m_warning;
    if (present == number) {
        return;
    }
    const QDateTime time = QDateTime(QDate(2024, 3, 1), QTime(8, 0), Qt::UTC).addSecs(std::lround(m_minutes * 60));
    const auto packed = [](int high, int middle, int low) {
        return static_cast<std::uint32_t>((high * 0x10000) + (middle * 0x100) + low);
    };
    for (const auto& [each, went] : {std::pair(present, 2U), std::pair(number, 0U)}) {
        if (each != 0) {
            m_log.push_front({(kind == MessageKind::Error ? 0x41U : 0x31U) | went, static_cast<std::uint32_t>(each),
                              packed(time.date().year(), time.date().month(), time.date().day()),
                              packed(time.time().hour(), time.time().minute(), time.time().second())});
        }
    }
    m_log.resize(std::min<std::size_t>(m_log.size(), 50));
    present = number;
}

bool PumpModel::isReady() const
{
    return step().number == readyStep.number && m_t1 * 10 <= m_settings.at(560) && m_t2 * 10 <= m_settings.at(561);
}

bool PumpModel::needsForevacuum() const
{
    const int number = step().number;
    return number == 4 || number == 5 || number == 10 || number == 16 || number == 17 || number == 19;
}

unsigned PumpModel::statusBits() const
{
    return bitsAt({{0, m_powerUp},
                   {1, isReady()},
                   {2, needsForevacuum()},
                   {3, m_process == Process::Rest && m_t2 > 280},
                   {4, m_error != 0},
                   {5, m_process == Process::TotalRegeneration},
                   {6, m_process == Process::FastRegeneration},
                   {9, m_process == Process::CoolDown && step().number != readyStep.number},
                   {10, m_process == Process::WarmUp}});
}

std::uint32_t PumpModel::driveStatus() const
{
    const auto has = [status = statusBits()](unsigned mask) { return (status & mask) != 0; };
    const bool service = m_settings.at(568) != 0;
    return bitsAt({{2, isCooling()},
                   {3, m_error != 0},
                   {4, has(status_bit::coolingDown)},
                   {5, has(status_bit::warmingUp)},
                   {10, isReady()},
                   {11, m_t2 < 30},
                   {12, m_warning == powerWarning},
                   {13, isOverloaded()},
                   {14, m_warning != 0},
                   {16, m_t2 > 280},
                   {17, m_aborted},
                   {18, step().number == initialStep.number},
                   {20, isCooling()},
                   {21, isCooling()},
                   {22, service ? m_settings.at(570) != 0 : needsForevacuum()},
                   {23, needsForevacuum() && m_warning != noForevacuumWarning},
                   {24, service ? m_settings.at(569) != 0 : needsForevacuum()},
                   {26, has(status_bit::regenerating)},
                   {27, isReady()},
                   {30, service},
                   {31, m_settings.at(572) != 0}});
}

std::optional<std::uint32_t> PumpModel::read(int parameter)
{
    const bool t1Held = m_settings[522] != 0;
    std::map<int, std::uint32_t> values{
        {513, bitsAt({{0, isCooling()}, {1, needsForevacuum()}, {3, true}, {5, m_powerUp}, {6, true}})},
        {514, rounded(m_t1 * 10)},
        {515, rounded(m_t2 * 10)},
        {516, rounded(m_pressure * 7500.617)},
        {519, 0},
        {520, m_error != 0 ? 1 : 3 * static_cast<std::uint32_t>(m_aborted)},
        {521, m_process == Process::WarmUp ? 10 : step().regenerationStep},
        {527, bitsAt({{0, t1Held}, {1, m_settings[523] != 0}, {3, t1Held}, {4, m_settings[523] != 0}, {6, true}})},
        {528, 0},
        {529, rounded(m_runMinutes / 60)},
        {532, 203},
        {537, bitsAt({{0, needsForevacuum()}, {5, m_process == Process::FastRegeneration}, {6, true}})},
        {548, rounded((m_minutes - m_totalRegenerationAt) / 60)},
        {549, rounded((m_minutes - m_fastRegenerationAt) / 60)},
        {550, 0},
        {551, driveStatus()},
        {552, step().number},
        {553, isOverloaded()},
        {557, m_rorCycles},
        {564, m_error},
        {565, m_warning},
        {616, std::bit_cast<std::uint32_t>(static_cast<float>(m_pressure))},
    };
    values.insert(m_settings.begin(), m_settings.end());
    m_powerUp = m_powerUp && parameter != 513;
    const auto value = values.find(parameter);
    return value == values.end() ? std::nullopt : std::optional(value->second);
}

std::optional<std::uint32_t> PumpModel::writeSetting(int parameter, std::uint32_t value)
{
    const auto* const setting = std::ranges::find(settingTable, parameter, &Setting::parameter);
    if (setting == settingTable.end()) {
        return read(parameter) ? 1 : 0;
    }
    if (value < setting->lowest || value > setting->highest) {
        return 2;
    }
    m_settings[parameter] = value;
    return std::nullopt;
}

} // namespace devices::coolvac
