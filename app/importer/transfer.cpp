#include "app/importer/transfer.h"

#include "app/history/tables.h"
#include "app/importer/timeline.h"
#include "devices/core/units.h"

#include <bit>

namespace app::importer {
namespace {

constexpr std::size_t headlineColumns = 8;
/// The signals share so many points in memory, within the bounds of a batch.
constexpr std::size_t pointsHeld = std::size_t{1} << 19;
constexpr std::size_t largestBatch = 8 * history::Archive::blockSize;
constexpr std::size_t smallestBatch = history::Archive::blockSize;
constexpr qsizetype namesListed = 5;

class Transfer {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    Transfer(const Survey& survey, const QString& group, bool prefixed, const Destination& destination)
        : m_survey(survey),
          m_destination(destination),
          m_prefixed(prefixed),
          m_result{.survey = survey,
                   .group = group,
                   .span = {history::endOfTime, -history::endOfTime},
                   .warnings = survey.notes}
    {
    }

    std::expected<ImportResult, Problem> run(text::TextStream& file, const Progress& progress)
    {
        auto problem = describeSignals();
        if (!problem) {
            problem =
                RecordReader(file, m_survey.layout).run([this](const Record& record) { return add(record); }, progress);
        }
        if (problem) {
            return std::unexpected(*problem);
        }
        finish();
        return std::move(m_result);
    }

private:
    history::StoredSignal newSignal(const FileSignal& signal, std::size_t position) const
    {
        const bool hasDevice = !m_prefixed && signal.name.contains(u'.') && !signal.name.contains(u' ');
        return {.name = signal.name,
                .deviceLabel = hasDevice ? signal.name.section(u'.', 0, 0) : m_result.group,
                .info = {.label = signal.label, .unit = signal.unit, .type = signal.type, .decimals = signal.decimals},
                .headline = position < headlineColumns};
    }

    /// Version 0.1.0 took all that stood in parentheses for a unit, and the next file must still join those signals.
    static const history::StoredSignal* findKnown(const history::Contents& contents, const FileSignal& signal)
    {
        const auto* known = contents.find(signal.name);
        const qsizetype open = signal.name.lastIndexOf(u'(');
        if (known != nullptr || open < 1 || !signal.unit.isEmpty()) {
            return known;
        }
        known = contents.find(signal.name.left(open).trimmed());
        return known != nullptr && signal.name.mid(open + 1) == known->info.unit + u')' ? known : nullptr;
    }

    std::optional<Problem> describeSignals()
    {
        const history::Contents none;
        const history::Contents& contents = m_destination.before != nullptr ? m_destination.before->contents() : none;
        std::vector<const history::StoredSignal*> known;
        std::vector<history::StoredSignal> added;
        for (const FileSignal& signal : m_survey.channels) {
            const auto* old = known.emplace_back(signal.name.isEmpty() ? nullptr : findKnown(contents, signal));
            if (old == nullptr && !signal.name.isEmpty()) {
                added.push_back(newSignal(signal, contents.signalTable.size() + added.size()));
            } else if (old != nullptr && !signal.unit.isEmpty() && signal.unit != old->info.unit &&
                       !devices::convertUnit(1, signal.unit, old->info.unit)) {
                return Problem{
                    .cause = tr("\"%1\" is in %2 here, which does not convert to its unit in the history, \"%3\".")
                                 .arg(signal.name, signal.unit, old->info.unit),
                    .suggestion = tr("To keep them apart, give --prefix NAME.")};
            }
        }
        if (m_destination.writer != nullptr) {
            history::storeSignals(m_destination.writer->database(), added);
        }
        const std::size_t batch = std::clamp(std::bit_floor(pointsHeld / known.size()), smallestBatch, largestBatch);
        auto next = added.begin();
        m_feeds.resize(known.size());
        for (std::size_t i = 0; i < known.size(); ++i) {
            if (!m_survey.channels[i].name.isEmpty()) {
                const bool joins = known[i] != nullptr;
                const history::StoredSignal& stored = joins ? *known[i] : *next++;
                m_feeds[i].emplace(m_survey, m_destination, ImportedSignal{m_survey.channels[i], joins}, stored, batch);
                if (m_destination.ledger != nullptr) {
                    m_destination.ledger->addSignal(stored.key, !joins);
                }
            }
        }
        return std::nullopt;
    }

    std::optional<Problem> add(const Record& record)
    {
        while (m_timelines.size() <= record.section) {
            m_timelines.emplace_back(m_survey);
        }
        const auto time = m_timelines[record.section].timeOf(record);
        if (!time) {
            return time.error();
        }
        m_result.span = {std::min(m_result.span.from, *time), std::max(m_result.span.to, *time)};
        for (const Record::Value& value : record.values) {
            if (value.channel >= m_feeds.size()) {
                return Problem{.line = record.line, .cause = tr("The file changed while it was read.")};
            }
            if (auto& feed = m_feeds[value.channel]) {
                feed->add(*time, value.cell.text, record.line);
            }
        }
        // The transaction says why it has failed.
        return m_destination.writer != nullptr && m_destination.writer->database().failed() ? std::optional(Problem())
                                                                                            : std::nullopt;
    }

    void finish()
    {
        Problems& notes = m_result.warnings;
        const SignalFeed* repeating = nullptr;
        QStringList joined;
        for (auto& feed : m_feeds) {
            if (feed) {
                feed->finish(m_result.span.to, notes);
                const ImportedSignal& signal = m_result.imported.emplace_back(feed->result());
                m_result.values += signal.values;
                m_result.known += signal.known;
                repeating = repeating == nullptr && feed->repeats() > 0 ? &*feed : repeating;
                joined << (signal.joins && !m_prefixed ? QStringList(signal.source.name) : QStringList());
            }
        }
        if (const auto doubt = m_timelines.empty() ? std::nullopt : m_timelines.front().doubt()) {
            notes.push_back(*doubt);
        }
        if (repeating != nullptr) {
            notes.push_back(
                {.line = repeating->firstRepeat(),
                 .cause = tr("%1 has a second value at the same time.").arg(repeating->result().source.name),
                 .suggestion = tr("Rows like this one were kept: %1. Check that they belong to one signal, and that no "
                                  "column holds a part of the time.")
                                   .arg(repeating->repeats())});
        }
        if (m_result.span.to > QDateTime::currentMSecsSinceEpoch() + 366 * millisPerDay) {
            notes.push_back(
                {.cause = tr("The last time, %1 UTC, lies more than a year ahead.").arg(shownTime(m_result.span.to))});
        }
        if (m_destination.before != nullptr && m_destination.before->contents().simulated) {
            notes.push_back(
                {.cause = tr("The history is that of a simulation, so these values will be shown as simulated."),
                 .suggestion = tr("Real values belong in another history.")});
        }
        if (!joined.isEmpty()) {
            const QString more = joined.size() > namesListed ? QStringLiteral(", \u2026") : QString();
            notes.push_back({.cause = tr("The history already has signals of these names, and the file's values are "
                                         "merged into them: %1.")
                                          .arg(joined.mid(0, namesListed).join(u", ") + more),
                             .suggestion = tr("If they are from another instrument, import with --prefix NAME to keep "
                                              "them apart. --undo takes an import back.")});
        }
    }

    const Survey& m_survey;
    const Destination& m_destination;
    bool m_prefixed;
    ImportResult m_result;
    std::vector<std::optional<SignalFeed>> m_feeds;
    std::vector<Timeline> m_timelines;
};

} // namespace

std::expected<ImportResult, Problem> transfer(text::TextStream& file, const Survey& survey, const QString& group,
                                              bool prefixed, const Destination& destination, const Progress& progress)
{
    return Transfer(survey, group, prefixed, destination).run(file, progress);
}

} // namespace app::importer
