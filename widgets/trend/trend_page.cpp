#include "widgets/trend/trend_page.h"

#include "devices/core/values.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/curve_table.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/signal_tree.h"
#include "widgets/trend/trend_editor.h"
#include "widgets/trend/trend_feed.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>

namespace widgets::trend {

TrendPage::TrendPage(TrendSource& source, std::vector<TrendSetup> trends)
    : m_source(source), m_trends(std::move(trends)), m_plot(new Plot(Plot::TimeBase::Clock)), m_tabs(new QTabBar)
{
    setObjectName("trendPage");
    m_plot->setObjectName("trendPlot");
    m_plot->setAccessibleName(tr("Trend"));
    auto* table = new CurveTable(*m_plot);
    m_feed = new TrendFeed(source, m_plot, table, this);
    auto* tree = new SignalTree(source.plotSignals(), SignalTree::Use::Pick);
    QLabel* problem = makeParagraph({}, TextRole::Strong);
    problem->setObjectName("trendProblem");
    problem->hide();

    auto* splitter = new QSplitter;
    auto* side = new QWidget;
    auto* sideColumn = new QVBoxLayout(side);
    sideColumn->setContentsMargins({});
    sideColumn->addWidget(table);
    sideColumn->addWidget(tree, 1);
    splitter->addWidget(side);
    splitter->addWidget(framed(m_plot));
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    splitter->setSizes({310, 800});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(makeTabRow());
    column->addLayout(makeToolRow(side));
    column->addWidget(problem);
    column->addWidget(splitter, 1);
    // The table stands beside the plot, unless it needs the whole width for the cursors' figures.
    connect(m_plot, &Plot::cursorsMoved, this, [=, this] {
        if (m_plot->cursors() && table->parentWidget() == side) {
            column->addWidget(table);
        } else if (!m_plot->cursors() && table->parentWidget() != side) {
            sideColumn->insertWidget(0, table);
        }
    });
    connect(tree, &SignalTree::activated, this, &TrendPage::addSignal);
    connect(table, &QTreeWidget::itemDoubleClicked, this, &TrendPage::openEditor);
    connect(m_plot, &Plot::menuRequested, this, &TrendPage::showPlotMenu);
    connect(m_feed, &TrendFeed::problemFound, problem, [problem](const QString& text) {
        problem->setText(text);
        problem->setVisible(!text.isEmpty());
    });
    connect(m_feed, &TrendFeed::edited, this, [this] {
        m_trends[static_cast<std::size_t>(m_tabs->currentIndex())] = m_feed->setup();
        showControls();
        emit trendsChanged();
    });
    const auto showCurrent = [this] {
        m_feed->setSetup(current());
        showControls();
    };
    connect(m_tabs, &QTabBar::currentChanged, this, showCurrent);
    showCurrent();
}

QBoxLayout* TrendPage::makeTabRow()
{
    m_tabs->setObjectName("trendTabs");
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    for (const TrendSetup& trend : m_trends) {
        m_tabs->addTab(withoutMnemonic(trend.name));
    }
    connect(m_tabs, &QTabBar::tabBarDoubleClicked, this, &TrendPage::renameTrend);
    QPushButton* manage = makeButton(tr("Trends") + QStringLiteral("   "), "trendMenu");
    auto* menu = new QMenu(manage);
    menu->addAction(tr("New trend\u2026"), this, &TrendPage::addTrend)->setObjectName("newTrend");
    menu->addAction(tr("Rename\u2026"), this, &TrendPage::renameTrend)->setObjectName("renameTrend");
    menu->addAction(tr("Delete\u2026"), this, &TrendPage::deleteTrend)->setObjectName("deleteTrend");
    manage->setMenu(menu);
    QPushButton* image = makeButton(tr("Save image\u2026"), "saveImage", tr("As PNG, SVG or PDF."));
    connect(image, &QPushButton::clicked, this, [this] {
        const QString name = current().name;
        askToSaveImage(*m_plot, suggestFileName(name, shownSpan().to),
                       m_source.isSimulated() ? tr("%1 (simulated)").arg(name) : name);
    });
    QPushButton* csv = makeButton(tr("Export\u2026"), "exportCsv", tr("Write recorded values as CSV."));
    connect(csv, &QPushButton::clicked, this, &TrendPage::exportRequested);
    auto* row = new QHBoxLayout;
    row->addWidget(m_tabs, 1);
    for (QPushButton* button : {manage, image, csv}) {
        row->addWidget(button);
    }
    return row;
}

QBoxLayout* TrendPage::makeToolRow(QWidget* side)
{
    QPushButton* showTree =
        makeButton(tr("Signals"), "showSignals", tr("Show or hide the lists of curves and signals."));
    m_continuous = makeButton(tr("Continuous"), "continuous", tr("Follow the newest values (End)."));
    m_fixed = makeButton(tr("Fixed"), "fixed",
                         tr("Stop the time axis. Drag to pan, turn the wheel to zoom, and drag "
                            "with Shift to zoom to a period."));
    QPushButton* cursors = makeButton(tr("Cursors"), "cursors", tr("Measure between two times."));
    for (QPushButton* button : {showTree, m_continuous, m_fixed, cursors}) {
        button->setCheckable(true);
    }
    auto* modes = new QButtonGroup(this);
    modes->addButton(m_continuous);
    modes->addButton(m_fixed);
    showTree->setChecked(true);
    m_width = new QComboBox;
    m_width->setObjectName("trendWidth");
    m_width->setAccessibleName(tr("Width"));
    m_width->setEditable(true);
    m_width->setCompleter(nullptr);
    m_width->setInsertPolicy(QComboBox::NoInsert);
    m_width->addItems({"10 s", "30 s", "2 min", "10 min", "1 h", "8 h", "1 d", "7 d", "30 d"});
    m_width->setMinimumWidth(130);
    m_from = makeTimeEdit("periodFrom");
    m_to = makeTimeEdit("periodTo");
    QPushButton* all = makeButton(tr("All"), "showAll", tr("Show the whole history (Home)."));
    QPushButton* note = makeButton(tr("Note\u2026"), "addNote", tr("Right-click the plot to put one at any time."));
    QPushButton* edit = makeButton(tr("Curves and axes\u2026"), "editTrend");

    connect(showTree, &QPushButton::toggled, side, &QWidget::setVisible);
    connect(m_continuous, &QPushButton::clicked, this,
            [this] { change([](TrendSetup& trend) { trend.period.reset(); }); });
    connect(m_fixed, &QPushButton::clicked, this,
            [this] { change([this](TrendSetup& trend) { trend.period = m_plot->span(); }); });
    const auto takeWidth = [this] {
        // What is no time gives way to the width that holds.
        const auto width = devices::parseDuration(m_width->currentText());
        change([&width](TrendSetup& trend) {
            trend.width = width ? std::max(width->count() / 1000, minWidth) : trend.width;
        });
    };
    connect(m_width, &QComboBox::activated, this, takeWidth);
    connect(m_width->lineEdit(), &QLineEdit::returnPressed, this, takeWidth);
    for (QDateTimeEdit* end : {m_from, m_to}) {
        connect(end, &QDateTimeEdit::dateTimeChanged, this, [this, end](const QDateTime& chosen) {
            // An end that passes the other takes it along.
            const TimeSpan old = shownSpan();
            const Millis time = chosen.toMSecsSinceEpoch();
            const TimeSpan period = end == m_from ? TimeSpan{time, time < old.to ? old.to : time + old.length()}
                                                  : TimeSpan{time > old.from ? old.from : time - old.length(), time};
            change([period](TrendSetup& trend) { trend.period = period; });
        });
    }
    connect(all, &QPushButton::clicked, this, &TrendPage::showAll);
    connect(cursors, &QPushButton::toggled, this, [this](bool shown) {
        if (shown) {
            m_fixed->click(); // They would drift out of a moving plot.
        }
        m_plot->showCursors(shown);
    });
    connect(note, &QPushButton::clicked, this, [this] { addNote(std::min(shownSpan().to, m_source.extent().to)); });
    connect(edit, &QPushButton::clicked, this, &TrendPage::openEditor);

    auto* row = new QHBoxLayout;
    row->addWidget(showTree);
    row->addSpacing(10);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_continuous, m_fixed, m_width, m_from, m_to, all}) {
        row->addWidget(widget);
    }
    row->addStretch();
    for (QPushButton* button : {cursors, note, edit}) {
        row->addWidget(button);
    }
    return row;
}

const TrendSetup& TrendPage::current() const
{
    return m_trends[static_cast<std::size_t>(m_tabs->currentIndex())];
}

TimeSpan TrendPage::shownSpan() const
{
    const Millis now = m_source.extent().to;
    return current().period.value_or(TimeSpan{now - current().width, now});
}

void TrendPage::change(const std::function<void(TrendSetup&)>& edit)
{
    edit(m_trends[static_cast<std::size_t>(m_tabs->currentIndex())]);
    m_feed->setSetup(current());
    showControls();
    emit trendsChanged();
}

void TrendPage::showControls()
{
    const TrendSetup& trend = current();
    (trend.period ? m_fixed : m_continuous)->setChecked(true);
    m_width->setVisible(!trend.period);
    m_width->setEditText(durationText(trend.width < 10'000 ? trend.width : trend.width / 1000 * 1000));
    for (QDateTimeEdit* end : {m_from, m_to}) {
        const QSignalBlocker quiet(end);
        end->setVisible(trend.period.has_value());
        end->setDateTime(QDateTime::fromMSecsSinceEpoch(end == m_from ? shownSpan().from : shownSpan().to));
    }
    m_plot->setMoment(m_moment && m_moment->first == trend.name ? std::optional(m_moment->second) : std::nullopt);
    m_tabs->setTabText(m_tabs->currentIndex(), withoutMnemonic(trend.name));
    if (m_editor) {
        m_editor->showSetup(trend);
    }
}

void TrendPage::addSignal(const QString& name)
{
    if (const PlotSignal* signal = findSignal(m_source.plotSignals(), name)) {
        change([signal](TrendSetup& trend) { trend.add(*signal); });
    }
}

void TrendPage::showMoment(Millis time, const QStringList& sources)
{
    TrendSetup moment = trendAround(time, sources, m_source.plotSignals());
    if (moment.curves.empty()) {
        moment.axes = current().axes;
        moment.curves = current().curves;
    }
    m_moment = {moment.name, time};
    const auto index = static_cast<int>(std::ranges::find(m_trends, moment.name, &TrendSetup::name) - m_trends.begin());
    if (index == m_tabs->count()) {
        m_trends.push_back(moment);
        m_tabs->addTab(QString());
    }
    m_tabs->setCurrentIndex(index);
    change([&moment](TrendSetup& trend) { trend = moment; });
}

void TrendPage::showAll()
{
    const TimeSpan extent = m_source.extent();
    change(
        [extent](TrendSetup& trend) { trend.period = TimeSpan{extent.from, std::max(extent.to, extent.from + 1000)}; });
}

void TrendPage::addTrend()
{
    askForText(this, tr("New trend"), tr("Give it a name."), tr("Trend %1").arg(m_trends.size() + 1),
               [this](const QString& name) {
                   m_trends.push_back({.name = name, .width = current().width, .period = current().period});
                   m_tabs->setCurrentIndex(m_tabs->addTab(QString()));
                   emit trendsChanged();
               });
}

void TrendPage::renameTrend()
{
    askForText(this, tr("Rename the trend"), tr("Give it a name."), current().name,
               [this, index = m_tabs->currentIndex()](const QString& name) {
                   m_tabs->setCurrentIndex(index);
                   change([&name](TrendSetup& trend) { trend.name = name; });
               });
}

void TrendPage::deleteTrend()
{
    auto* question = new Question(this, Tone::Warning, tr("Delete the trend \"%1\"?").arg(current().name),
                                  tr("Its curves and axes are lost. The recorded values stay."));
    question->addAcceptButton(tr("Delete"));
    connect(question, &QDialog::accepted, this, [this, index = m_tabs->currentIndex()] {
        m_trends.erase(m_trends.begin() + index);
        if (m_trends.empty()) {
            m_trends.push_back({.name = tr("Trend %1").arg(1)});
        } else {
            const QSignalBlocker quiet(m_tabs);
            m_tabs->removeTab(index);
        }
        change([](TrendSetup&) {});
    });
    question->show();
}

void TrendPage::openEditor()
{
    if (!m_editor) {
        m_editor = new TrendEditor(m_source.plotSignals(), this);
        connect(m_editor, &TrendEditor::edited, this,
                [this](const TrendSetup& edited) { change([&edited](TrendSetup& trend) { trend = edited; }); });
    }
    m_editor->showSetup(current());
    m_editor->show();
    m_editor->raise();
}

void TrendPage::addNote(Millis time)
{
    askForText(this, tr("Add a note"), tr("It is kept in the history at %1.").arg(timeText(time)), {},
               std::bind_front(&TrendPage::saveNote, this, time));
}

void TrendPage::saveNote(Millis time, const QString& text)
{
    m_source.addNote(time, text, this, [this, time, text](const QString& problem) {
        m_feed->refresh();
        if (!problem.isEmpty()) {
            askForText(this, tr("The note was not saved"), problem, text,
                       std::bind_front(&TrendPage::saveNote, this, time));
        }
    });
}

void TrendPage::showPlotMenu(Millis time, QPoint position)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Add a note here\u2026"), this, [this, time] { addNote(time); });
    menu->addAction(tr("Show the whole history"), this, &TrendPage::showAll);
    menu->addAction(tr("Curves and axes\u2026"), this, &TrendPage::openEditor);
    menu->popup(position);
}

void TrendPage::showEvent(QShowEvent* /*event*/)
{
    m_feed->refresh();
}

void TrendPage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Home) {
        showAll();
    } else if (event->key() == Qt::Key_End) {
        m_continuous->click();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace widgets::trend
