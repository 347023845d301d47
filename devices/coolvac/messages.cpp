#include "devices/coolvac/messages.h"

#include "devices/coolvac/protocol.h"

#include <QCoreApplication>

namespace devices::coolvac {
namespace {

enum class Reset { ByItself, PowerCycle, Command, NextCommand, Unstated };

struct MessageRow {
    int number = 0;
    const char* key = nullptr;
    QString text;
    QString check; ///< Our own advice: the manual names only the cause.
    Reset reset = Reset::ByItself;
};

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    // clang-format off
    static QString motor() { return tr("Check the cable to the cold head motor, and the controller's mains and fuses."); }
    static QString valve() { return tr("Check the valve, its cable and its compressed air."); }
    static QString heater() { return tr("Check the heater and the cable between pump and controller."); }
    static QString sensor() { return tr("Check the sensor and the cable between pump and controller."); }
    static QString service() { return tr("If it returns after a restart, the controller needs service."); }
    static QString compressor() { return tr("Check the compressor, its cooling water and its control cable."); }
    static QString gauge() { return tr("Check the type of the gauge, and its cable."); }
    static QString cooling() { return tr("Check the helium pressure, the heat load, and the pump for a leak."); }
    static QString vacuum() { return tr("Check the forevacuum pump and its line, and the pump for a leak."); }
    static QString log() { return tr("Read the pump's alarm log and the controller's display."); }

    static std::vector<MessageRow> errors()
    {
        using enum Reset;
        return {
            {1, "inverter", tr("The cold head's frequency inverter reports a fault"), motor()},
            {2, "phase_lost", tr("One phase of the cold head motor has failed"), motor()},
            {3, "phases_lost", tr("More than one phase has failed"), motor()},
            {4, "inverter_silent", tr("The frequency inverter does not answer"), service()},
            {5, "inverter_stopped", tr("The frequency inverter is needed but not running"), motor()},
            {6, "valve_not_opening", tr("The forevacuum valve does not open"), valve()},
            {7, "valve_not_closing", tr("The forevacuum valve does not close"), valve()},
            {8, "heater1_no_effect", tr("Stage 1 is heated but does not get warmer"), heater()},
            {9, "heater1_no_supply", tr("The heater of stage 1 has no 48 V"), heater(), PowerCycle},
            {10, "heater2_no_effect", tr("Stage 2 is heated but does not get warmer"), heater()},
            {11, "heater2_no_supply", tr("The heater of stage 2 has no 48 V"), heater(), PowerCycle},
            {12, "stage1_cut_out", tr("Stage 1 is above 325 K; the safety relay has cut both heaters"), sensor(), PowerCycle},
            {13, "stage2_cut_out", tr("Stage 2 is above 325 K; the safety relay has cut both heaters"), sensor(), PowerCycle},
            {14, "sensor1_hot", tr("The Pt100 of stage 1 reads above 320 K"), sensor()},
            {15, "sensor1_open", tr("The Pt100 of stage 1 is open"), sensor()},
            {16, "sensor1_shorted", tr("The Pt100 of stage 1 is shorted"), sensor()},
            {17, "sensor2_hot", tr("The silicon diode of stage 2 reads above 320 K"), sensor()},
            {18, "sensor2_open", tr("The silicon diode of stage 2 is open"), sensor()},
            {19, "sensor2_shorted", tr("The silicon diode of stage 2 is shorted"), sensor()},
            {20, "extension_board", tr("The controller's extension board has failed"), service(), PowerCycle},
            {21, "diode_board", tr("The silicon diode board has failed"), service(), PowerCycle},
            {23, "compressor", tr("The compressor is off though needed, or on though not needed"), compressor()},
            {24, "compressor_mismatch", tr("Only one of compressor and cold head is running"), compressor()},
            {25, "gauge_unknown", tr("The pressure gauge is not recognised"), gauge()},
            {26, "gauge_range", tr("The pressure gauge reads outside its range"), gauge()},
            {27, "external", tr("External error"),
             tr("Check what is wired to the external error input."), Unstated},
            {99, "internal", tr("Internal error"), service(), Unstated},
        };
    }

    static std::vector<MessageRow> warnings()
    {
        using enum Reset;
        return {
            {1, "stage1_rising", tr("Stage 1 gets warmer though it is not heated"), cooling(), PowerCycle},
            {2, "stage2_rising", tr("Stage 2 gets warmer though it is not heated"), cooling(), PowerCycle},
            {3, "sensor1_jumps", tr("The Pt100 of stage 1 jumps"), sensor()},
            {4, "sensor2_jumps", tr("The silicon diode of stage 2 jumps"), sensor()},
            {5, "warm_up_slow", tr("The warm-up takes too long"), heater()},
            {6, "cool_down_slow", tr("The cool-down takes too long"), cooling()},
            {7, "stage1_too_cold", tr("Stage 1 is below its minimum temperature"), heater()},
            {8, "stage2_too_cold", tr("Stage 2 is below its minimum temperature"), heater()},
            {9, "roughing_slow", tr("Roughing takes too long"), vacuum()},
            {10, "compressor", tr("The compressor is off though needed, or on though not needed"), compressor()},
            {11, "pressure_high", tr("The pressure is too high for this step"), vacuum()},
            {12, "gate_valve_open", tr("The high-vacuum valve is not closed"),
             tr("Check the high-vacuum valve and its limit switch.")},
            {13, "no_forevacuum", tr("The forevacuum pump is not running"),
             tr("Check the forevacuum pump, and its signal to the controller.")},
            {14, "ror_cycles", tr("The rate-of-rise test has failed too often"), vacuum(), Command},
            {15, "critical_state", tr("The operating state is critical"), log()},
            {16, "power_failure", tr("The mains have failed"),
             tr("Check the temperatures and the program step before you use the pump."), NextCommand},
            {99, "internal", tr("Internal warning"), service(), Unstated},
        };
    }
    // clang-format on
};

std::vector<MessageRow> rowsOf(MessageKind kind)
{
    return kind == MessageKind::Error ? Words::errors() : Words::warnings();
}

MessageRow rowOf(MessageKind kind, int number)
{
    const std::vector<MessageRow> rows = rowsOf(kind);
    const auto row = std::ranges::find(rows, number, &MessageRow::number);
    return row != rows.end() ? *row
                             : MessageRow{number, "", Words::tr("Not in the manual"), Words::log(), Reset::Unstated};
}

QString resetText(Reset reset)
{
    switch (reset) {
    case Reset::ByItself:
        return Words::tr("It clears by itself once its cause is gone.");
    case Reset::PowerCycle:
        return Words::tr("Switch the COOL.DRIVE off and mend the cause.");
    case Reset::Command:
        return Words::tr("It needs an error reset, or another regeneration.");
    case Reset::NextCommand:
        return Words::tr("It clears when the pump is ready again, or with the next start, stop or regeneration.");
    case Reset::Unstated:
        break;
    }
    return Words::tr("The manual does not say how it clears. Mend the cause, and try an error reset.");
}

/// Several steps share a name, so the number is the key and leads the label.
std::vector<Choice> numbered(const std::vector<std::pair<int, QString>>& steps)
{
    std::vector<Choice> choices;
    choices.reserve(steps.size());
    for (const auto& [number, name] : steps) {
        choices.push_back({number, QString::number(number), QString::number(number) + u' ' + name});
    }
    return choices;
}

} // namespace

std::vector<Choice> stateChoices()
{
    const auto choice = [](PumpState state, const char* key, const QString& label) {
        return Choice{static_cast<int>(state), key, label};
    };
    using enum PumpState;
    return {choice(NotReady, "not_ready", Words::tr("Not ready")),
            choice(Warm, "warm", Words::tr("Off and warm")),
            choice(CoolingDown, "cooling_down", Words::tr("Cooling down")),
            choice(Ready, "ready", Words::tr("Cryo ready")),
            choice(WarmingUp, "warming_up", Words::tr("Warming up")),
            choice(TotalRegeneration, "total_regeneration", Words::tr("Total regeneration")),
            choice(FastRegeneration, "fast_regeneration", Words::tr("Fast regeneration"))};
}

std::vector<Choice> stepChoices()
{
    return numbered({
        {0, Words::tr("Off and warm")},
        {99, Words::tr("At rest: warm, or after init or a power failure")},
        {1, Words::tr("Cold or warm?")},
        {2, Words::tr("Baking the charcoal")},
        {3, Words::tr("Baking the charcoal")},
        {4, Words::tr("Calling for forevacuum")},
        {5, Words::tr("Roughing")},
        {6, Words::tr("Ending roughing")},
        {61, Words::tr("Valve closed, compressor on")},
        {7, Words::tr("Cooling down")},
        {8, Words::tr("Cryo ready")},
        {9, Words::tr("Waiting for the gate valve")},
        {10, Words::tr("Calling for forevacuum")},
        {11, Words::tr("Compressor off")},
        {12, Words::tr("Cold head runs on")},
        {13, Words::tr("Cold head off")},
        {14, Words::tr("Leak test")},
        {15, Words::tr("Warming to 110 K")},
        {16, Words::tr("Discharging")},
        {17, Words::tr("Discharging")},
        {18, Words::tr("Rate of rise: start")},
        {181, Words::tr("Heating to 313 K")},
        {182, Words::tr("Holding for 5 minutes")},
        {183, Words::tr("Rate of rise: measuring")},
        {184, Words::tr("Rate of rise: evaluating")},
        {185, Words::tr("Rate of rise: end")},
        {19, Words::tr("Roughing")},
        {20, Words::tr("Ending roughing")},
    });
}

std::vector<Choice> regenerationStepChoices()
{
    return numbered({
        {0, Words::tr("Off and warm")},
        {10, Words::tr("Warming up")},
        {30, Words::tr("Total: roughing to base")},
        {40, Words::tr("Fast: roughing to base")},
        {60, Words::tr("Cooling down")},
        {90, Words::tr("Regeneration completed")},
        {100, Words::tr("Total: warming up")},
        {110, Words::tr("Heating, fore pump reserved")},
        {140, Words::tr("Total: warming up")},
        {150, Words::tr("Heating, fore pump not reserved")},
        {160, Words::tr("Total: warming up")},
        {180, Words::tr("Rate of rise")},
        {190, Words::tr("Rate of rise, fore pump reserved")},
        {191, Words::tr("Total: rate of rise")},
        {192, Words::tr("Rate of rise, fore pump not reserved")},
        {200, Words::tr("Total: roughing to base")},
        {210, Words::tr("Total: roughing, waiting")},
        {220, Words::tr("Total: cooling down")},
        {230, Words::tr("Heating, fore pump reserved")},
        {640, Words::tr("Fast: warming up")},
        {650, Words::tr("Fast: warming up")},
        {510, Words::tr("Fast: roughing to base")},
        {520, Words::tr("Fast: roughing to base")},
        {530, Words::tr("Fast: changing to total")},
        {540, Words::tr("Fast: cooling down")},
        {560, Words::tr("Fast: cooling down")},
        {999, Words::tr("Regeneration aborted")},
    });
}

std::vector<Choice> messageChoices(MessageKind kind)
{
    std::vector<Choice> choices{{0, "none", Words::tr("None")}};
    for (const MessageRow& row : rowsOf(kind)) {
        choices.push_back({row.number, row.key, QString::number(row.number) + u' ' + row.text});
    }
    return choices;
}

QString messageText(MessageKind kind, int number)
{
    return (kind == MessageKind::Error ? Words::tr("Error %1: %2") : Words::tr("Warning %1: %2"))
        .arg(number)
        .arg(rowOf(kind, number).text);
}

QString hintText(MessageKind kind, int number)
{
    const MessageRow row = rowOf(kind, number);
    return row.check + u' ' + resetText(row.reset);
}

bool LogEntry::isEvent(std::uint32_t type)
{
    return type == 0x31 || type == 0x33 || type == 0x41 || type == 0x43;
}

QString logText(std::vector<LogEntry> entries)
{
    std::ranges::stable_sort(entries, std::greater(),
                             [](const LogEntry& entry) { return std::pair(entry.date, entry.time); });
    QStringList lines;
    for (const LogEntry& entry : entries) {
        const auto byte = [](std::uint32_t value, unsigned place) { return value >> (8 * place) & 0xFFU; };
        const QString when =
            QString::asprintf("%04u-%02u-%02u %02u:%02u:%02u", entry.date >> 16U, byte(entry.date, 1),
                              byte(entry.date, 0), byte(entry.time, 2), byte(entry.time, 1), byte(entry.time, 0));
        const QString what =
            messageText(entry.type > 0x40 ? MessageKind::Error : MessageKind::Warning, static_cast<int>(entry.number));
        lines << QStringList{when, (entry.type & 2U) != 0 ? Words::tr("went") : Words::tr("came"),
                             entry.head ? Words::tr("%1 (head %2)").arg(what).arg(*entry.head) : what}
                     .join(logSeparator);
    }
    return lines.join(u'\n');
}

} // namespace devices::coolvac
