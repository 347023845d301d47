#include "app/gui/launcher.h"

#include "app/capture/capture.h"
#include "app/gui/editor/station_editor.h"
#include "app/gui/main_window.h"
#include "app/gui/side_window.h"
#include "app/gui/start_window.h"
#include "app/gui/traffic/traffic_views.h"
#include "app/scan/present_ports.h"
#include "app/station/session.h"
#include "widgets/controls/question.h"
#include "widgets/trend/background.h"
#include "widgets/trend/dialogs.h"

#include <QDir>
#include <QPlainTextEdit>
#include <QSettings>

#include <algorithm>
#include <variant>

namespace app::gui {
namespace {

constexpr const char* recentKey = "recent";
constexpr qsizetype recentCount = 5;

bool isRecording(const QString& path)
{
    if (path.endsWith(u".history", Qt::CaseInsensitive)) {
        return true;
    }
    // Reading a pipe would take the station file's first bytes away.
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

struct WrongFile {
    QString text;
    QString stationFile; ///< Set if the editor can open it.
};

using OpenedFile = std::variant<ContentMaker, StationFile, WrongFile>;

OpenedFile readAnyFile(const QString& path)
{
    if (capture::isCapture(path)) {
        const auto usable = capture::probe(path);
        return usable ? OpenedFile(ContentMaker([path] { return makeCaptureView(path); })) : WrongFile{usable.error()};
    }
    if (isRecording(path)) {
        const auto recording = loadRecording(path);
        return recording ? OpenedFile(*recording) : WrongFile{recording.error()};
    }
    const auto file = loadStationFile(path);
    return file ? OpenedFile(*file)
                : WrongFile{text::describe(file.error()), editing::loadStationText(path) ? path : QString()};
}

} // namespace

Launcher::Launcher(QSettings& settings, bool simulate) : m_settings(settings), m_simulate(simulate) {}

Launcher::~Launcher() = default;

void Launcher::showStart()
{
    if (!m_start) {
        m_start = std::make_unique<StartWindow>();
        m_start->showRecent(m_settings.value(recentKey).toStringList());
        connect(m_start.get(), &StartWindow::newRequested, this, [this] { edit(); });
        connect(m_start.get(), &StartWindow::editRequested, this, &Launcher::edit);
        connect(m_start.get(), &StartWindow::forgetRequested, this, [this](const QString& path) {
            QStringList recent = m_settings.value(recentKey).toStringList();
            recent.removeAll(path);
            setRecent(recent);
        });
        connect(m_start.get(), &StartWindow::recordingRequested, this, [this] {
            chooseFile(tr("Open a recording"), tr("Recordings (*.history *.pcapng *.pcap *.asc *.log);;All files (*)"));
        });
        connect(m_start.get(), &StartWindow::openRequested, this, &Launcher::chooseStation);
        connect(m_start.get(), &StartWindow::demoRequested, this, &Launcher::openDemo);
        connect(m_start.get(), &StartWindow::fileChosen, this, &Launcher::openFile);
        connect(m_start.get(), &StartWindow::closed, this, &Launcher::finishIfNothingShows, Qt::QueuedConnection);
    }
    m_start->show();
}

QString Launcher::lastFolder() const
{
    const QString last = m_settings.value(recentKey).toStringList().value(0);
    return last.isEmpty() ? QDir::currentPath() : QFileInfo(last).path();
}

void Launcher::chooseStation()
{
    chooseFile(tr("Open station or recording"),
               tr("Stations and recordings (*.toml *.history *.pcapng *.pcap *.asc *.log);;All files (*)"));
}

void Launcher::chooseFile(const QString& title, const QString& filter)
{
    QWidget* parent = m_window ? static_cast<QWidget*>(m_window.get()) : m_start.get();
    widgets::trend::askForFile(parent, {title, lastFolder(), filter.split(QStringLiteral(";;"))},
                               [this](const QString& path) { openFile(path); });
}

template <typename Read, typename Done>
void Launcher::readThen(Read read, Done done)
{
    if (m_window) {
        widgets::trend::inBackground(m_window.get(), std::move(read), std::move(done));
    } else {
        done(read());
    }
}

void Launcher::openFile(const QString& path)
{
    readThen([path] { return readAnyFile(path); },
             [this](const OpenedFile& file) {
                 if (const auto* makeContent = std::get_if<ContentMaker>(&file)) {
                     showRecording((*makeContent)());
                 } else if (const auto* wrong = std::get_if<WrongFile>(&file)) {
                     showFailure(wrong->text, wrong->stationFile);
                 } else {
                     closeAndStart(std::get<StationFile>(file));
                 }
             });
}

void Launcher::openDemo()
{
    if (const auto demo = loadDemoStation()) {
        closeAndStart(*demo);
    } else {
        showFailure(text::describe(demo.error()));
    }
}

void Launcher::showRecording(std::unique_ptr<QWidget> content)
{
    const QString title = content->windowTitle();
    SideWindow* window =
        m_recordings.emplace_back(std::make_unique<SideWindow>(title, nullptr, content.release())).get();
    const auto drop = [this, window] {
        std::erase_if(m_recordings, [window](const auto& each) { return each.get() == window; });
        finishIfNothingShows();
    };
    connect(window, &SideWindow::closed, this, drop, Qt::QueuedConnection);
    resizeWithinScreen(*window, {1280, 760});
    window->show();
    if (m_start) {
        m_start->hide();
    }
}

void Launcher::closeAndStart(const StationFile& file)
{
    if (!m_window) {
        startStation(file);
    } else if (!m_terminating) {
        m_window->closeStation([this, next = file] {
            dropStation();
            if (m_terminating) {
                emit finished();
            } else {
                startStation(next);
            }
        });
    }
}

void Launcher::startStation(const StationFile& file)
{
    const bool simulate = m_simulate || file.isDemo();
    auto session = Session::open({.layout = file.layout,
                                  .simulate = simulate,
                                  .history = file.historyFor(simulate),
                                  .alarms = file.alarms,
                                  .capture = m_capture});
    if (!session) {
        showFailure(session.error());
        return;
    }
    m_session = std::move(*session);
    m_capture.append = true;
    m_window = std::make_unique<MainWindow>(*m_session, file, m_settings);
    connect(m_window.get(), &MainWindow::openRequested, this, &Launcher::chooseStation);
    connect(m_window.get(), &MainWindow::fileChosen, this, &Launcher::openFile, Qt::QueuedConnection);
    connect(m_window.get(), &MainWindow::demoRequested, this, &Launcher::openDemo);
    connect(m_window.get(), &MainWindow::newRequested, this, [this] { edit(); });
    connect(m_window.get(), &MainWindow::editRequested, this,
            [this, path = file.path, copy = file.isDemo() ? formatStationFile(file.layout) : QString()] {
                path.isEmpty() ? showEditor({}, copy) : edit(path);
            });
    connect(m_window.get(), &MainWindow::quitRequested, this, [this] { m_window->closeStation([this] { quit(); }); });
    connect(&m_session->station(), &Station::connectionChanged, this, [this] {
        if (m_editor) {
            m_editor->recheckPorts();
        }
    });
    m_window->showRestored();
    if (m_start) {
        m_start->hide();
    }
    QStringList notes{text::describe(file.warnings)};
    if (m_editor && !file.isDemo() && !m_editor->hasChanges() && QFileInfo(m_editor->path()) == QFileInfo(file.path)) {
        notes << m_editor->backupNote();
        m_editor.reset();
    } else if (m_editor) {
        m_editor->recheckPorts();
    }
    if (const QString text = notes.join(u'\n').trimmed(); !text.isEmpty()) {
        (new widgets::Question(m_window.get(), widgets::Tone::Warning, tr("Notes on the station file"), text))->show();
    }
    if (!file.isDemo()) {
        remember(file.path);
    }
}

void Launcher::remember(const QString& path)
{
    setRecent(QStringList{QFileInfo(path).absoluteFilePath()} + m_settings.value(recentKey).toStringList());
}

void Launcher::setRecent(const QStringList& paths)
{
    QStringList recent = paths;
    recent.removeDuplicates();
    recent = recent.mid(0, recentCount);
    m_settings.setValue(recentKey, recent);
    if (m_start) {
        m_start->showRecent(recent);
    }
}

void Launcher::edit(const QString& path)
{
    if (path.isEmpty()) {
        showEditor({}, QString());
        return;
    }
    readThen([path] { return editing::loadStationText(path); },
             [this, path](const std::expected<QString, text::Problem>& text) { showEditor(path, text); });
}

/// Without a path, a new station begins as `text`.
void Launcher::showEditor(const QString& path, const std::expected<QString, text::Problem>& text)
{
    if (m_editor && m_editor->hasChanges()) {
        m_editor->raise();
        m_editor->activateWindow();
        if (QFileInfo(m_editor->path()).absoluteFilePath() != QFileInfo(path).absoluteFilePath()) {
            (new widgets::Question(m_editor.get(), widgets::Tone::Warning, tr("Another station is being edited"),
                                   tr("Save or close this one first.")))
                ->show();
        }
        return;
    }
    if (!text) {
        showFailure(text.error().toString());
        return;
    }
    m_quitting = false;
    m_editor = std::make_unique<editor::StationEditor>(path, *text, lastFolder(),
                                                       [this](const QString& port) { return refusalOfPort(port); });
    connect(m_editor.get(), &editor::StationEditor::saved, this, &Launcher::remember);
    connect(m_editor.get(), &editor::StationEditor::openRequested, this, &Launcher::openFile, Qt::QueuedConnection);
    const auto leave = [this] {
        m_editor.reset();
        if (!m_quitting && !m_window && m_recordings.empty()) {
            showStart();
        }
        finishIfNothingShows();
    };
    connect(m_editor.get(), &editor::StationEditor::closed, this, leave, Qt::QueuedConnection);
    resizeWithinScreen(*m_editor, {1320, 820});
    m_editor->show();
    if (m_start) {
        m_start->hide();
        m_start->showProblem({});
    }
}

QString Launcher::refusalOfPort(const QString& port) const
{
    if (m_simulate) {
        return tr("Chamberlain was started with --simulate, so it opens no port of this computer.");
    }
    for (std::size_t link = 0; m_session && link < m_session->station().layout().links.size(); ++link) {
        const devices::LinkConfig& config = m_session->station().layout().links[link];
        if (m_session->station().isConnected(link) && scan::isSamePort(config.port, port)) {
            return tr("The open station uses this port. Disconnect its link %1 in the Station menu first.")
                .arg(config.name);
        }
    }
    return {};
}

void Launcher::quit()
{
    dropStation();
    if (m_terminating || !m_editor || !m_editor->hasChanges()) {
        m_editor.reset();
        emit finished();
        return;
    }
    m_quitting = true;
    m_editor->raise();
    m_editor->close();
}

void Launcher::dropStation()
{
    m_window.reset();
    m_session.reset();
}

void Launcher::terminate(const QString& cause)
{
    m_terminating = true;
    if (!m_window) {
        emit finished();
        return;
    }
    m_window->stopStation(cause, [this] {
        dropStation();
        emit finished();
    });
}

void Launcher::showFailure(const QString& text, const QString& stationFile)
{
    const QString heading = tr("This could not be opened");
    if (QWidget* parent = m_window ? static_cast<QWidget*>(m_window.get()) : m_editor.get()) {
        auto* report = new widgets::Question(parent, widgets::Tone::Alarm, heading, {});
        report->addWidget(makeProblemBox(text));
        if (!stationFile.isEmpty()) {
            report->addAcceptButton(tr("Edit this file"));
            connect(report, &QDialog::accepted, this, [this, stationFile] { edit(stationFile); }, Qt::QueuedConnection);
        }
        report->show();
    } else {
        showStart();
        m_start->showProblem(heading + ":\n" + text, stationFile);
    }
    emit failed(text);
}

void Launcher::finishIfNothingShows()
{
    if (!m_window && !m_editor && m_recordings.empty() && !(m_start && m_start->isVisible())) {
        emit finished();
    }
}

} // namespace app::gui
