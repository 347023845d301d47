#include "app/gui/main_window.h"

#include "app/gui/bundle_dialog.h"
#include "app/gui/closing_list.h"
#include "app/gui/diagnostics/diagnostics_page.h"
#include "app/gui/fault_menu.h"
#include "app/gui/importer/import_dialog.h"
#include "app/gui/language_menu.h"
#include "app/gui/link_switches.h"
#include "app/gui/manual/manual_window.h"
#include "app/gui/navigation.h"
#include "app/gui/sequences/sequences_page.h"
#include "app/gui/side_window.h"
#include "app/gui/snapshots/snapshots_page.h"
#include "app/gui/workspace.h"
#include "app/station/session.h"
#include "widgets/controls/all_off.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QCloseEvent>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>

namespace app::gui {

using widgets::ThemeMode;
using widgets::Tone;

namespace {

constexpr const char* themeKey = "theme";
constexpr const char* userOrigin = "window";

QString layoutGroupOf(const StationFile& file)
{
    if (file.isDemo()) {
        return QStringLiteral("layout_demo");
    }
    const QByteArray path = QFileInfo(file.path).absoluteFilePath().toUtf8();
    return "layout_" + QString::fromLatin1(QCryptographicHash::hash(path, QCryptographicHash::Sha256).toHex().left(16));
}

bool isSimulated(Session& session, const StationFile& file)
{
    return session.simulation() != nullptr || file.history.simulated;
}

} // namespace

ThemeMode savedTheme(const QSettings& settings)
{
    return settings.value(themeKey).toString() == u"dark" ? ThemeMode::Dark : ThemeMode::Light;
}

MainWindow::MainWindow(Session& session, const StationFile& file, QSettings& settings)
    : m_session(session),
      m_settings(settings),
      m_layoutGroup(layoutGroupOf(file)),
      m_context(session.station()),
      m_history(session, file.path),
      m_alarms(session.alarms(), m_context, session.recorder(), m_history.plotSignals(), settings),
      m_workspace(new Workspace(m_context, m_alarms, m_history.pages(), isSimulated(session, file))),
      m_sequences(new SequencesPage(m_context, session.station(), file, isSimulated(session, file))),
      m_snapshots(new SnapshotsPage(m_context, file.path, isSimulated(session, file)))
{
    setWindowTitle(m_workspace->windowTitleFor("Chamberlain"));
    setCentralWidget(m_workspace);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(10, 0, 10, 0);
    statusBar()->addPermanentWidget(m_history.statusWidget(), 1);
    addServicePages(file);

    addFileMenu();
    addViewMenu();
    addStationMenu();
    if (session.simulation() != nullptr) {
        menuBar()->addMenu(makeFaultMenu(*session.simulation(), this));
    }
    addHelpMenu(file);

    connect(&m_context, &widgets::PanelContext::trendRequested, this, &MainWindow::addToTrend);
    connect(&m_alarms, &AlarmViews::trendRequested, this, [this](const QString& source, devices::UtcTime time) {
        m_history.showMoment(source, time);
        m_workspace->showPage("trend");
    });
    connect(&session.station(), &Station::updated, this, &MainWindow::noteFailedReleases);
    connect(&session.station(), &Station::stopped, this, [this] {
        m_phase = Phase::Stopped;
        concludeStop();
    });
}

MainWindow::~MainWindow()
{
    m_afterStop = {};
    // Controls use the context, which as a member would go before the children do.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete m_workspace;
}

void MainWindow::addServicePages(const StationFile& file)
{
    auto* diagnostics = new DiagnosticsPage(m_session, m_context);
    connect(diagnostics, &DiagnosticsPage::stateChanged,
            m_workspace->addPage("diagnostics", tr("Diagnostics"), {}, "diagnostics", diagnostics),
            &NavigationEntry::setState);
    connect(diagnostics, &DiagnosticsPage::bundleRequested, this,
            [this, diagnostics, file] { showBundleDialog(diagnostics, m_session, file); });
    connect(m_sequences, &SequencesPage::stateChanged,
            m_workspace->addPage("sequences", tr("Sequences"), {}, "sequence", m_sequences),
            &NavigationEntry::setState);
    m_workspace->addPage("snapshots", tr("Snapshots"), {}, "snapshot", m_snapshots);
}

void MainWindow::addFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(widgets::themedIcon("device"), tr("&New station\u2026"), this, &MainWindow::newRequested)
        ->setObjectName("newStation");
    menu->addAction(widgets::themedIcon("folder"), tr("&Open station or recording\u2026"), QKeySequence::Open, this,
                    &MainWindow::openRequested);
    menu->addAction(widgets::themedIcon("flask"), tr("Open the &demo"), this, &MainWindow::demoRequested);
    menu->addSeparator();
    menu->addAction(widgets::themedIcon("export"), tr("&Export CSV\u2026"), Qt::CTRL | Qt::Key_E, this,
                    [this] { m_history.exportCsv(this); })
        ->setObjectName("exportCsv");
    menu->addAction(widgets::themedIcon("file"), tr("&Import a log\u2026"), Qt::CTRL | Qt::Key_I, this,
                    [this] {
                        connect(ImportDialog::showFor(this), &ImportDialog::openRequested, this,
                                &MainWindow::fileChosen, Qt::UniqueConnection);
                    })
        ->setObjectName("importLog");
    m_history.addBackupActions(*menu, this);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &MainWindow::quitRequested);
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    int number = 0;
    for (const Workspace::Page& page : m_workspace->pages()) {
        QAction* action = menu->addAction(widgets::withoutMnemonic(page.title), this,
                                          [this, key = page.key] { m_workspace->showPage(key); });
        if (++number < 10) {
            action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + number));
        }
    }
    menu->addSeparator();
    menu->addAction(widgets::themedIcon("pop_out"), tr("Page in its own &window"), Qt::CTRL | Qt::Key_N, this,
                    [this] { m_workspace->popOut(m_workspace->currentPage().key); });
    QAction* dark = menu->addAction(tr("&Dark theme"));
    dark->setObjectName("darkTheme");
    dark->setShortcut(Qt::CTRL | Qt::Key_D);
    dark->setCheckable(true);
    dark->setChecked(widgets::themeMode() == ThemeMode::Dark);
    connect(dark, &QAction::toggled, this, [this](bool checked) {
        widgets::applyTheme(checked ? ThemeMode::Dark : ThemeMode::Light);
        m_settings.setValue(themeKey, checked ? "dark" : "light");
    });
    addLanguageMenu(*menu, m_settings);
}

void MainWindow::addStationMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Station"));
    QAction* allOff = menu->addAction(widgets::themedIcon("power", Tone::Alarm), tr("All outputs &off"));
    allOff->setShortcut(Qt::SHIFT | Qt::Key_F12);
    allOff->setShortcutContext(Qt::ApplicationShortcut);
    allOff->setAutoRepeat(false);
    connect(allOff, &QAction::triggered, this, [this] { widgets::switchAllOutputsOff(m_context, this); });
    menu->addSeparator();
    menu->addAction(widgets::themedIcon("sliders"), tr("&Edit station\u2026"), this, &MainWindow::editRequested)
        ->setObjectName("editStation");
    menu->addSeparator();
    addLinkSwitches(*menu, m_session.station(), m_context);
}

void MainWindow::addHelpMenu(const StationFile& file)
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    // The key is only shown: ManualKey answers it, in every window.
    menu->addAction(tr("&Manual for this page") + "\tF1", this, [this] { requestManual(*m_workspace); });
    menu->addAction(tr("&Support bundle\u2026"), this, [this, file] { showBundleDialog(this, m_session, file); })
        ->setObjectName("supportBundle");
    menu->addAction(tr("&Keys and version"), this, [this] {
        auto* about =
            new widgets::Question(this, Tone::Accent, ("Chamberlain " + QApplication::applicationVersion()).trimmed(),
                                  tr("Free software under the GNU General Public License, version 3. It is no safety "
                                     "system: interlocks and emergency stops stay in hardware."));
        about->addItem(tr("In a field"), tr("Enter sends, Escape reverts, and the arrow keys step without sending."));
        about->addItem(tr("On any value"),
                       tr("Ctrl+T, or the button that appears under the mouse, adds it to the trend."));
        about->addItem(tr("Anywhere"),
                       tr("Shift+F12 switches all outputs off. Ctrl+1 to Ctrl+9 choose a page, and Ctrl+Tab a tab."));
        about->show();
    });
}

void MainWindow::addToTrend(devices::SignalId id)
{
    m_history.addToTrend(id);
    m_context.notify(Tone::Live, tr("In the trend: %1").arg(widgets::titleOf(m_context.layout(), id)));
}

void MainWindow::showRestored()
{
    m_settings.beginGroup(m_layoutGroup);
    if (!restoreGeometry(m_settings.value("geometry/main").toByteArray())) {
        resizeWithinScreen(*this, {1440, 860});
    }
    m_workspace->restoreLayout(m_settings);
    m_settings.endGroup();
    m_workspace->setFocus();
    show();
}

void MainWindow::closeStation(std::function<void()> then)
{
    const std::vector<ClosingItem> items = closingList(m_context);
    const bool releases = !m_session.station().controlledParts().empty();
    const QString loss = m_sequences->lossOnClosing();
    const QString halfRestored = m_snapshots->lossOnClosing();
    if ((items.empty() && loss.isEmpty() && halfRestored.isEmpty()) || m_phase != Phase::Running) {
        stopStation(userOrigin, std::move(then));
        return;
    }
    auto* question = releases
                         ? new widgets::Question(this, Tone::Warning, tr("Release control and close the station?"),
                                                 tr("Recording stops, and this happens to what is under control:"))
                         : new widgets::Question(this, Tone::Warning, tr("Close the station?"), tr("Recording stops."));
    if (!loss.isEmpty()) {
        question->addItem(tr("Sequences"), loss);
    }
    if (!halfRestored.isEmpty()) {
        question->addItem(tr("Snapshots"), halfRestored);
    }
    for (const ClosingItem& item : items) {
        question->addItem(item.heading, item.text);
    }
    question->addAcceptButton(releases ? tr("Release and close") : tr("Close the station"));
    connect(question, &QDialog::accepted, this, [this, then = std::move(then)] { stopStation(userOrigin, then); });
    // The list must be the whole truth when it is accepted.
    connect(&m_session.station(), &Station::deviceStatusChanged, question, [this, question, items] {
        const auto isListed = [&items](const ClosingItem& item) { return std::ranges::count(items, item) > 0; };
        if (!std::ranges::all_of(closingList(m_context), isListed)) {
            question->reject();
        }
    });
    question->show();
}

void MainWindow::stopStation(const QString& origin, std::function<void()> then)
{
    m_afterStop = std::move(then);
    m_attended = origin == userOrigin;
    if (m_phase == Phase::Stopped) {
        concludeStop();
    }
    if (m_phase != Phase::Running) {
        return;
    }
    m_phase = Phase::Stopping;
    if (!m_session.station().controlledParts().empty()) {
        m_context.notify(Tone::Muted, tr("Releasing control\u2026"));
    }
    const auto shutDownAfterBoth = [this, origin, pending = std::make_shared<int>(2)] {
        if (--*pending == 0) {
            m_session.station().shutDown(origin);
        }
    };
    m_snapshots->endRestore(shutDownAfterBoth);
    m_sequences->endRuns(shutDownAfterBoth);
    m_settings.beginGroup(m_layoutGroup);
    m_settings.setValue("geometry/main", saveGeometry());
    m_workspace->saveLayout(m_settings);
    m_settings.endGroup();
}

void MainWindow::noteFailedReleases(const devices::Batch& batch)
{
    for (const devices::Event& event : batch.events) {
        const bool failed =
            event.newValue == u"lost" || (event.newValue == u"release" && event.outcome != devices::Outcome::Confirmed);
        if (m_phase == Phase::Stopping && event.kind == devices::EventKind::Control && failed) {
            m_failedReleases.emplace(event.source, event.text);
            qWarning("%s: the release was not confirmed. %s", qUtf8Printable(event.source), qUtf8Printable(event.text));
        }
    }
}

void MainWindow::concludeStop()
{
    if (m_attended && !m_failedReleases.empty()) {
        auto* report = new widgets::Question(this, Tone::Alarm, tr("The release was not confirmed"),
                                             tr("Check the state of these at the equipment."));
        for (const auto& [name, reason] : std::exchange(m_failedReleases, {})) {
            report->addItem(name, reason);
        }
        connect(report, &QDialog::finished, this, &MainWindow::concludeStop);
        // The links have closed, so the values behind it are no longer live.
        m_workspace->setEnabled(false);
        report->show();
    } else if (m_afterStop) {
        // Later, since it deletes this window and the station.
        QTimer::singleShot(0, qApp, std::exchange(m_afterStop, {}));
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->ignore();
    emit quitRequested();
}

} // namespace app::gui
