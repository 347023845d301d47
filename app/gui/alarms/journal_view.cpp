#include "app/gui/alarms/journal_view.h"

#include "app/history/export.h"
#include "app/history/recorder.h"
#include "widgets/alarms/event_text.h"
#include "widgets/alarms/row_table.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/time_ticks.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace app::gui {
namespace {

using namespace std::chrono_literals;
using devices::EventKind;
using widgets::alarms::RowTable;

struct KindChoice {
    const char* label;
    std::vector<EventKind> kinds;
};

const std::vector<KindChoice>& kindChoices()
{
    using enum EventKind;
    static const std::vector<KindChoice> choices{
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "All events"), {}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Alarms"),
         {AlarmRaised, AlarmCleared, AlarmAcknowledged, AlarmShelved}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Alarms raised"), {AlarmRaised}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Acknowledged and shelved"), {AlarmAcknowledged, AlarmShelved}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Writes and commands"), {Write, Command, Control}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Link events"), {Link}},
        {QT_TRANSLATE_NOOP("app::gui::JournalView", "Notes"), {Note}},
    };
    return choices;
}

/// The periods that end now, between "Any time" and "From, to".
constexpr std::array<std::chrono::milliseconds, 3> recentPeriods{1h, 24h, 7 * 24h};

widgets::alarms::Cell journalCell(const devices::Event& event, int column)
{
    switch (column) {
    case 0:
        return {widgets::trend::timeText(history::toMillis(event.time))};
    case 1: {
        const widgets::State kind = widgets::alarms::kindOf(event);
        return {kind.text, {}, kind.icon, kind.tone};
    }
    case 2:
        return {event.source};
    case 3:
        return {widgets::alarms::detailsOf(event)};
    default:
        return {.text = event.origin, .tone = widgets::Tone::Muted};
    }
}

} // namespace

JournalView::JournalView(const QString& historyPath, history::Recorder* recorder)
    : m_recorder(recorder),
      m_table(new RowTable(
          {{tr("Time"), 182}, {tr("Event"), 136}, {tr("Source"), 230}, {tr("Details")}, {tr("Origin"), 100}}, 27,
          [this](std::size_t row, int column) { return journalCell(m_events[row], column); })),
      m_count(widgets::makeParagraph({}, widgets::TextRole::Muted)),
      m_exported(widgets::makeLabel({}, widgets::TextRole::Muted)),
      m_reader(historyPath)
{
    setObjectName("journal");
    m_table->setObjectName("journalTable");
    m_table->setAccessibleName(tr("Journal"));
    m_table->addRowButton("trend", tr("Show the trend around this moment"));
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_count, 1);
    footer->addWidget(m_exported);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(makeFilterRow());
    column->addWidget(m_table, 1);
    column->addLayout(footer);
    connect(m_table, &RowTable::rowOpened, this,
            [this](std::size_t row) { emit trendRequested(m_events[row].source, m_events[row].time); });
    connect(&m_ticker, &QTimer::timeout, this, &JournalView::fetch);
    m_ticker.start(500ms);
    refilter();
}

JournalView::~JournalView()
{
    m_closing = true;
}

QBoxLayout* JournalView::makeFilterRow()
{
    m_kinds = new QComboBox;
    m_kinds->setObjectName("journalKinds");
    m_kinds->setAccessibleName(tr("Kind of event"));
    for (const KindChoice& choice : kindChoices()) {
        m_kinds->addItem(tr(choice.label));
    }
    m_period = new QComboBox;
    m_period->setObjectName("journalPeriod");
    m_period->setAccessibleName(tr("Period"));
    m_period->addItems({tr("Any time"), tr("Last hour"), tr("Last 24 hours"), tr("Last 7 days"), tr("From, to")});
    m_from = widgets::trend::makeTimeEdit("journalFrom");
    m_from->setAccessibleName(tr("From"));
    m_to = widgets::trend::makeTimeEdit("journalTo");
    m_to->setAccessibleName(tr("To"));
    m_search = new QLineEdit;
    m_search->setObjectName("journalSearch");
    m_search->setPlaceholderText(tr("Search source, text and origin"));
    m_search->setClearButtonEnabled(true);
    m_export = widgets::trend::makeButton(tr("Export\u2026"), "exportJournal",
                                          tr("Writes every event that passes the filter as CSV."));

    connect(m_kinds, &QComboBox::currentIndexChanged, this, &JournalView::refilter);
    connect(m_period, &QComboBox::currentIndexChanged, this, [this] {
        // A period of one's own starts as what is on screen.
        const auto timeOf = [](const devices::Event& event) {
            return QDateTime::fromSecsSinceEpoch(history::toMillis(event.time) / 1000);
        };
        m_from->setDateTime(m_events.empty() ? QDateTime::currentDateTime().addDays(-1) : timeOf(m_events.back()));
        m_to->setDateTime(m_events.empty() ? QDateTime::currentDateTime() : timeOf(m_events.front()));
        refilter();
    });
    connect(m_from, &QDateTimeEdit::dateTimeChanged, this, &JournalView::refilter);
    connect(m_to, &QDateTimeEdit::dateTimeChanged, this, &JournalView::refilter);
    connect(m_search, &QLineEdit::textChanged, this, &JournalView::refilter);
    connect(m_export, &QPushButton::clicked, this, [this] {
        widgets::trend::askForNewFile(
            this, widgets::trend::suggestFileName(tr("Journal"), QDateTime::currentMSecsSinceEpoch()),
            {tr("CSV") + " (*.csv)", tr("CSV for German Excel") + " (*.csv)"},
            [this](const QString& path, qsizetype kind) {
                exportTo(path, kind == 1 ? history::TableFormat::germanExcel() : history::TableFormat());
            });
    });
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_kinds, m_period, m_from, m_to, m_search, m_export}) {
        row->addWidget(widget, widget == m_search ? 1 : 0);
    }
    return row;
}

history::EventFilter JournalView::filter() const
{
    history::EventFilter filter{.kinds = kindChoices().at(static_cast<std::size_t>(m_kinds->currentIndex())).kinds,
                                .words = m_search->text().split(u' ', Qt::SkipEmptyParts)};
    const auto period = static_cast<std::size_t>(m_period->currentIndex());
    if (period > recentPeriods.size()) {
        filter.span = {m_from->dateTime().toSecsSinceEpoch() * 1000, m_to->dateTime().toSecsSinceEpoch() * 1000 + 999};
    } else if (period > 0) {
        filter.span.from = QDateTime::currentMSecsSinceEpoch() - recentPeriods.at(period - 1).count();
    }
    return filter;
}

void JournalView::showEvent(QShowEvent* /*event*/)
{
    fetch();
}

void JournalView::refilter()
{
    for (QDateTimeEdit* end : {m_from, m_to}) {
        end->setVisible(m_period->currentIndex() > std::ssize(recentPeriods));
    }
    ++m_filterNumber;
    m_shownUpTo.reset();
    fetch();
}

/// One search runs at a time, and only when there is something new.
void JournalView::fetch()
{
    struct Fetched {
        std::int64_t newest = 0;
        std::optional<history::FoundEvents> found;
    };
    if (!isVisible() || std::exchange(m_fetching, true)) {
        return;
    }
    const history::EventFilter wanted = filter();
    if (!m_events.empty() && !wanted.matches(m_events.back())) {
        m_shownUpTo.reset(); // It has aged out of the period.
    }
    m_reader.post(
        [wanted, known = m_shownUpTo](const ReaderThread::Access& reader) -> std::expected<Fetched, QString> {
            if (!reader) {
                return std::unexpected(reader.error());
            }
            Fetched fetched;
            const auto read = (*reader)->read([&] {
                fetched.newest = history::newestEventId((*reader)->database());
                if (fetched.newest != known) {
                    fetched.found = history::findEvents((*reader)->database(), wanted, maxRows);
                }
            });
            if (!read) {
                return std::unexpected(read.error());
            }
            return fetched;
        },
        this,
        [this, number = m_filterNumber](std::expected<Fetched, QString> fetched) {
            m_fetching = false;
            if (number != m_filterNumber) {
                fetch();
            } else if (!fetched) {
                m_shownUpTo.reset();
                m_count->setText(fetched.error());
            } else if (fetched->found) {
                m_shownUpTo = fetched->newest;
                showEvents(std::move(*fetched->found));
            }
        });
}

void JournalView::showEvents(history::FoundEvents found)
{
    const auto placeOf = [&](std::size_t row) {
        return std::ranges::find(found.events, m_events[row]) - found.events.begin();
    };
    std::vector<std::size_t> selected;
    for (const std::size_t row : m_table->selectedRows()) {
        if (const auto place = placeOf(row); place < std::ssize(found.events)) {
            selected.push_back(static_cast<std::size_t>(place));
        }
    }
    const auto added = m_events.empty() ? 0 : placeOf(0);
    m_events = std::move(found.events);
    m_table->setRows(m_events.size(), selected, static_cast<int>(added < std::ssize(m_events) ? added : -added));
    m_table->setPlaceholder(tr("No event passes the filter."));
    m_count->setText(
        found.stoppedAt
            ? tr("Events: %1, back to %2. Choose a period to see older ones; an export has all.")
                  .arg(QString::number(m_events.size()), widgets::trend::timeText(*found.stoppedAt).chopped(4))
            : tr("Events: %1").arg(m_events.size()));
}

void JournalView::exportTo(const QString& path, const history::TableFormat& format)
{
    using Exported = std::expected<history::ExportResult, QString>;
    const history::EventFilter wanted = filter();
    const history::ExportRequest request{
        .from = wanted.span.from,
        .to = wanted.span.to,
        .events = true,
        .format = format,
        .wanted = [wanted](const devices::Event& event) { return wanted.matches(event); }};
    m_exported->setText(tr("Exporting\u2026"));
    m_reader.post(
        [this, request, path](const ReaderThread::Access& reader) -> Exported {
            if (!reader) {
                return std::unexpected(reader.error());
            }
            if (m_recorder != nullptr) {
                m_recorder->flush();
            }
            return history::exportFile(**reader, request, path, [this](double) { return !m_closing; });
        },
        this,
        [this, path](const Exported& result) {
            m_exported->setText(
                result ? tr("Events written to %1: %2").arg(QFileInfo(path).fileName()).arg(result->rows) : QString());
            if (!result) {
                (new widgets::Question(this, widgets::Tone::Warning, tr("The journal was not exported"),
                                       result.error()))
                    ->show();
            } else if (result->damagedTables) {
                (new widgets::Question(this, widgets::Tone::Warning, tr("The journal may be incomplete"),
                                       result->shortfall()))
                    ->show();
            }
        });
}

} // namespace app::gui
