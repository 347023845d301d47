#include "app/gui/alarms/alarm_views.h"

#include "app/alarms/supervisor.h"
#include "app/gui/alarms/alarm_list_view.h"
#include "app/gui/alarms/journal_view.h"
#include "app/gui/alarms/limits_view.h"
#include "app/history/recorder.h"
#include "widgets/alarms/alarm_banner.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QSettings>

namespace app::gui {
namespace {

using widgets::alarms::AlarmBanner;

constexpr const char* soundKey = "alarms/sound";
constexpr std::chrono::milliseconds alarmRefreshPause{150};

AlarmBanner::Content bannerContent(const alarms::Summary& summary, const devices::StationLayout& layout)
{
    AlarmBanner::Content content;
    QStringList notes;
    if (summary.top && summary.top->active()) {
        const devices::Alarm& alarm = summary.top->alarm;
        content = {alarm.severity, !summary.top->acknowledged,
                   widgets::alarms::sourceTitle(layout, alarm) + ": " + alarm.text, alarm.hint};
    }
    if (summary.active > 1) {
        notes << AlarmViews::tr("+%1 more").arg(summary.active - 1);
    }
    if (summary.unacknowledged > (content.unacknowledged ? summary.active : 0)) {
        notes << AlarmViews::tr("%1 to acknowledge").arg(summary.unacknowledged);
    }
    if (summary.shelved > 0 && summary.active == 0) {
        notes << AlarmViews::tr("%1 shelved").arg(summary.shelved);
    }
    content.note = notes.join(QStringLiteral(" \u00b7 "));
    return content;
}

} // namespace

AlarmViews::AlarmViews(alarms::Supervisor& supervisor, widgets::PanelContext& context, history::Recorder* recorder,
                       const std::vector<widgets::trend::PlotSignal>& plotSignals, QSettings& settings,
                       std::vector<QStringList> players)
    : m_supervisor(supervisor), m_context(context), m_settings(settings), m_horn(std::move(players))
{
    auto* tabs = new widgets::LazyTabs;
    m_page = tabs;
    tabs->setObjectName("alarmPage");
    tabs->addPage(tr("List"), [this] {
        m_list = new AlarmListView(m_supervisor, m_context, makeSoundControls());
        connect(this, &AlarmViews::changed, m_list, &AlarmListView::refresh);
        connect(m_list, &AlarmListView::trendRequested, this, &AlarmViews::trendRequested);
        connect(m_list, &AlarmListView::acted, this, &AlarmViews::refresh);
        return m_list.data();
    });
    tabs->addPage(tr("Journal"), [this, recorder] {
        auto* journal = new JournalView(recorder != nullptr ? recorder->status().path : QString(), recorder);
        journal->setContentsMargins(0, 10, 0, 0);
        connect(journal, &JournalView::trendRequested, this, &AlarmViews::trendRequested);
        return journal;
    });
    tabs->addPage(tr("Limits"), [this, &plotSignals] { return new LimitsView(m_supervisor, m_context, plotSignals); });

    m_pace.setSingleShot(true);
    connect(&m_pace, &QTimer::timeout, this, &AlarmViews::refresh);
    connect(&supervisor, &alarms::Supervisor::changed, this, [this] {
        if (!m_pace.isActive()) {
            m_pace.start(alarmRefreshPause);
        }
    });
    refresh();
}

AlarmViews::~AlarmViews()
{
    delete m_page.data();
}

QWidget* AlarmViews::page() const
{
    return m_page;
}

QWidget* AlarmViews::makeBanner()
{
    auto* banner = new AlarmBanner;
    const auto follow = [this, banner] { banner->setContent(bannerContent(m_summary, m_context.layout())); };
    follow();
    connect(this, &AlarmViews::changed, banner, follow);
    connect(banner, &QAbstractButton::clicked, this, [this] {
        m_page->setCurrentIndex(0);
        emit pageRequested();
        if (m_list && m_summary.top) {
            m_list->select(alarms::idOf(m_summary.top->alarm));
        }
    });
    return banner;
}

widgets::State AlarmViews::navigationState() const
{
    if (m_summary.active > 0) {
        widgets::State state = widgets::alarms::stateOf(m_summary.top->alarm.severity);
        state.text = m_summary.unacknowledged > 0
                         ? tr("%1 active, %2 new").arg(m_summary.active).arg(m_summary.unacknowledged)
                         : tr("%1 active").arg(m_summary.active);
        return state;
    }
    if (m_summary.unacknowledged > 0) {
        return {tr("%1 to acknowledge").arg(m_summary.unacknowledged), "info", widgets::Tone::Accent};
    }
    return m_summary.shelved > 0 ? widgets::State{tr("%1 shelved").arg(m_summary.shelved), "wait"} : widgets::State();
}

QWidget* AlarmViews::makeSoundControls()
{
    auto* sound = new QCheckBox(tr("Sound"));
    sound->setObjectName("alarmSound");
    sound->setChecked(m_settings.value(soundKey).toBool());
    widgets::setPlainToolTip(sound, {tr("Repeats a tone every five seconds while an alarm is not acknowledged.")});
    connect(sound, &QCheckBox::toggled, this, [this, sound](bool on) {
        m_settings.setValue(soundKey, on);
        if (on) {
            const auto warn = [this] {
                m_context.notify(widgets::Tone::Warning, tr("Neither pacat nor aplay could play the tone, so the "
                                                            "desktop's bell is used. Check that you can hear it."));
            };
            m_horn.disconnect(sound);
            connect(&m_horn, &widgets::alarms::Horn::fellBack, sound, warn, Qt::SingleShotConnection);
        }
        updateSound();
        if (on && !m_horn.sounding()) {
            m_horn.playOnce(devices::Severity::Alarm);
        }
    });
    QPushButton* silence = widgets::trend::makeButton(tr("Silence"), "silence");
    m_silence = silence;
    connect(silence, &QPushButton::clicked, this, [this] {
        m_silencedAt = m_supervisor.list().calls();
        updateSound();
    });
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    row->setSpacing(10);
    row->addWidget(sound);
    row->addWidget(silence);
    updateSound();
    return controls;
}

void AlarmViews::refresh()
{
    m_summary = m_supervisor.list().summary();
    updateSound();
    emit changed();
}

void AlarmViews::updateSound()
{
    const bool wanted = m_settings.value(soundKey).toBool() && m_silencedAt != m_supervisor.list().calls();
    m_horn.setSounding(wanted ? m_summary.gravestNew : std::nullopt);
    if (m_silence) {
        widgets::setPermitted(m_context, m_silence,
                              m_horn.sounding() ? std::expected<void, QString>()
                                                : std::unexpected(tr("Nothing is sounding.")),
                              {tr("Stops the tone until the next alarm, and acknowledges nothing.")});
    }
}

} // namespace app::gui
