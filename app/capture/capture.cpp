#include "app/capture/capture.h"

#include "app/capture/network_unwrapper.h"
#include "app/capture/pcapng.h"

#include <QFileInfo>
#include <QSaveFile>

namespace app::capture {
namespace {

struct CaptureText {
    Q_DECLARE_TR_FUNCTIONS(Capture)
};

std::unexpected<QString> failureOf(const QFile& file, const QString& cause)
{
    return std::unexpected(file.fileName() + ": " + cause);
}

std::expected<std::unique_ptr<PacketReader>, QString> readFromStart(QFile& file)
{
    if (const QFileInfo info(file); !info.isFile()) {
        return failureOf(file, info.exists() ? CaptureText::tr("This is not a regular file.")
                                             : CaptureText::tr("There is no such file."));
    }
    if (!(file.isOpen() ? file.seek(0) : file.open(QIODevice::ReadOnly))) {
        return failureOf(file, CaptureText::tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    auto reader = PacketReader::of(file);
    if (!reader) {
        return failureOf(file, reader.error());
    }
    return reader;
}

/// Reads the interfaces: all of them, or those up to the first packet.
std::expected<std::vector<Interface>, QString> survey(QFile& file, bool whole, const std::stop_token& stop)
{
    auto packets = readFromStart(file);
    if (!packets) {
        return std::unexpected(packets.error());
    }
    const std::unique_ptr<PacketReader> reader =
        whole ? std::make_unique<NetworkUnwrapper>(std::move(*packets)) : std::move(*packets);
    while (reader->next() && whole && !stop.stop_requested()) {
    }
    if (reader->interfaces().empty()) {
        return failureOf(file, reader->problem().isEmpty() ? CaptureText::tr("The capture has no frames.")
                                                           : reader->problem());
    }
    return reader->interfaces();
}

} // namespace

QByteArray Capture::toPcapng() const
{
    std::vector<Ring::Cursor> cursors;
    return pcapng::header(interfaces) + pcapng::packets(interfaces, ring.readAll(cursors));
}

std::expected<void, QString> Capture::save(const QString& path) const
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(toPcapng()) < 0 || !file.commit()) {
        return std::unexpected(CaptureText::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
    }
    return {};
}

bool isCapture(const QString& path)
{
    for (const char* ending : {".pcapng", ".pcapng.gz", ".pcap", ".pcap.gz", ".asc", ".blf"}) {
        if (path.endsWith(QLatin1StringView(ending), Qt::CaseInsensitive)) {
            return true;
        }
    }
    QFile file(path);
    return readFromStart(file).has_value();
}

std::expected<void, QString> probe(const QString& path)
{
    QFile file(path);
    const auto interfaces = survey(file, false, {});
    return interfaces ? std::expected<void, QString>() : std::unexpected(interfaces.error());
}

std::expected<std::unique_ptr<LoadedCapture>, QString> load(const QString& path, const ParseStation& parse,
                                                            const std::stop_token& stop, Ring::Limits limits)
{
    // An interface may be described anywhere in the file, so it is read twice.
    QFile file(path);
    const auto interfaces = survey(file, true, stop);
    if (!interfaces) {
        return std::unexpected(interfaces.error());
    }
    const CapturedStation station = restoreStation(*interfaces, parse);
    auto loaded = std::make_unique<LoadedCapture>(station, Capture{*interfaces, Ring(station.layout, limits)});
    auto packets = readFromStart(file);
    if (!packets) {
        return std::unexpected(packets.error());
    }
    NetworkUnwrapper reader(std::move(*packets));
    std::size_t inFile = 0;
    for (auto traced = reader.next(); traced && !stop.stop_requested(); traced = reader.next()) {
        if (traced->record.link < interfaces->size()) { // The file may have grown meanwhile.
            loaded->capture.ring.add(*traced);
            ++inFile;
            const auto time = traced->record.time;
            const auto [from, to] = loaded->period.value_or(std::pair(time, time));
            loaded->period = {std::min(from, time), std::max(to, time)};
        }
    }
    std::size_t kept = 0;
    for (std::size_t link = 0; link < interfaces->size(); ++link) {
        Ring::Cursor cursor = 0;
        loaded->capture.ring.read(link, cursor, Ring::all, [&kept](const devices::TracedRecord&) { ++kept; });
    }
    loaded->station.notes << reader.notes();
    if (kept < inFile) {
        loaded->station.notes << CaptureText::tr("Of the file's %1 frames, the latest %2 are loaded. To see earlier "
                                                 "ones, split it, as Wireshark's editcap can.")
                                     .arg(inFile)
                                     .arg(kept);
    }
    if (!reader.problem().isEmpty()) {
        loaded->station.notes << reader.problem() + u' ' + CaptureText::tr("What comes before that is shown.");
    }
    return loaded;
}

} // namespace app::capture
