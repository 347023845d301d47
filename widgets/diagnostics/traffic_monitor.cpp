#include "widgets/diagnostics/traffic_monitor.h"

#include "devices/core/model.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDeadlineTimer>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTableView>

#include <set>

namespace widgets::diagnostics {
namespace {

constexpr std::chrono::milliseconds monitorPeriod(100);
/// Then the rest of the window has its turn.
constexpr std::chrono::milliseconds monitorSlice(25);

} // namespace

TrafficMonitor::TrafficMonitor(const devices::StationLayout& layout, std::size_t link,
                               std::unique_ptr<TrafficSource> source)
    : m_source(std::move(source)),
      m_model(layout, link, *m_source),
      m_details(new QPlainTextEdit),
      m_count(makeLabel({}, TextRole::Muted)),
      m_note(makeLabel({}, TextRole::Muted))
{
    setObjectName("trafficMonitor");
    makeControls(layout, link);
    makeTable(layout, link);
    m_details->setObjectName("card");
    m_details->setAccessibleName(tr("Details of the frame"));
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_details->setPlaceholderText(
        tr("Choose a frame to see all of it. Enter goes from a request to its reply and back."));
    m_details->setMinimumHeight(44);
    m_count->setObjectName("trafficCount");
    m_note->setObjectName("trafficNote");
    m_note->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(m_table);
    split->addWidget(m_details);
    split->setChildrenCollapsible(false);
    split->setHandleWidth(8);
    split->setStretchFactor(0, 1);
    split->setSizes({300, 100});
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_count);
    footer->addWidget(m_note, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(m_controls);
    column->addWidget(split, 1);
    column->addLayout(footer);
    m_pause->setVisible(m_source->isLive());
    m_device->setVisible(m_deviceChoices.size() > 1);

    m_pace.setSingleShot(true);
    connect(&m_pace, &QTimer::timeout, this, &TrafficMonitor::work);
}

/// The table uses the model, which as a member would go before the children do.
TrafficMonitor::~TrafficMonitor()
{
    m_table->selectionModel()->disconnect(this);
    delete m_table;
}

void TrafficMonitor::makeControls(const devices::StationLayout& layout, std::size_t link)
{
    m_frames = new QComboBox;
    m_frames->setObjectName("trafficFrames");
    m_frames->setAccessibleName(tr("Kind of frame"));
    m_frames->addItems({tr("All frames"), tr("Whole messages"), tr("Sent"), tr("Received"), tr("Problems")});
    setPlainToolTip(m_frames, {tr("Whole messages: without tokens, fragments and echoes."),
                               tr("Problems: damaged, late, foreign, refused or unanswered frames.")});
    m_device = new QComboBox;
    m_device->setObjectName("trafficDevice");
    m_device->setAccessibleName(tr("Device"));
    m_device->addItem(tr("All devices"));
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        if (layout.devices[device].config.link == link) {
            m_deviceChoices.push_back(device);
            m_device->addItem(layout.devices[device].config.name);
        }
    }
    m_search = new QLineEdit;
    m_search->setObjectName("trafficSearch");
    m_search->setAccessibleName(tr("Filter"));
    m_search->setPlaceholderText(tr("Filter: voltage, \"61 42\", -poll"));
    m_search->setClearButtonEnabled(true);
    setPlainToolTip(m_search, {tr("Shows frames that have every word, and none that follows a minus."),
                               tr("Put a run of bytes or words in quotes.")});
    m_pause = new QPushButton(tr("Pause"));
    m_pause->setObjectName("trafficPause");
    m_pause->setCheckable(true);
    m_pause->setMinimumWidth(m_pause->fontMetrics().horizontalAdvance(tr("Resume")) + 34);
    setPlainToolTip(m_pause, {tr("Holds the list as it is now. The link goes on.")});
    m_copy = new QPushButton(tr("Copy"));
    m_copy->setObjectName("trafficCopy");
    setPlainToolTip(m_copy, {tr("Copies the chosen rows as text, or else all that pass the filter.")});

    connect(m_frames, &QComboBox::currentIndexChanged, this, &TrafficMonitor::refilter);
    connect(m_device, &QComboBox::currentIndexChanged, this, &TrafficMonitor::refilter);
    connect(m_search, &QLineEdit::textChanged, this, &TrafficMonitor::refilter);
    connect(m_pause, &QPushButton::toggled, this, &TrafficMonitor::setPaused);
    connect(m_copy, &QPushButton::clicked, this, &TrafficMonitor::copy);
    m_controls = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_frames, m_device, m_search, m_pause, m_copy}) {
        m_controls->addWidget(widget, widget == m_search ? 1 : 0);
    }
}

void TrafficMonitor::makeTable(const devices::StationLayout& layout, std::size_t link)
{
    m_table = new QTableView;
    m_table->setObjectName("trafficTable");
    m_table->setAccessibleName(tr("Traffic of %1").arg(layout.links[link].name));
    m_table->setModel(&m_model);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setMinimumSectionSize(21);
    m_table->verticalHeader()->setDefaultSectionSize(21);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setSectionsClickable(false);
    m_table->horizontalHeader()->setStretchLastSection(true);
    int section = 0;
    for (const int width : {104, 108, 72, 84, 216}) {
        m_table->setColumnWidth(section++, width);
    }
    m_table->setColumnHidden(static_cast<int>(TrafficColumn::Device), m_deviceChoices.size() < 2);
    m_table->installEventFilter(this);

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TrafficMonitor::showChosen);
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const auto partner = m_model.row(index.row()).partner) {
            choose(m_model.rowOf(*partner));
        }
    });
    QScrollBar* bar = m_table->verticalScrollBar();
    // What came before a pause may still push the oldest rows out. Those in view must not move for that.
    connect(&m_model, &TrafficModel::rowsRemoved, bar, [this, bar](const QModelIndex&, int first, int last) {
        if (!isFollowing()) {
            bar->setValue(bar->value() - (last - first + 1));
        }
    });
    connect(bar, &QScrollBar::actionTriggered, this, [this, bar] {
        if (bar->sliderPosition() < bar->maximum()) {
            pause();
        }
    });
}

void TrafficMonitor::addButton(QPushButton* button)
{
    m_controls->addWidget(button);
    setTabOrder(m_copy, button);
}

void TrafficMonitor::showNote(const QString& text)
{
    m_note->setText(text);
}

void TrafficMonitor::showEvent(QShowEvent* /*event*/)
{
    m_pace.start(0);
}

void TrafficMonitor::hideEvent(QHideEvent* /*event*/)
{
    m_pace.stop();
}

bool TrafficMonitor::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool moves = key->key() == Qt::Key_Up || key->key() == Qt::Key_Down || key->key() == Qt::Key_PageUp ||
                       key->key() == Qt::Key_PageDown;
    const int last = m_model.rowCount() - 1;
    if (key->matches(QKeySequence::Copy)) {
        copy();
    } else if (key->key() == Qt::Key_Space && m_source->isLive()) {
        m_pause->toggle();
    } else if (key->key() == Qt::Key_Home || key->key() == Qt::Key_End) {
        choose(key->key() == Qt::Key_Home ? 0 : last);
    } else if (moves && !m_table->selectionModel()->hasSelection()) {
        choose(m_source->isLive() ? last : m_table->rowAt(0));
    } else {
        return false;
    }
    return true;
}

void TrafficMonitor::work()
{
    const QDeadlineTimer slice(monitorSlice);
    bool changed = false;
    bool busy = true;
    while (busy && !slice.hasExpired()) {
        busy = m_model.step();
        changed = changed || busy;
    }
    if (const auto row = m_sought ? m_model.rowOf(*m_sought) : std::nullopt; row && !busy) {
        choose(row);
        m_table->scrollTo(m_table->currentIndex(), QAbstractItemView::PositionAtCenter);
    }
    if (changed && isFollowing()) {
        m_table->scrollToBottom();
    }
    showCount(busy);
    m_pace.start(busy ? std::chrono::milliseconds::zero() : monitorPeriod);
}

void TrafficMonitor::refilter()
{
    if (m_table->selectionModel()->hasSelection() && m_table->currentIndex().isValid()) {
        m_sought = m_model.numberOf(m_table->currentIndex().row());
    }
    TrafficFilter filter{.frames = static_cast<TrafficFilter::Frames>(m_frames->currentIndex()),
                         .words = m_search->text()};
    if (m_device->currentIndex() > 0) {
        filter.device = m_deviceChoices[static_cast<std::size_t>(m_device->currentIndex() - 1)];
    }
    m_model.setFilter(filter);
    showChosen();
    if (isVisible()) {
        m_pace.start(0);
    }
}

bool TrafficMonitor::isFollowing() const
{
    return m_source->isLive() && !m_pause->isChecked();
}

void TrafficMonitor::pause()
{
    if (isFollowing()) {
        m_pause->setChecked(true);
    }
}

void TrafficMonitor::setPaused(bool paused)
{
    m_source->hold(paused);
    m_pause->setText(paused ? tr("Resume") : tr("Pause"));
    if (!paused) {
        m_sought.reset();
        m_table->selectionModel()->clear();
        m_table->scrollToBottom();
        m_note->clear();
    }
}

void TrafficMonitor::choose(std::optional<int> row)
{
    if (const QModelIndex index = m_model.index(row.value_or(-1), 0); index.isValid()) {
        m_table->selectionModel()->setCurrentIndex(index,
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

void TrafficMonitor::showChosen()
{
    const QItemSelection selection = m_table->selectionModel()->selection();
    if (selection.isEmpty()) {
        m_details->clear();
        m_model.setMarked({});
        return;
    }
    m_sought.reset();
    pause();
    const QModelIndex current = m_table->currentIndex();
    const TrafficRow& row = m_model.row(selection.contains(current) ? current.row() : selection.last().top());
    m_details->setPlainText(m_model.text().details(row));
    m_model.setMarked(row.partner);
}

void TrafficMonitor::showCount(bool busy)
{
    QStringList parts{tr("Frames: %1").arg(m_model.framesKept()), tr("Problems: %1").arg(m_model.problemsKept())};
    if (m_frames->currentIndex() > 0 || m_device->currentIndex() > 0 || !m_search->text().isEmpty()) {
        parts << tr("Rows that pass the filter: %1").arg(m_model.rowCount());
    }
    if (m_pause->isChecked()) {
        parts << tr("Paused");
    }
    if (busy) {
        parts << tr("Decoding\u2026");
    }
    const bool silent = m_model.framesKept() == 0 && !busy;
    m_count->setText(silent ? tr("Nothing has crossed this link.") : parts.join(u"  \u00b7  "));
    m_copy->setEnabled(m_model.rowCount() > 0);
}

void TrafficMonitor::copy()
{
    QItemSelection selection = m_table->selectionModel()->selection();
    if (selection.isEmpty()) {
        selection.select(m_model.index(0, 0), m_model.index(m_model.rowCount() - 1, 0));
    }
    std::set<int> rows;
    for (const QItemSelectionRange& range : selection) {
        for (int row = range.bottom(); row >= std::max(range.top(), range.bottom() - mostRowsCopied); --row) {
            rows.insert(row);
        }
    }
    if (rows.empty()) {
        return;
    }
    const bool cut = std::ssize(rows) > mostRowsCopied;
    rows.erase(rows.begin(), std::prev(rows.end(), std::min<std::ptrdiff_t>(std::ssize(rows), mostRowsCopied)));
    QString text;
    for (const int row : rows) {
        for (int column = 0; column < trafficColumns; ++column) {
            text += m_model.text().cell(m_model.row(row), static_cast<TrafficColumn>(column)) +
                    (column + 1 < trafficColumns ? u'\t' : u'\n');
        }
    }
    QApplication::clipboard()->setText(text);
    showNote((cut ? tr("Only the last %1 rows were copied.") : tr("Rows copied: %1")).arg(rows.size()));
}

} // namespace widgets::diagnostics
