#include "widgets/scope/scope_page.h"

#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/scope/capture_view.h"
#include "widgets/scope/probe.h"
#include "widgets/scope/scope_form.h"
#include "widgets/trend/curve_table.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/signal_tree.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

#include <cmath>

namespace widgets::scope {
namespace {

constexpr std::size_t maxOverlaid = 8;
constexpr qsizetype firstChannels = 3;

using trend::makeButton;

} // namespace

ScopePage::ScopePage(const trend::TrendSource& source, CaptureStore& store, devices::StationView* station,
                     const ScopeSetup& setup)
    : m_source(source),
      m_store(store),
      m_station(station),
      m_plot(new trend::Plot(trend::Plot::TimeBase::Trigger)),
      m_form(new ScopeForm(source.plotSignals())),
      m_kept(new QListWidget),
      m_state(makeLabel({}, TextRole::Strong)),
      m_rate(makeLabel({}, TextRole::Muted))
{
    setObjectName("scopePage");
    m_plot->setObjectName("scopePlot");
    m_plot->setAccessibleName(tr("Oscilloscope"));
    m_form->setSetup(setup);
    auto* table = new trend::CurveTable(*m_plot);
    table->setObjectName("channelTable");
    m_view = new CaptureView(source.plotSignals(), m_plot, table, this);

    auto* middle = new QHBoxLayout;
    middle->addWidget(makeSidePanel());
    middle->addWidget(trend::framed(m_plot), 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(makeToolRow());
    column->addLayout(middle, 1);
    column->addWidget(table);
    column->addWidget(makeParagraph(tr("This oscilloscope samples over the bus, milliseconds apart. It is not the "
                                       "TruPlasma's internal 20 ns recorder, whose commands are not published."),
                                    TextRole::Caption));

    connect(m_form, &ScopeForm::edited, this, &ScopePage::takeSetup);
    connect(m_plot, &trend::Plot::signalsDropped, this, [this](const QStringList& names) {
        for (const QString& name : names) {
            addChannel(name);
        }
    });
    connect(table, &trend::CurveTable::removalRequested, this, [this](std::size_t curve) {
        ScopeSetup fewer = this->setup();
        if (fewer.channels.removeAll(m_plot->curves()[curve].signal.name) > 0) {
            m_form->setSetup(fewer);
            takeSetup();
        }
    });
    stop();
}

ScopePage::~ScopePage() = default;

QBoxLayout* ScopePage::makeToolRow()
{
    m_run =
        makeButton({}, "scopeRun", m_station == nullptr ? tr("A recording has no equipment to sample.") : QString());
    m_run->setMinimumWidth(80);
    m_state->setObjectName("scopeState");
    m_rate->setObjectName("scopeRate");
    m_rate->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* fit = makeButton(tr("Fit"), "scopeFit", tr("Show the whole capture."));
    QPushButton* cursors = makeButton(tr("Cursors"), "scopeCursors", tr("Measure between two times."));
    cursors->setCheckable(true);
    m_keep =
        makeButton(tr("Keep"), "scopeKeep", tr("Keep the latest capture in the history, unless it is there already."));
    QPushButton* image = makeButton(tr("Save image\u2026"), "scopeImage", tr("As PNG, SVG or PDF."));
    m_export =
        makeButton(tr("Export\u2026"), "scopeExport", tr("Write the capture in front as CSV, once there is one."));
    connect(m_run, &QPushButton::clicked, this, [this] { running() ? stop() : start(); });
    connect(fit, &QPushButton::clicked, m_view, &CaptureView::fit);
    connect(cursors, &QPushButton::toggled, m_plot, &trend::Plot::showCursors);
    connect(m_keep, &QPushButton::clicked, this, &ScopePage::keep);
    connect(m_export, &QPushButton::clicked, this, &ScopePage::exportCsv);
    connect(image, &QPushButton::clicked, this, [this] {
        const Millis time = front() != nullptr ? front()->time : m_source.extent().to;
        const QString title =
            trend::timeText(time) + QStringLiteral("  ") + (front() != nullptr ? front()->cause : QString());
        trend::askToSaveImage(*m_plot, trend::suggestFileName(tr("Capture"), time),
                              m_source.isSimulated() ? tr("%1 (simulated)").arg(title) : title);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_run);
    row->addWidget(m_state);
    row->addWidget(m_rate, 1);
    for (QPushButton* button : {fit, cursors, m_keep, image, m_export}) {
        row->addWidget(button);
    }
    return row;
}

QWidget* ScopePage::makeSidePanel()
{
    std::vector<trend::PlotSignal> numbers = m_source.plotSignals();
    std::erase_if(numbers, [this](const trend::PlotSignal& signal) {
        return signal.info.type == devices::ValueType::Text || m_station == nullptr ||
               !m_station->layout().findSignal(signal.name);
    });
    auto* tree = new trend::SignalTree(numbers, trend::SignalTree::Use::Pick);
    tree->layout()->setContentsMargins(0, 8, 0, 0);
    connect(tree, &trend::SignalTree::activated, this, &ScopePage::addChannel);

    m_kept->setObjectName("keptCaptures");
    m_kept->setSelectionMode(QAbstractItemView::MultiSelection);
    m_kept->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_kept, &QListWidget::itemSelectionChanged, this, &ScopePage::loadSelected);
    auto* kept = new QWidget;
    auto* column = new QVBoxLayout(kept);
    column->setContentsMargins(0, 8, 0, 0);
    column->addWidget(makeParagraph(tr("Click captures to lay them over one another."), TextRole::Caption));
    column->addWidget(m_kept);

    auto* form = new QScrollArea;
    form->setFocusPolicy(Qt::NoFocus);
    form->setWidgetResizable(true);
    form->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    form->setWidget(m_form);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("scopeTabs");
    tabs->setFixedWidth(260);
    tabs->setTabVisible(tabs->addTab(form, tr("Trigger")), m_station != nullptr);
    tabs->setTabVisible(tabs->addTab(tree, tr("Signals")), m_station != nullptr);
    tabs->addTab(kept, tr("Captures"));
    tabs->setCurrentWidget(m_station != nullptr ? form : kept);
    return tabs;
}

const ScopeSetup& ScopePage::setup() const
{
    return m_form->setup();
}

void ScopePage::addChannel(const QString& name)
{
    ScopeSetup more = setup();
    if (more.channels.contains(name) || m_station == nullptr) {
        return;
    }
    if (more.channels.size() == channelCount) {
        complain(tr("All eight channels are in use"), tr("Right-click one in the table to remove it."));
        return;
    }
    more.channels << name;
    m_form->setSetup(more);
    takeSetup();
}

void ScopePage::takeSetup()
{
    if (m_latest && m_latest->channels != setup().channels) {
        m_latest.reset();
    }
    running() && !setup().channels.isEmpty() ? start() : stop();
    emit setupChanged();
}

void ScopePage::start()
{
    m_probe.reset(); // First, since it ends the fast polling that the new one asks for.
    m_probe = std::make_unique<Probe>(*m_station, setup());
    connect(m_probe.get(), &Probe::advanced, this, &ScopePage::advance);
    m_run->setText(tr("Stop"));
    advance(std::nullopt);
}

void ScopePage::stop()
{
    m_probe.reset();
    m_run->setText(tr("Start"));
    m_run->setEnabled(m_station != nullptr && !setup().channels.isEmpty());
    m_state->setText(tr("Stopped"));
    showCaptures();
}

void ScopePage::advance(const std::optional<Capture>& complete)
{
    using State = Acquisition::State;
    const State state = m_probe->acquisition().state();
    m_state->setText(state == State::Triggered ? tr("Triggered")
                     : state == State::Rolling ? tr("Rolling, no trigger")
                                               : tr("Waiting for the trigger"));
    showRate();
    if (complete) {
        m_latest = complete;
        m_latest->cause = complete->cause.isEmpty() ? m_form->triggerText() : complete->cause;
    } else if (state != State::Waiting || !m_latest || !m_latestComplete) {
        m_latest = m_probe->acquisition().preview(m_probe->now());
        m_latest->cause = state == State::Triggered ? tr("Stopped early") : tr("No trigger");
    } else {
        return;
    }
    m_latestComplete = complete.has_value();
    m_latestKept = false;
    if (complete && (state == State::Done || m_form->keepsEveryCapture())) {
        keep();
    }
    if (state == State::Done) {
        // Later, since the probe is in the middle of this call.
        QMetaObject::invokeMethod(this, &ScopePage::stop, Qt::QueuedConnection);
    } else if (isVisible()) {
        showCaptures();
    }
}

void ScopePage::showRate()
{
    QStringList each;
    std::vector<double> rates;
    for (qsizetype channel = 0; channel < setup().channels.size(); ++channel) {
        rates.push_back(m_probe->acquisition().rate(channel, m_probe->now()));
        each << tr("Channel %1: %2 samples/s").arg(channel + 1).arg(rates.back(), 0, 'f', 1);
    }
    const auto [slowest, fastest] = std::ranges::minmax(rates);
    const QString low = QString::number(slowest, 'f', 0);
    const QString rate = fastest - slowest < 1 ? low : low + u'\u2013' + QString::number(fastest, 'f', 0);
    const bool repeats = slowest * static_cast<double>(setup().step) < 950;
    m_rate->setText(
        (repeats ? tr("%1 samples/s reached: slower than the step, so values repeat") : tr("%1 samples/s reached"))
            .arg(rate));
    setPlainToolTip(m_rate, each);
}

const Capture* ScopePage::front() const
{
    return m_latest ? &*m_latest : m_selected.empty() ? nullptr : &m_selected.rbegin()->second;
}

void ScopePage::showCaptures()
{
    // Before the first capture, an empty one shows the channels and the time base.
    const Capture blank = Acquisition(m_station != nullptr ? setup() : ScopeSetup(), 0).preview(0);
    std::vector<const Capture*> captures{front() != nullptr ? front() : &blank};
    for (const auto& [id, capture] : m_selected) {
        if (capture.time != captures.front()->time) {
            captures.push_back(&capture);
        }
    }
    m_view->show(captures);
    const qsizetype source = captures.front()->channels.indexOf(setup().source);
    const bool hasLevel = m_station != nullptr && source >= 0 && setup().usesLevel();
    m_plot->setLevel(hasLevel ? std::optional(std::pair{static_cast<std::size_t>(source), setup().level})
                              : std::nullopt);
    m_plot->setHint(front() != nullptr           ? QString()
                    : m_station == nullptr       ? tr("Choose a capture.")
                    : setup().channels.isEmpty() ? tr("Double-click up to eight signals, or drag them here.")
                                                 : tr("Press Start."));
    m_keep->setEnabled(m_latest && !m_latestKept);
    m_export->setEnabled(front() != nullptr);
}

void ScopePage::keep()
{
    m_latestKept = true;
    m_keep->setEnabled(false);
    m_store.keep(*m_latest, this, [this](const QString& problem) {
        complain(tr("The capture is not kept yet"), problem);
        listKept();
    });
}

void ScopePage::exportCsv()
{
    trend::askForNewFile(this, trend::suggestFileName(tr("Capture"), front()->time),
                         {tr("CSV") + " (*.csv)", tr("CSV for German Excel") + " (*.csv)"},
                         [this, capture = *front()](const QString& path, qsizetype filter) {
                             m_store.exportCsv(capture, path, filter == 1, this, [this](const QString& problem) {
                                 complain(tr("The capture was not exported"), problem);
                             });
                         });
}

void ScopePage::listKept()
{
    m_store.list(this, [this](const std::vector<CaptureStore::Entry>& entries) {
        const QSignalBlocker quiet(m_kept);
        m_kept->clear();
        for (const CaptureStore::Entry& entry : entries) {
            auto* item = new QListWidgetItem(trend::timeText(entry.time) + QChar::LineSeparator + entry.cause, m_kept);
            item->setData(Qt::UserRole, qlonglong{entry.id});
            item->setToolTip("<p>" + entry.cause.toHtmlEscaped());
            item->setSelected(m_selected.contains(entry.id));
        }
        m_kept->viewport()->update();
    });
}

void ScopePage::loadSelected()
{
    const auto isSelected = [this](std::int64_t id) {
        return std::ranges::any_of(m_kept->selectedItems(), [id](const QListWidgetItem* item) {
            return item->data(Qt::UserRole).toLongLong() == id;
        });
    };
    const QList<QListWidgetItem*> items = m_kept->selectedItems();
    if (items.size() > qsizetype{maxOverlaid}) {
        items.first()->setSelected(false); // Which leads here again.
        return;
    }
    std::erase_if(m_selected, [&](const auto& entry) { return !isSelected(entry.first); });
    // What is safe in the list need not stand in front of the user's choice.
    if (!running() && m_latestKept && !items.isEmpty()) {
        m_latest.reset();
    }
    for (const QListWidgetItem* item : items) {
        if (const std::int64_t id = item->data(Qt::UserRole).toLongLong(); !m_selected.contains(id)) {
            m_store.load(id, this, [=, this](std::optional<Capture> capture) {
                if (!capture) {
                    complain(tr("The capture cannot be read"),
                             tr("It is damaged, or has been deleted by the retention limit."));
                } else if (isSelected(id)) {
                    m_selected[id] = std::move(*capture);
                    showCaptures();
                }
            });
        }
    }
    showCaptures();
}

void ScopePage::complain(const QString& title, const QString& problem)
{
    if (!problem.isEmpty()) {
        (new Question(this, Tone::Warning, title, problem))->show();
    }
}

void ScopePage::showEvent(QShowEvent* /*event*/)
{
    listKept();
    showCaptures();
}

ScopeSetup firstScopeSetup(const std::vector<trend::PlotSignal>& all)
{
    ScopeSetup setup;
    for (const trend::PlotSignal& signal : trend::headlinesOf(all)) {
        if (!signal.isLane() && setup.channels.size() < firstChannels) {
            if (setup.channels.isEmpty() && signal.info.range) {
                setup.level = std::lerp(signal.info.range->min, signal.info.range->max, 0.25);
            }
            setup.channels << signal.name;
        }
    }
    setup.source = setup.channels.value(0);
    return setup;
}

} // namespace widgets::scope
