#include "app/gui/alarms/alarm_list_view.h"

#include "app/alarms/supervisor.h"
#include "app/gui/alarms/entry_text.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/operations.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <numeric>
#include <set>

namespace app::gui {
namespace {

using namespace std::chrono_literals;
using alarms::Entry;
using widgets::TextRole;
using widgets::alarms::RowTable;

constexpr const char* listOrigin = "window";

std::expected<void, QString> allowedIf(bool condition, const QString& otherwise)
{
    return condition ? std::expected<void, QString>() : std::unexpected(otherwise);
}

bool awaitsAcknowledgement(const Entry& entry)
{
    return !entry.acknowledged && !entry.shelvedUntil;
}

} // namespace

AlarmListView::AlarmListView(alarms::Supervisor& supervisor, widgets::PanelContext& context, QWidget* extras)
    : m_supervisor(supervisor),
      m_context(context),
      m_table(new RowTable(alarmColumns(), 46,
                           [this](std::size_t row, int column) {
                               return alarmCell(m_entries[row], column, m_context.layout(),
                                                m_context.station().clock().utc());
                           })),
      m_overflow(
          widgets::makeParagraph(tr("The list has room for %1 alarms, and some are left out. The journal has them.")
                                     .arg(alarms::AlarmList::capacity),
                                 TextRole::Strong))
{
    m_table->setObjectName("alarmTable");
    m_table->setAccessibleName(tr("Alarms"));
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->addRowButton("trend", tr("Show the trend around this moment"));
    m_table->setPlaceholder(tr("No alarm is active or waits to be acknowledged. Past ones are in the journal."));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(8);
    column->addLayout(makeButtons(extras));
    column->addWidget(m_overflow);
    column->addWidget(m_table, 1);
    column->addWidget(makeDetails());
    connect(m_table, &RowTable::selectedRowsChanged, this, &AlarmListView::showSelection);
    connect(m_table, &RowTable::rowOpened, this,
            [this](std::size_t row) { emit trendRequested(m_entries[row].alarm.source, m_entries[row].alarm.since); });
    connect(&context.station(), &devices::StationView::deviceStatusChanged, this, [this] {
        if (isVisible()) {
            showReset();
        }
    });
}

QBoxLayout* AlarmListView::makeButtons(QWidget* extras)
{
    using widgets::trend::makeButton;
    m_acknowledge = makeButton(tr("Acknowledge"), "acknowledge");
    m_acknowledge->setProperty("tone", "accent");
    m_acknowledgeAll = makeButton(tr("Acknowledge all"), "acknowledgeAll");
    m_shelve = makeButton(tr("Shelve") + QStringLiteral("   "), "shelve");
    m_unshelve = makeButton(tr("Unshelve"), "unshelve");
    connect(m_acknowledge, &QPushButton::clicked, this, [this] {
        m_supervisor.acknowledge(idsOf(m_table->selectedRows()), listOrigin);
        emit acted();
    });
    connect(m_acknowledgeAll, &QPushButton::clicked, this, [this] {
        std::vector<std::size_t> all(m_entries.size());
        std::iota(all.begin(), all.end(), 0);
        m_supervisor.acknowledge(idsOf(all), listOrigin);
        emit acted();
    });
    connect(m_unshelve, &QPushButton::clicked, this, [this] {
        m_supervisor.unshelve(idsOf(m_table->selectedRows()), listOrigin);
        emit acted();
    });
    auto* menu = new QMenu(m_shelve);
    for (const auto& [label, time] :
         std::initializer_list<std::pair<QString, std::chrono::minutes>>{{tr("For 15 minutes"), 15min},
                                                                         {tr("For 1 hour"), 1h},
                                                                         {tr("For 8 hours"), 8h},
                                                                         {tr("For 24 hours"), 24h}}) {
        const std::chrono::minutes duration = time;
        menu->addAction(label, this,
                        [this, duration] {
                            m_supervisor.shelve(idsOf(m_table->selectedRows()), duration, listOrigin);
                            emit acted();
                        })
            ->setObjectName("shelve:" + QString::number(duration.count()));
    }
    m_shelve->setMenu(menu);
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {m_acknowledge, m_acknowledgeAll, m_shelve, m_unshelve}) {
        row->addWidget(button);
    }
    row->addStretch();
    row->addWidget(extras);
    return row;
}

QWidget* AlarmListView::makeDetails()
{
    m_cause = widgets::makeParagraph({}, TextRole::Strong);
    m_hint = widgets::makeParagraph({});
    m_story = widgets::makeParagraph({}, TextRole::Muted);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(4);
    for (QLabel* label : {m_cause, m_hint, m_story}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        texts->addWidget(label);
    }
    texts->addStretch();
    m_trend =
        widgets::trend::makeButton(tr("Show the trend"), "alarmTrend", tr("Shows the values around this moment."));
    m_trend->setIcon(widgets::themedIcon("trend"));
    m_reset = widgets::trend::makeButton(tr("Reset in the device"), "resetInDevice");
    connect(m_trend, &QPushButton::clicked, this, [this] {
        if (const Entry* entry = chosen()) {
            emit trendRequested(entry->alarm.source, entry->alarm.since);
        }
    });
    connect(m_reset, &QPushButton::clicked, this, [this] {
        const Entry* entry = chosen();
        if (const auto command =
                entry != nullptr ? alarms::resetCommandFor(m_context.layout(), entry->alarm) : std::nullopt) {
            widgets::requestCommand(m_context, m_reset, *command);
        }
    });
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(m_trend);
    buttons->addWidget(m_reset);
    buttons->addStretch();
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addLayout(texts, 1);
    row->addLayout(buttons);
    auto* card = new widgets::Card;
    card->body()->addLayout(row);
    return m_details = card;
}

void AlarmListView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void AlarmListView::refresh()
{
    if (!isVisible()) {
        return;
    }
    const std::vector<alarms::AlarmId> before = idsOf(m_table->selectedRows());
    const std::set<alarms::AlarmId> wanted(before.begin(), before.end());
    m_entries = m_supervisor.list().sorted();
    std::vector<std::size_t> selected;
    for (std::size_t row = 0; row < m_entries.size(); ++row) {
        if (wanted.contains(alarms::idOf(m_entries[row].alarm))) {
            selected.push_back(row);
        }
    }
    if (selected.empty() && !m_entries.empty()) {
        selected.push_back(0);
    }
    m_overflow->setVisible(m_supervisor.list().overflowed());
    m_table->setRows(m_entries.size(), selected);
}

void AlarmListView::select(const alarms::AlarmId& id)
{
    const auto entry = std::ranges::find(m_entries, id, [](const Entry& each) { return alarms::idOf(each.alarm); });
    if (entry != m_entries.end()) {
        m_table->setRows(m_entries.size(), {static_cast<std::size_t>(entry - m_entries.begin())});
        m_table->scrollTo(m_table->currentIndex());
    }
}

std::vector<alarms::AlarmId> AlarmListView::idsOf(const std::vector<std::size_t>& rows) const
{
    std::vector<alarms::AlarmId> ids;
    ids.reserve(rows.size());
    for (const std::size_t row : rows) {
        ids.push_back(alarms::idOf(m_entries[row].alarm));
    }
    return ids;
}

const Entry* AlarmListView::chosen() const
{
    const std::vector<std::size_t> rows = m_table->selectedRows();
    return rows.size() == 1 && rows.front() < m_entries.size() ? &m_entries[rows.front()] : nullptr;
}

void AlarmListView::showSelection()
{
    const std::vector<std::size_t> rows = m_table->selectedRows();
    const auto any = [&](const auto& test) {
        return std::ranges::any_of(rows, [&](std::size_t row) { return test(m_entries[row]); });
    };
    const QString seen = tr("Says that you have seen it. Nothing is sent to the device.");
    widgets::setPermitted(m_context, m_acknowledge,
                          allowedIf(any(awaitsAcknowledgement), tr("Select an alarm that is not acknowledged.")),
                          {seen});
    widgets::setPermitted(
        m_context, m_acknowledgeAll,
        allowedIf(std::ranges::any_of(m_entries, awaitsAcknowledgement), tr("No alarm waits to be acknowledged.")),
        {seen});
    widgets::setPermitted(m_context, m_shelve, allowedIf(!rows.empty(), tr("Select an alarm first.")),
                          {tr("Keeps it out of the banner and the sound for a time. It is still recorded.")});
    widgets::setPermitted(m_context, m_unshelve,
                          allowedIf(any([](const Entry& entry) { return entry.shelvedUntil.has_value(); }),
                                    tr("Select a shelved alarm.")));

    const Entry* entry = chosen();
    m_details->setVisible(!m_entries.empty());
    m_trend->setVisible(entry != nullptr);
    m_cause->setText(entry != nullptr
                         ? widgets::alarms::sourceTitle(m_context.layout(), entry->alarm) + ": " + entry->alarm.text
                         : tr("Selected alarms: %1").arg(rows.size()));
    m_hint->setText(entry != nullptr ? entry->alarm.hint : QString());
    m_hint->setVisible(!m_hint->text().isEmpty());
    m_story->setText(entry != nullptr ? storyOf(*entry, m_context.station().clock().utc()) : QString());
    showReset();
}

void AlarmListView::showReset()
{
    const Entry* entry = chosen();
    const auto command =
        entry != nullptr && entry->active() ? alarms::resetCommandFor(m_context.layout(), entry->alarm) : std::nullopt;
    m_reset->setVisible(command.has_value());
    if (command) {
        widgets::setPermitted(m_context, m_reset,
                              m_context.station().permits(command->device, devices::RunCommand{command->index}),
                              {widgets::titleOf(m_context.layout(), *command), m_context.layout().info(*command).help,
                               tr("It acknowledges nothing in this list.")});
    }
}

} // namespace app::gui
