#pragma once

#include "devices/coolvac/messages.h"
#include "devices/coolvac/protocol.h"

#include <deque>
#include <map>

namespace devices::coolvac {

/// A cryopump and its controller, as they run through their steps. Its time is the pump's own, in minutes.
class PumpModel {
public:
    enum class Process { Rest, CoolDown, WarmUp, TotalRegeneration, FastRegeneration };

    /// A step, and the temperatures and pressure at its end; 0 leaves one as it is.
    struct Step {
        int number = 0;
        int regenerationStep = 0;
        double minutes = 0;
        double t1 = 0;
        double t2 = 0;
        double pressure = 0;
    };

    /// What is wrong with it.
    struct Troubles {
        bool heatLoad = false;
        bool sensorOpen = false;
        bool noForevacuum = false;
        bool leak = false;
    };

    /// How a pump may be found.
    enum class State {
        Warm,
        CoolingDown,
        Ready,
        RunningNotReady,
        WarmingUp,
        TotalRegeneration,
        FastRegeneration,
        StoppedCold
    };

    explicit PumpModel(State state);

    /// Puts it into a state at once. RunningNotReady lasts as long as a heat load does, or for some minutes.
    void enter(State state);
    void advance(double minutes, const Troubles& troubles);
    /// False if an error forbids it. What the pump is doing already goes on.
    bool begin(Process process);
    /// A start command, which begins a cool-down or a regeneration that is under way anew as a cool-down.
    void start();
    void abortRegeneration();
    void init();
    void resetError();
    void restoreDefaults();
    void failPower();

    unsigned statusBits() const;
    /// The parameters that it has, other than arrays. Reading 513 acknowledges the power-up.
    std::optional<std::uint32_t> read(int parameter);
    /// The parameter channel's error code, if it is refused.
    std::optional<std::uint32_t> writeSetting(int parameter, std::uint32_t value);
    const std::deque<LogEntry>& log() const { return m_log; }

    Process process() const { return m_process; }
    /// How many start commands it has had.
    int starts() const { return m_starts; }
    double t1() const { return m_t1; }
    double t2() const { return m_t2; }

private:
    const Step& step() const { return m_steps.front(); }
    bool isReady() const;
    bool needsForevacuum() const;
    bool isOverloaded() const { return step().number == 8 && m_t2 > 20; }
    bool isCooling() const { return step().number == 7 || step().number == 8; }
    void runStep(double minutes, const Troubles& troubles);
    void endStep(const Troubles& troubles);
    void report(MessageKind kind, int number);
    std::uint32_t driveStatus() const;

    Process m_process = Process::Rest;
    std::deque<Step> m_steps;
    double m_inStep = 0;
    double m_t1 = 0;
    double m_t2 = 0;
    double m_pressure = 0;
    int m_starts = 0;
    double m_minutes = 0;
    double m_runMinutes = 12'480 * 60;
    double m_totalRegenerationAt = -310 * 60;
    double m_fastRegenerationAt = -310 * 60;
    int m_error = 0;
    int m_warning = 0;
    std::uint32_t m_rorCycles = 1;
    bool m_powerUp = true;
    bool m_aborted = false;
    std::map<int, std::uint32_t> m_settings;
    std::deque<LogEntry> m_log;
};

} // namespace devices::coolvac
