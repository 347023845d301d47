#include "app/gui/history/history_pages.h"

#include "app/gui/history/export_dialog.h"
#include "app/text/text_file.h"
#include "widgets/controls/question.h"
#include "widgets/scope/scope_page.h"
#include "widgets/trend/trend_page.h"

#include <QDir>
#include <QFileInfo>

namespace app::gui {
namespace {

constexpr const char* trendsEnding = ".trends.json";
constexpr const char* scopeEnding = ".scope.json";
constexpr qint64 maxSetupBytes = qint64{16} << 20;

template <typename Decode>
auto loadSetup(HistoryPages::Saved& saved, const char* ending, Decode decode)
{
    const QString path = saved.stem + QLatin1String(ending);
    decltype(decode(QByteArray())) loaded;
    if (!saved.stem.isEmpty() && QFileInfo::exists(path)) {
        const auto file = text::readTextFile(path, maxSetupBytes);
        loaded = decode(file ? file->text.toUtf8() : QByteArray());
        if (!loaded) {
            saved.foreign << path;
        }
    }
    return loaded;
}

} // namespace

HistoryPages::Saved HistoryPages::Saved::load(const QString& stem)
{
    Saved saved{stem};
    saved.trends = loadSetup(saved, trendsEnding, widgets::trend::trendsFromJson).value_or(saved.trends);
    saved.scope = loadSetup(saved, scopeEnding, widgets::scope::scopeFromJson);
    return saved;
}

HistoryPages::HistoryPages(std::unique_ptr<HistorySource> source, devices::StationView* station, const Saved& saved)
    : m_source(std::move(source)), m_stem(saved.stem), m_foreign(saved.foreign)
{
    const auto& all = m_source->plotSignals();
    auto trends = saved.trends;
    if (trends.empty()) {
        trends = widgets::trend::firstTrends(all);
    }
    const widgets::trend::TimeSpan extent = m_source->extent();
    for (widgets::trend::TrendSetup& trend : trends) {
        // A station opens on the present, and a recording on all that it has.
        if (station != nullptr) {
            trend.period.reset();
        } else if (!trend.period || trend.period->to < extent.from || trend.period->from > extent.to) {
            trend.period = {extent.from, std::max(extent.to, extent.from + 1000)};
        }
    }
    m_trend = new widgets::trend::TrendPage(*m_source, std::move(trends));
    m_scope = new widgets::scope::ScopePage(*m_source, *m_source, station,
                                            saved.scope.value_or(widgets::scope::firstScopeSetup(all)));

    m_saveDelay.setSingleShot(true);
    m_saveDelay.setInterval(1000);
    connect(&m_saveDelay, &QTimer::timeout, this, &HistoryPages::save);
    connect(m_trend, &widgets::trend::TrendPage::trendsChanged, this,
            [this] { saveSoon(trendsEnding, widgets::trend::trendsToJson(m_trend->trends())); });
    connect(m_scope, &widgets::scope::ScopePage::setupChanged, this,
            [this] { saveSoon(scopeEnding, widgets::scope::scopeToJson(m_scope->setup())); });
    connect(m_trend, &widgets::trend::TrendPage::exportRequested, this, [this] { exportCsv(m_trend); });
}

HistoryPages::~HistoryPages()
{
    save();
    delete m_export.data();
    delete m_scope.data();
    delete m_trend.data();
}

widgets::trend::TrendPage* HistoryPages::trend() const
{
    return m_trend;
}

widgets::scope::ScopePage* HistoryPages::scope() const
{
    return m_scope;
}

void HistoryPages::exportCsv(QWidget* parent)
{
    if (!m_export) {
        QStringList names;
        for (const widgets::trend::CurveSetup& curve : m_trend->current().curves) {
            if (curve.visible) {
                names << curve.signal;
            }
        }
        m_export =
            new ExportDialog(*m_source, names, m_trend->shownSpan(), parent != nullptr ? parent->window() : nullptr);
    }
    m_export->show();
    m_export->raise();
}

void HistoryPages::saveSoon(const char* ending, const QByteArray& json)
{
    if (!m_stem.isEmpty()) {
        m_unsaved[m_stem + QLatin1String(ending)] = json;
        m_saveDelay.start();
    }
}

void HistoryPages::save()
{
    for (const auto& [path, json] : std::exchange(m_unsaved, {})) {
        m_source->reader().post(
            [path, json, foreign = m_foreign.removeAll(path) > 0](const ReaderThread::Access&) {
                for (int number = 1; foreign && number < 100; ++number) {
                    if (QFile::rename(path, path + ".old" + QString::number(number))) {
                        break;
                    }
                }
                const auto written = text::writeTextFile(path, QString::fromUtf8(json));
                return written ? QString() : written.error().toString();
            },
            this,
            [this](const QString& problem) {
                // Once is enough, and looking at a recording on a read-only medium is no fault.
                if (!problem.isEmpty() && m_source->isLive() && !std::exchange(m_complained, true)) {
                    (new widgets::Question(m_trend, widgets::Tone::Warning, tr("Your settings will not be kept"),
                                           problem))
                        ->show();
                }
            });
    }
}

QString stemOf(const QString& path)
{
    const QFileInfo file(path);
    return path.isEmpty() ? QString() : file.absoluteDir().filePath(file.completeBaseName());
}

} // namespace app::gui
