#include "devices/truplasma/series_check.h"

#include <algorithm>

namespace devices::truplasma {

bool SeriesCheck::concerns(const SignalInfo& info)
{
    return info.key.endsWith(u".mode") || info.key.endsWith(u".frequency_setpoint") || info.key.endsWith(u".off_time");
}

void SeriesCheck::publish(std::size_t signal, double value)
{
    const std::vector<SignalInfo>& table = m_host.device().description.signalTable;
    const bool isMode = table[signal].type == ValueType::Choice && table[signal].key.endsWith(u".mode");
    const bool listed =
        std::ranges::any_of(table[signal].choices, [value](const Choice& choice) { return choice.value == value; });
    if (isMode && !listed && !std::exchange(m_other, true)) {
        m_host.raiseAlarm(
            QStringLiteral("other_series"), std::nullopt, Severity::Warning,
            tr("The unit seems to be of another series than the G2.1 PECVD: it reports mode %1").arg(value),
            tr("Set its mode, frequency and off time at the front panel. Chamberlain's ranges and mode "
               "lamps may not fit it, so check its type plate."));
        for (std::size_t index = 0; index < table.size(); ++index) {
            if (const auto objection = objectionTo(table[index])) {
                m_host.setUnavailable(index, *objection);
            }
        }
    }
    if (isMode && listed && m_other) {
        m_host.publishBad(signal, Quality::NotReadable); // Our name for this number would be wrong.
    } else {
        m_host.publish(signal, value);
    }
}

std::optional<QString> SeriesCheck::objectionTo(const SignalInfo& info) const
{
    if (!m_other || !concerns(info)) {
        return std::nullopt;
    }
    return tr(
        "The unit seems to be of another series, in which this setting means something else. Use its front panel.");
}

} // namespace devices::truplasma
