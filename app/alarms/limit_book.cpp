#include "app/alarms/limit_book.h"

#include "app/alarms/stored.h"

namespace app::alarms {

LimitBook::LimitBook(const devices::StationView& station, const Settings& settings, OwnAlarms& own,
                     const AlarmList& before)
    : m_station(station), m_own(own), m_store(settings.dialogFile, limitsFormat, [this](const QJsonObject& content) {
          const auto limits = decodeLimits(content);
          m_loaded = limits.value_or(m_loaded);
          return limits.has_value();
      })
{
    for (const LimitSpec& spec : settings.limits) {
        add(spec, false, &before);
    }
    for (const LimitSpec& spec : std::exchange(m_loaded, {})) {
        add(spec, true, &before);
    }
    index();
}

void LimitBook::add(const LimitSpec& spec, bool fromDialog, const AlarmList* before)
{
    const auto limit = checkLimit(spec, m_station.layout());
    const devices::UtcTime now = m_station.clock().utc();
    Item& item = m_items.emplace_back(Item{spec, fromDialog, std::unexpected(LimitProblem())});
    if (!limit) {
        item.watch = std::unexpected(limit.error());
        m_own.raise({QStringLiteral("alarms"), item.key(), devices::Severity::Warning,
                     tr("The limit alarm on %1 is not watched. %2").arg(spec.value("signal"), limit.error().cause),
                     tr("Change or remove it under Limits on the Alarms page."), now});
        return;
    }
    const Entry* entry =
        before != nullptr ? before->find({m_station.layout().nameOf(limit->signal), item.key()}) : nullptr;
    item.watch = LimitWatch(*limit, entry != nullptr && entry->active());
    for (const devices::SignalId signal : {limit->signal, limit->onlyWhile.value_or(limit->signal)}) {
        if (const auto& latest = m_station.reading(signal).latest) {
            item.watch->take(*latest, m_station.clock().now());
        }
    }
    report(item, false, now);
}

void LimitBook::take(const std::vector<devices::Sample>& samples)
{
    const devices::MonoTime now = m_station.clock().now();
    const devices::UtcTime utc = m_station.clock().utc();
    const auto advance = [this](Item& item, devices::MonoTime time, devices::UtcTime stamp) {
        const bool wasActive = item.watch->active();
        item.watch->advance(time);
        report(item, wasActive, stamp);
    };
    for (const devices::Sample& sample : samples) {
        for (auto [place, end] = m_bySignal.equal_range(sample.signal); place != end; ++place) {
            Item& item = m_items[place->second];
            // A sample from just before the clock was set back would put off the end of a delay by the step.
            const devices::MonoTime time = now - (std::max(utc, sample.time) - sample.time);
            advance(item, time, sample.time);
            const bool wasActive = item.watch->active();
            item.watch->take(sample, time);
            report(item, wasActive, sample.time);
        }
    }
    for (Item& item : m_items) {
        if (item.watch) {
            advance(item, now, utc);
        }
    }
}

void LimitBook::report(const Item& item, bool wasActive, devices::UtcTime time)
{
    const Limit& limit = item.watch->limit();
    if (item.watch->active() && !wasActive) {
        m_own.raise(
            {m_station.layout().nameOf(limit.signal), item.key(), limit.severity, limit.text, limit.hint, time});
    } else if (!item.watch->active() && wasActive) {
        m_own.clear(item.key(), time);
    }
}

std::expected<QString, LimitProblem> LimitBook::put(LimitSpec spec)
{
    if (const auto limit = checkLimit(spec, m_station.layout()); !limit) {
        return std::unexpected(limit.error());
    }
    const auto old = findInDialog(spec.name);
    const std::ptrdiff_t place = old - m_items.begin();
    if (old != m_items.end()) {
        if (old->spec == spec) {
            return spec.name;
        }
        m_own.clear(old->key(), m_station.clock().utc());
        m_items.erase(old);
    } else if (std::cmp_greater_equal(std::ranges::count_if(m_items, &Item::fromDialog), maxLimits)) {
        return std::unexpected(
            LimitProblem{"signal", tr("There are %1 limit alarms already.").arg(maxLimits), tr("Remove one first.")});
    }
    for (int number = 1; spec.name.isEmpty(); ++number) {
        const QString name = "limit" + QString::number(number);
        spec.name = findInDialog(name) == m_items.end() ? name : QString();
    }
    add(spec, true, nullptr);
    std::rotate(m_items.begin() + place, m_items.end() - 1, m_items.end());
    save();
    return spec.name;
}

bool LimitBook::remove(const QString& name)
{
    const auto item = findInDialog(name);
    if (item == m_items.end()) {
        return false;
    }
    m_own.clear(item->key(), m_station.clock().utc());
    m_items.erase(item);
    save();
    return true;
}

std::vector<LimitBook::Item>::iterator LimitBook::findInDialog(const QString& name)
{
    return std::ranges::find_if(m_items,
                                [&name](const Item& item) { return item.fromDialog && item.spec.name == name; });
}

void LimitBook::index()
{
    m_bySignal.clear();
    for (std::size_t number = 0; number < m_items.size(); ++number) {
        if (const auto& watch = m_items[number].watch) {
            const Limit& limit = watch->limit();
            m_bySignal.emplace(limit.signal, number);
            if (limit.onlyWhile && limit.onlyWhile != limit.signal) {
                m_bySignal.emplace(*limit.onlyWhile, number);
            }
        }
    }
}

void LimitBook::save()
{
    index();
    std::vector<LimitSpec> specs;
    for (const Item& item : m_items) {
        if (item.fromDialog) {
            specs.push_back(item.spec);
        }
    }
    m_store.save([specs = std::move(specs)] { return encodeLimits(specs); });
}

bool isLimitAlarm(const devices::Alarm& alarm)
{
    return alarm.key.startsWith(u"limit:") || alarm.key.startsWith(u"dialog:");
}

} // namespace app::alarms
