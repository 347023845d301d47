#include "app/gui/history/history_views.h"

#include "app/gui/alarms/journal_view.h"
#include "app/gui/history/backup_dialogs.h"
#include "app/gui/history/history_pages.h"
#include "app/gui/history/recorder_watch.h"
#include "app/history/recorder.h"
#include "app/station/session.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"
#include "widgets/scope/scope_page.h"
#include "widgets/trend/trend_page.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>

namespace app::gui {
namespace {

QWidget* makeRecordingStatus(history::Recorder* recorder)
{
    auto* status = new QWidget;
    status->setObjectName("recordingStatus");
    auto* icon = new widgets::IconLabel("off", widgets::Tone::Muted, 14);
    QLabel* label = widgets::makeLabel(HistoryViews::tr("Not recording"));
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(status);
    row->setContentsMargins(8, 0, 8, 0);
    row->addWidget(icon);
    row->addWidget(label, 1);
    if (recorder != nullptr) {
        const auto show = [=] {
            const history::RecorderStatus now = recorder->status();
            const QString size = QLocale::c().formattedDataSize(now.fileSize, 1, QLocale::DataSizeSIFormat);
            icon->setIcon(now.problem ? "alarm" : "ok", now.problem ? widgets::Tone::Alarm : widgets::Tone::Live);
            label->setText(
                now.problem ? now.problem->text
                            : HistoryViews::tr("Recording to %1 \u00b7 %2").arg(QFileInfo(now.path).fileName(), size));
            widgets::setPlainToolTip(status, {now.path, now.problem ? now.problem->hint : QString()});
        };
        auto* timer = new QTimer(status);
        QObject::connect(timer, &QTimer::timeout, status, show);
        timer->start(1000);
        show();
    }
    return status;
}

/// Beside the station file, or beside the history if the station is built in or lies where the user cannot write.
QString setupStem(const QString& stationPath, const history::Recorder* recorder)
{
    const bool usable = !stationPath.isEmpty() && QFileInfo(QFileInfo(stationPath).absolutePath()).isWritable();
    return stemOf(usable ? stationPath : recorder != nullptr ? recorder->status().path : QString());
}

std::vector<HistoryPage> pagesOf(const HistoryPages& pages)
{
    return {{"trend", HistoryViews::tr("Trend"), pages.trend()},
            {"scope", HistoryViews::tr("Oscilloscope"), pages.scope()}};
}

std::unique_ptr<QWidget> makeRecordingView(const QString& historyPath, const history::Contents& contents,
                                           const HistoryPages::Saved& saved)
{
    auto* pages = new HistoryPages(std::make_unique<HistorySource>(historyPath, contents), nullptr, saved);
    auto tabs = std::make_unique<QTabWidget>();
    tabs->setObjectName("recording");
    tabs->setWindowTitle(QFileInfo(historyPath).fileName());
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 4, 12, 4);
    row->addWidget(widgets::makeLabel(contents.station, widgets::TextRole::Strong));
    row->addWidget(new RecorderWatch(pages->source()));
    if (contents.simulated) {
        row->addWidget(new widgets::Badge({HistoryViews::tr("Simulated"), "flask", widgets::Tone::Simulated}));
    }
    tabs->setCornerWidget(corner);

    for (const HistoryPage& page : pagesOf(*pages)) {
        page.widget->setContentsMargins(12, 8, 12, 10);
        tabs->addTab(page.widget, page.title);
    }
    auto* journal = new JournalView(historyPath, nullptr);
    journal->setContentsMargins(12, 8, 12, 10);
    tabs->addTab(journal, HistoryViews::tr("Journal"));
    QObject::connect(journal, &JournalView::trendRequested, pages,
                     [pages, tabs = tabs.get()](const QString& source, devices::UtcTime time) {
                         pages->trend()->showMoment(history::toMillis(time), {source});
                         tabs->setCurrentWidget(pages->trend());
                     });
    pages->setParent(tabs.get());
    return tabs;
}

} // namespace

struct HistoryViews::Parts {
    Session& session;
    HistoryPages pages;
    QPointer<QWidget> status;
};

HistoryViews::HistoryViews(Session& session, const QString& stationPath, QObject* parent)
    : QObject(parent),
      m_parts(new Parts{session,
                        {std::make_unique<HistorySource>(session.station(), session.recorder()), &session.station(),
                         HistoryPages::Saved::load(setupStem(stationPath, session.recorder()))},
                        makeRecordingStatus(session.recorder())})
{
}

HistoryViews::~HistoryViews()
{
    delete m_parts->status.data();
}

std::vector<HistoryPage> HistoryViews::pages() const
{
    return pagesOf(m_parts->pages);
}

QWidget* HistoryViews::statusWidget() const
{
    return m_parts->status;
}

void HistoryViews::addToTrend(devices::SignalId signal)
{
    m_parts->pages.trend()->addSignal(m_parts->session.station().layout().nameOf(signal));
}

void HistoryViews::showMoment(const QString& source, devices::UtcTime time)
{
    const devices::StationLayout& layout = m_parts->session.station().layout();
    QStringList sources{source};
    for (const devices::Device& device : layout.devices) {
        if (layout.links[device.config.link].name == source) {
            sources << device.config.name;
        }
    }
    m_parts->pages.trend()->showMoment(history::toMillis(time), sources);
}

const std::vector<widgets::trend::PlotSignal>& HistoryViews::plotSignals() const
{
    return m_parts->pages.source().plotSignals();
}

void HistoryViews::exportCsv(QWidget* parent)
{
    m_parts->pages.exportCsv(parent);
}

void HistoryViews::addBackupActions(QMenu& menu, QWidget* window)
{
    const QString path = m_parts->pages.source().path();
    if (path.isEmpty()) {
        return;
    }
    menu.addAction(tr("&Back up the history\u2026"), window,
                   [window, path] { askToTransferHistory(window, path, Transfer::BackUp); })
        ->setObjectName("backUpHistory");
    menu.addAction(tr("&Archive the history\u2026"), window,
                   [window, path] { askToTransferHistory(window, path, Transfer::Archive); })
        ->setObjectName("archiveHistory");
}

std::expected<ContentMaker, QString> loadRecording(const QString& historyPath)
{
    const auto reader = history::Reader::open(historyPath);
    if (!reader) {
        return std::unexpected(reader.error());
    }
    return std::bind_front(makeRecordingView, historyPath, (*reader)->contents(),
                           HistoryPages::Saved::load(stemOf(historyPath)));
}

} // namespace app::gui
