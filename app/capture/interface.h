#pragma once

// How a capture describes its links, so that it can be decoded without the station file.

#include "devices/core/dissector.h"

#include <expected>

namespace app::capture {

/// A link, as an interface of a pcapng file.
struct Interface {
    std::uint16_t linkType = 0;
    QString name;
    QString description;
    QString comment; ///< A line with the format's version, then a station file with this link alone.

    bool operator==(const Interface&) const = default;
};

using FormatStation = std::function<QString(const devices::StationLayout&)>;
using ParseStation = std::function<std::expected<devices::StationLayout, QString>(const QString&)>;

/// One for each link, in their order.
std::vector<Interface> describeLinks(const devices::StationLayout& layout, bool simulated, const FormatStation& format);

/// The comment of an interface whose kind of link is known, but not its devices.
QString commentOfBareLink(const QString& kind);

struct CapturedStation {
    devices::StationLayout layout; ///< A link for each interface. One that cannot be decoded has no kind.
    bool simulated = false;
    QStringList notes; ///< Why a link cannot be decoded.
};

CapturedStation restoreStation(const std::vector<Interface>& interfaces, const ParseStation& parse);

} // namespace app::capture
