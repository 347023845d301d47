#include "widgets/diagnostics/traffic_model.h"

#include "widgets/controls/theme.h"

#include <QFontDatabase>
#include <QProcess>

#include <algorithm>

namespace widgets::diagnostics {
namespace {

constexpr std::size_t recordsPerStep = 200;

Tone trafficTone(const TrafficRow& row, TrafficColumn column)
{
    if (row.isDamaged() || (row.meaning.failure && column == TrafficColumn::Meaning)) {
        return Tone::Alarm;
    }
    const devices::WireRecord::Kind kind = row.record.kind;
    const bool stray = kind == devices::WireRecord::Kind::Late || kind == devices::WireRecord::Kind::Foreign;
    if ((stray && column == TrafficColumn::Direction) || (row.unanswered && column == TrafficColumn::Delay)) {
        return Tone::Warning;
    }
    const bool minor = row.isGap() || row.meaning.role == devices::Dissection::Role::Plumbing;
    return minor || column == TrafficColumn::Time ? Tone::Muted : Tone::Neutral;
}

bool isAmong(const TrafficRow& row, TrafficFilter::Frames frames)
{
    switch (frames) {
    case TrafficFilter::Frames::Messages:
        return row.meaning.role != devices::Dissection::Role::Plumbing;
    case TrafficFilter::Frames::Sent:
        return row.record.kind == devices::WireRecord::Kind::Sent;
    case TrafficFilter::Frames::Received:
        return row.record.kind != devices::WireRecord::Kind::Sent;
    case TrafficFilter::Frames::Problems:
        return row.isProblem();
    case TrafficFilter::Frames::All:
        break;
    }
    return true;
}

} // namespace

TrafficModel::TrafficModel(const devices::StationLayout& layout, std::size_t link, TrafficSource& source)
    : m_source(source),
      m_text(layout, link),
      m_decoder(devices::LinkDecoder::of(layout, link)),
      m_fixedFont(QFontDatabase::systemFont(QFontDatabase::FixedFont))
{
    m_fixedFont.setPixelSize(12);
}

bool TrafficModel::step()
{
    if (m_judged == endNumber()) {
        std::ranges::for_each(m_source.next(recordsPerStep), std::bind_front(&TrafficModel::append, this));
    }
    if (m_judged == endNumber()) {
        return false;
    }
    judgeSome();
    dropOldest();
    return true;
}

void TrafficModel::append(const devices::TracedRecord& traced)
{
    if (traced.skipped > 0) {
        m_rows.push_back({.missing = traced.skipped});
        ++m_gaps;
    }
    // No pair spans a gap, so records ago are rows ago.
    const std::uint64_t number = endNumber();
    const auto kept = [this](std::optional<std::size_t> ago) { return ago && *ago < m_rows.size(); };
    TrafficRow& row = m_rows.emplace_back(traced.record, m_decoder->decode(traced));
    row.meaning.values.shrink_to_fit();
    row.meaning.fields.shrink_to_fit();
    m_bytes += static_cast<std::size_t>(row.record.bytes.size());
    m_problems += row.isProblem() ? 1 : 0;
    if (kept(row.meaning.request)) {
        row.partner = number - *row.meaning.request;
        m_rows[*row.partner - m_first].partner = number;
    }
    if (kept(row.meaning.unanswered)) {
        markUnanswered(number - *row.meaning.unanswered);
    }
}

/// That shows only when the next request goes out, so the filter may have seen the row already.
void TrafficModel::markUnanswered(std::uint64_t number)
{
    TrafficRow& request = m_rows[number - m_first];
    m_problems += request.isProblem() ? 0 : 1;
    request.unanswered = true;
    if (const auto shown = rowOf(number)) {
        emit dataChanged(index(*shown, 0), index(*shown, trafficColumns - 1));
    } else if (number < m_judged && passes(request)) {
        const auto place = std::ranges::lower_bound(m_shown, number);
        const auto at = static_cast<int>(place - m_shown.begin());
        beginInsertRows({}, at, at);
        m_shown.insert(place, number);
        endInsertRows();
    }
}

void TrafficModel::judgeSome()
{
    std::vector<std::uint64_t> passed;
    for (const std::uint64_t end = std::min(endNumber(), m_judged + 2 * recordsPerStep); m_judged < end; ++m_judged) {
        if (passes(m_rows[m_judged - m_first])) {
            passed.push_back(m_judged);
        }
    }
    if (!passed.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(passed.size()) - 1);
        m_shown.insert(m_shown.end(), passed.begin(), passed.end());
        endInsertRows();
    }
}

void TrafficModel::dropOldest()
{
    const TrafficSource::Limits limits = m_source.limits();
    std::size_t count = 0;
    for (; m_rows.size() - count > limits.rows || m_bytes > limits.bytes; ++count) {
        const TrafficRow& oldest = m_rows[count];
        m_bytes -= static_cast<std::size_t>(oldest.record.bytes.size());
        m_gaps -= oldest.isGap() ? 1 : 0;
        m_problems -= oldest.isProblem() ? 1 : 0;
    }
    if (const auto end = std::ranges::lower_bound(m_shown, m_first + count); end != m_shown.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(end - m_shown.begin()) - 1);
        m_shown.erase(m_shown.begin(), end);
        endRemoveRows();
    }
    m_rows.erase(m_rows.begin(), m_rows.begin() + static_cast<std::ptrdiff_t>(count));
    m_first += count;
    m_judged = std::max(m_judged, m_first);
}

void TrafficModel::setFilter(const TrafficFilter& filter)
{
    beginResetModel();
    m_filter = filter;
    m_words = QProcess::splitCommand(filter.words);
    m_words.removeAll(QStringLiteral("-"));
    m_shown.clear();
    m_judged = m_first;
    endResetModel();
}

/// A gap passes any filter, since what is looked for may have been in it.
bool TrafficModel::passes(const TrafficRow& row) const
{
    if (row.isGap()) {
        return true;
    }
    if (!isAmong(row, m_filter.frames) || (m_filter.device && row.meaning.device != m_filter.device)) {
        return false;
    }
    QString all;
    for (int column = static_cast<int>(TrafficColumn::Direction); column < trafficColumns && !m_words.isEmpty();
         ++column) {
        all += m_text.cell(row, static_cast<TrafficColumn>(column)) + u'\n';
    }
    return std::ranges::all_of(m_words, [&all](QStringView word) {
        const bool unwanted = word.startsWith(u'-');
        return all.contains(word.sliced(unwanted ? 1 : 0), Qt::CaseInsensitive) != unwanted;
    });
}

void TrafficModel::setMarked(std::optional<std::uint64_t> number)
{
    for (const auto& each : {std::exchange(m_marked, number), number}) {
        if (const auto shown = each ? rowOf(*each) : std::nullopt) {
            emit dataChanged(index(*shown, 0), index(*shown, trafficColumns - 1));
        }
    }
}

std::optional<int> TrafficModel::rowOf(std::uint64_t number) const
{
    const auto place = std::ranges::lower_bound(m_shown, number);
    return place != m_shown.end() && *place == number ? std::optional(static_cast<int>(place - m_shown.begin()))
                                                      : std::nullopt;
}

int TrafficModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int TrafficModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : trafficColumns;
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const
{
    const auto column = static_cast<TrafficColumn>(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return m_text.cell(row(index.row()), column);
    case Qt::ForegroundRole: {
        const Tone tone = trafficTone(row(index.row()), column);
        return tone == Tone::Neutral ? colors().text : colors().of(tone);
    }
    case Qt::BackgroundRole:
        return m_marked == numberOf(index.row()) ? colors().hover : QVariant();
    case Qt::FontRole:
        return column == TrafficColumn::Time || column == TrafficColumn::Bytes ? m_fixedFont : QVariant();
    default:
        return {};
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const bool title = orientation == Qt::Horizontal && role == Qt::DisplayRole;
    return title ? TrafficText::title(static_cast<TrafficColumn>(section)) : QVariant();
}

} // namespace widgets::diagnostics
