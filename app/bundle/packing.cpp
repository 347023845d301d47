// Writing a bundle. materials.cpp gathers what goes into it.

#include "app/bundle/bundle.h"
#include "app/bundle/recorded.h"
#include "app/bundle/station_state.h"
#include "app/bundle/zip_file.h"
#include "app/history/export.h"
#include "app/logging/log.h"
#include "app/snapshots/snapshot_file.h"

#include <QFileInfo>
#include <QLocale>
#include <QSerialPortInfo>
#include <QSysInfo>
#include <QTimeZone>

namespace app::bundle {
namespace {

constexpr int bundleFormat = 1;
constexpr history::Millis valueSpan = 3'600'000;
constexpr history::Millis journalSpan = valueSpan * 24 * 7;
/// More than a station file or a log may hold.
constexpr qint64 largestCopy = qint64{2} << 20;

/// One bundle under way.
class Packer {
    Q_DECLARE_TR_FUNCTIONS(Bundle)

public:
    Packer(const Materials& materials, const QString& path, const std::function<bool(double)>& progress)
        : m_materials(materials), m_progress(progress), m_zip(path), m_gaps(materials.gaps)
    {
    }

    std::expected<Packed, QString> run()
    {
        addStation();
        for (const Materials::File& file : m_materials.files) {
            add(file.name, file.purpose, file.bytes());
        }
        addHistory();
        logging::flushLog();
        for (const QString& path : logging::logFiles()) {
            addCopy("logs/" + QFileInfo(path).fileName(), tr("The program's own log."), path);
        }
        add("versions.txt", tr("The program, its libraries, the computer and its serial ports."), versions().toUtf8());
        m_zip.add("summary.txt", summary().toUtf8());
        if (!reached(1)) {
            return std::unexpected(tr("The bundle was cancelled."));
        }
        const auto size = m_zip.commit();
        if (!size) {
            return std::unexpected(size.error());
        }
        return Packed{*size, m_gaps};
    }

private:
    bool reached(double share)
    {
        m_cancelled = m_cancelled || (m_progress && !m_progress(share));
        return !m_cancelled;
    }

    void begin(const QString& name, const QString& purpose)
    {
        m_zip.begin(name);
        m_listing << "  " + name.leftJustified(28) + u' ' + purpose;
    }

    void add(const QString& name, const QString& purpose, const QByteArray& bytes)
    {
        begin(name, purpose);
        m_zip.write(bytes);
    }

    void addCopy(const QString& name, const QString& purpose, const QString& path)
    {
        if (QFile file(path); QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)) {
            add(name, purpose, file.read(largestCopy));
        } else {
            m_gaps << tr("%1 cannot be read.").arg(path);
        }
    }

    void addStation()
    {
        if (!m_materials.station.isDemo()) {
            addCopy("station.toml", tr("The station file as it is on the disk."), m_materials.station.path);
        }
        add("station_in_use.toml", tr("The station as it was loaded, with every default spelled out."),
            (formatStationFile(m_materials.station.layout) + formatLimits(m_materials.station.alarms.limits)).toUtf8());
        if (const QString& limits = m_materials.station.alarms.dialogFile; QFileInfo::exists(limits)) {
            addCopy("limits.json", tr("The limit alarms that were set up in the window."), limits);
        }
    }

    void addHistory()
    {
        if (!QFileInfo::exists(m_materials.historyPath)) {
            m_gaps << tr("There is no journal and no history: %1 does not exist.").arg(m_materials.historyPath);
            return;
        }
        const auto opened = history::Reader::open(m_materials.historyPath);
        if (!opened) {
            m_gaps << opened.error();
            return;
        }
        history::Reader& reader = **opened;
        if (const auto settings = recordedSettings(reader, m_materials.station.layout); !settings) {
            m_gaps << settings.error();
        } else if (settings->settingCount() > 0) {
            add("settings_recorded.toml", tr("Identities and settings, as they were last recorded."),
                snapshots::formatSnapshot(*settings).toUtf8());
        }
        // From the end of the history, not from now: the machine may have stopped yesterday.
        const history::Contents contents = reader.contents();
        const history::Millis end = contents.extent ? contents.extent->to : 0;
        begin("journal.csv", tr("Alarms, writes and link events of the last seven days recorded."));
        addTable(reader, {.from = end - journalSpan, .events = true}, 0, 0);
        if (!contents.extent) {
            return;
        }
        m_recordedUntil = history::toUtc(end);
        // One table for all would be mostly separators, since each device has its own sample times.
        std::map<QString, std::vector<history::StoredSignal>> columns;
        for (const devices::SignalId id : m_materials.station.layout.allSignals()) {
            if (const history::StoredSignal* signal = contents.find(m_materials.station.layout.nameOf(id))) {
                columns[m_materials.station.layout.devices[id.device].config.name].push_back(*signal);
            }
        }
        const double width = 1.0 / static_cast<double>(std::max<std::size_t>(columns.size(), 1));
        double done = 0;
        for (const auto& [device, stored] : columns) {
            begin("history/" + device + ".csv", tr("Every sample of the last hour recorded."));
            addTable(reader, {.columns = stored, .from = end - valueSpan, .to = end}, done, width);
            done += width;
        }
    }

    void addTable(history::Reader& reader, const history::ExportRequest& request, double done, double width)
    {
        if (!m_zip.good() || !reached(done)) {
            return;
        }
        const auto result =
            history::exportTable(reader, request, m_zip, [&](double share) { return reached(done + share * width); });
        if (!result || !result->complete()) {
            m_gaps << (result ? tr("A part of the history is damaged, and is missing.") : result.error());
            m_gaps.removeDuplicates();
        }
    }

    static QString versions()
    {
        QStringList lines{"bundle_format\t" + QString::number(bundleFormat),
                          "chamberlain\t" + QCoreApplication::applicationVersion(),
                          "qt\t" + QString::fromLatin1(qVersion()),
                          "libraries\t" + archiveLibraryVersions(),
                          "build\t" + QSysInfo::buildAbi(),
                          "system\t" + QSysInfo::prettyProductName(),
                          "kernel\t" + QSysInfo::kernelType() + u' ' + QSysInfo::kernelVersion(),
                          "locale\t" + QLocale::system().name(),
                          "time_zone\t" + QString::fromLatin1(QTimeZone::systemTimeZoneId())};
        for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
            lines << "serial_port\t" + QStringList{port.systemLocation(), port.manufacturer(), port.description(),
                                                   port.serialNumber()}
                                           .join(u' ')
                                           .simplified();
        }
        return lines.join(u'\n') + u'\n';
    }

    QString summary() const
    {
        QStringList lines{tr("Support bundle of %1").arg(m_materials.station.layout.name),
                          tr("Made at %1 by Chamberlain %2.")
                              .arg(bundleTime(history::toUtc(QDateTime::currentMSecsSinceEpoch())),
                                   QCoreApplication::applicationVersion())};
        if (m_recordedUntil) {
            lines << tr("The history ends at %1.").arg(bundleTime(*m_recordedUntil));
        }
        if (m_materials.simulated) {
            lines << tr("These are simulators, not equipment.");
        }
        const auto addSection = [&lines](const QString& heading, const QStringList& body) {
            if (!body.isEmpty()) {
                lines << QString() << heading << QString(heading.size(), u'-') << body;
            }
        };
        addSection(tr("What happened"), m_materials.description.trimmed().split(u'\n', Qt::SkipEmptyParts));
        addSection(tr("State"), m_materials.state);
        addSection(tr("Alarms now"), m_materials.alarms);
        if (const auto kept = m_materials.alarmsAreKept ? std::nullopt : recordedAlarms(m_materials.historyPath)) {
            addSection(tr("Alarms as last recorded"), describeAlarms(*kept));
        }
        addSection(tr("What is missing"), m_gaps);
        addSection(tr("Files"), m_listing);
        return lines.join(u'\n') + u'\n';
    }

    const Materials& m_materials;
    const std::function<bool(double)>& m_progress;
    ZipFile m_zip;
    QStringList m_gaps;
    QStringList m_listing;
    std::optional<devices::UtcTime> m_recordedUntil;
    bool m_cancelled = false;
};

} // namespace

std::expected<void, QString> checkBundlePath(const Materials& materials, const QString& path)
{
    if (auto allowed = history::checkExportPath(path, materials.historyPath); !allowed) {
        return allowed;
    }
    const QFileInfo target(path);
    if (target.exists() && target == QFileInfo(materials.station.path)) {
        return std::unexpected(Packer::tr("%1 is the station file. Name another file.").arg(path));
    }
    if (path == u"-" || (target.exists() && !target.isFile())) {
        return std::unexpected(Packer::tr("A bundle can only be written to a plain file, and %1 is none.").arg(path));
    }
    return {};
}

std::expected<Packed, QString> pack(const Materials& materials, const QString& path,
                                    const std::function<bool(double)>& progress)
{
    if (const auto allowed = checkBundlePath(materials, path); !allowed) {
        return std::unexpected(allowed.error());
    }
    return Packer(materials, path, progress).run();
}

} // namespace app::bundle
