#include "app/service/wear.h"

#include <QCoreApplication>

#include <algorithm>

namespace app::service {
namespace {

struct WearText {
    Q_DECLARE_TR_FUNCTIONS(Wear)
};

struct Store {
    QString name; ///< Of the setting or the command.
    std::int64_t writes = 1;
};

std::optional<Store> storeOf(const Step& step, const devices::StationLayout& layout)
{
    if (const auto* ramp = std::get_if<Ramp>(&step.instruction);
        ramp != nullptr && layout.info(ramp->signal).wearsEeprom) {
        const std::int64_t gaps = std::chrono::ceil<std::chrono::seconds>(ramp->over) / shortestStoreGap;
        return Store{layout.nameOf(ramp->signal), std::min<std::int64_t>(storedRampSteps, gaps) + (ramp->from ? 1 : 0)};
    }
    const auto* send = std::get_if<Send>(&step.instruction);
    if (send == nullptr) {
        return std::nullopt;
    }
    if (const auto* write = std::get_if<devices::WriteSignal>(&send->actions.front())) {
        const devices::SignalId id{send->device, write->signal};
        return layout.info(id).wearsEeprom ? std::optional(Store{layout.nameOf(id)}) : std::nullopt;
    }
    if (const auto* run = std::get_if<devices::RunCommand>(&send->actions.front())) {
        const devices::CommandId id{send->device, run->command};
        return layout.info(id).wearsEeprom ? std::optional(Store{layout.nameOf(id)}) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

WearFindings checkWear(const Sequence& sequence, const devices::StationLayout& layout)
{
    struct Total {
        std::int64_t writes = 0;
        int line = 0; ///< Where they become too many.
    };
    WearFindings findings;
    std::map<QString, Total> totals;
    std::vector<std::int64_t> rounds{1};
    for (const Step& step : sequence.steps) {
        if (const auto* repeat = std::get_if<Repeat>(&step.instruction)) {
            rounds.push_back(rounds.back() * repeat->count);
        } else if (std::holds_alternative<End>(step.instruction)) {
            rounds.pop_back();
        } else if (const auto store = storeOf(step, layout)) {
            Total& total = totals[store->name];
            total.line = total.writes <= usualStores ? step.line : total.line;
            total.writes += store->writes * rounds.back();
            if (std::holds_alternative<Ramp>(step.instruction)) {
                findings.warnings.push_back(
                    {sequence.path, step.line,
                     WearText::tr("Each write of %1 goes into the device's EEPROM and wears it. So this ramp moves in "
                                  "no more than %2 steps.")
                         .arg(store->name, QString::number(storedRampSteps))});
            }
        }
    }
    for (const auto& [name, total] : totals) {
        const QString cause = WearText::tr("The run writes %1 up to %2 times, which may wear the device's EEPROM.")
                                  .arg(name, QString::number(total.writes));
        if (total.writes > mostStores) {
            findings.errors.push_back(
                {sequence.path, total.line, cause, WearText::tr("The limit is %1.").arg(mostStores)});
        } else if (total.writes > usualStores) {
            findings.warnings.push_back(
                {sequence.path, total.line, cause,
                 WearText::tr("After the first %1, they are a second apart.").arg(usualStores)});
        }
    }
    return findings;
}

bool StorePacer::admit(const Step& step, devices::MonoTime now)
{
    const auto store = storeOf(step, m_layout);
    if (!store) {
        return true;
    }
    Tally& tally = m_tallies[store->name];
    if (tally.count >= usualStores && now < tally.nextAt) {
        return false;
    }
    tally = {tally.count + store->writes, now + store->writes * shortestStoreGap};
    return true;
}

} // namespace app::service
