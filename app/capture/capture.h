#pragma once

#include "app/capture/interface.h"
#include "app/capture/ring.h"

#include <stop_token>

namespace app::capture {

/// Traffic with the description of its links. A copy is a snapshot, which any thread may write.
struct Capture {
    std::vector<Interface> interfaces;
    Ring ring;

    /// All that the ring holds now, as a pcapng file.
    QByteArray toPcapng() const;
    /// The error names the file and the cause. An older file stays as it was.
    std::expected<void, QString> save(const QString& path) const;
};

/// Of a longer capture, the last so many of each link are loaded.
constexpr Ring::Limits loadLimits{200'000, std::size_t{32} << 20U};

struct LoadedCapture {
    CapturedStation station; ///< Its notes also say what was not loaded.
    Capture capture;
    /// The times of the file's earliest and latest frames, if it has any.
    std::optional<std::pair<devices::WireRecord::Time, devices::WireRecord::Time>> period;
};

/// By its name or by its first bytes.
bool isCapture(const QString& path);
/// Whether load() will have anything to show. It reads only the file's start.
std::expected<void, QString> probe(const QString& path);
/// What precedes a damage is kept, with a note.
std::expected<std::unique_ptr<LoadedCapture>, QString> load(const QString& path, const ParseStation& parse,
                                                            const std::stop_token& stop = {},
                                                            Ring::Limits limits = loadLimits);

} // namespace app::capture
