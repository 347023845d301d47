#pragma once

// New links and devices of a draft, from the catalogue or from a scan.

#include "app/editing/station_draft.h"
#include "devices/core/scanning.h"

namespace app::editing {

/// A link under a free name, with its port still to be chosen.
Place addLink(StationDraft& draft, const devices::LinkKind& kind);

/// A device at its factory settings. The link's first device also gives it those that it has not been given.
Place addDevice(StationDraft& draft, const devices::DeviceModel& model, const QString& link);

/// Sets the link and a device to where one of a scan's `findings` has answered. Without `device`, a new one is added.
Place takeFinding(StationDraft& draft, const QString& link, const std::vector<devices::Finding>& findings,
                  std::size_t index, const QString& device = {});

/// How a finding stands to the devices that a link has.
struct Match {
    QString device; ///< Of the same model: the one at that address, or else one whose address was not found.
    bool atAddress = false;
    bool upToDate = false; ///< Taking the finding would change nothing.
};

Match matchOf(const StationDraft& draft, const QString& link, const std::vector<devices::Finding>& findings,
              std::size_t index);

/// What a scan of the link would do, or why there can be none. It tries every speed and parity, unless `asSet`.
std::expected<devices::ScanOrder, QString> scanOrderFor(const StationDraft& draft, const QString& link, bool asSet);

} // namespace app::editing
