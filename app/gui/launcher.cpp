#include "app/gui/launcher.h"

#include "app/gui/main_window.h"
#include "app/gui/side_window.h"
#include "app/gui/start_window.h"
#include "app/station/session.h"
#include "widgets/controls/question.h"

#include <QFileDialog>
#include <QPlainTextEdit>
#include <QSettings>

#include <algorithm>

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

} // namespace

Launcher::Launcher(QSettings& settings, bool simulate) : m_settings(settings), m_simulate(simulate) {}

Launcher::~Launcher() = default;

void Launcher::showStart()
{
    if (!m_start) {
        m_start = std::make_unique<StartWindow>(m_settings.value(recentKey).toStringList());
        connect(m_start.get(), &StartWindow::openRequested, this, &Launcher::chooseFile);
        connect(m_start.get(), &StartWindow::demoRequested, this, &Launcher::openDemo);
        connect(m_start.get(), &StartWindow::fileChosen, this, &Launcher::openFile);
        connect(m_start.get(), &StartWindow::closed, this, &Launcher::finishIfNothingShows, Qt::QueuedConnection);
    }
    m_start->show();
}

void Launcher::chooseFile()
{
    QWidget* parent = m_window ? static_cast<QWidget*>(m_window.get()) : m_start.get();
    const QString last = m_settings.value(recentKey).toStringList().value(0);
    auto* dialog =
        new QFileDialog(parent, tr("Open station or recording"), last.isEmpty() ? QString() : QFileInfo(last).path(),
                        tr("Stations and recordings (*.toml *.history);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &Launcher::openFile, Qt::QueuedConnection);
    dialog->show();
}

void Launcher::openFile(const QString& path)
{
    if (isRecording(path)) {
        openRecordingWindow(path);
    } else {
        replaceStation(loadStationFile(path));
    }
}

void Launcher::openDemo()
{
    replaceStation(loadDemoStation());
}

void Launcher::openRecordingWindow(const QString& path)
{
    auto content = openRecording(path);
    if (!content) {
        showFailure(content.error());
        return;
    }
    const QString title = (*content)->windowTitle();
    SideWindow* window =
        m_recordings.emplace_back(std::make_unique<SideWindow>(title, nullptr, content->release())).get();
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

void Launcher::replaceStation(const std::expected<StationFile, text::Problems>& file)
{
    if (!file) {
        showFailure(text::describe(file.error()));
    } else if (!m_window) {
        startStation(*file);
    } else if (!m_terminating) {
        m_window->closeStation([this, next = *file] {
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
    auto session = Session::open(
        {.layout = file.layout, .simulate = simulate, .history = file.historyFor(simulate), .alarms = file.alarms});
    if (!session) {
        showFailure(session.error());
        return;
    }
    m_session = std::move(*session);
    m_window = std::make_unique<MainWindow>(*m_session, file, m_settings);
    connect(m_window.get(), &MainWindow::openRequested, this, &Launcher::chooseFile);
    connect(m_window.get(), &MainWindow::demoRequested, this, &Launcher::openDemo);
    connect(m_window.get(), &MainWindow::quitRequested, this, [this] {
        m_window->closeStation([this] {
            dropStation();
            emit finished();
        });
    });
    m_window->showRestored();
    if (m_start) {
        m_start->hide();
    }
    if (!file.warnings.empty()) {
        (new widgets::Question(m_window.get(), widgets::Tone::Warning, tr("Notes on the station file"),
                               text::describe(file.warnings)))
            ->show();
    }
    if (!file.isDemo()) {
        QStringList recent = m_settings.value(recentKey).toStringList();
        recent.prepend(QFileInfo(file.path).absoluteFilePath());
        recent.removeDuplicates();
        m_settings.setValue(recentKey, recent.mid(0, recentCount));
    }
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

void Launcher::showFailure(const QString& text)
{
    const QString heading = tr("This could not be opened");
    if (m_window) {
        auto* report = new widgets::Question(m_window.get(), widgets::Tone::Alarm, heading, {});
        report->addWidget(makeProblemBox(text));
        report->show();
    } else {
        showStart();
        m_start->showProblem(heading + ":\n" + text);
    }
    emit failed(text);
}

void Launcher::finishIfNothingShows()
{
    if (!m_window && m_recordings.empty() && !(m_start && m_start->isVisible())) {
        emit finished();
    }
}

} // namespace app::gui
