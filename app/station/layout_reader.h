#pragma once

#include "app/station/station_file.h"
#include "app/station/table_reader.h"
#include "devices/core/model.h"

#include <deque>

namespace app {

/// Reads and checks the [links] and [devices] of a station file. All it knows of them comes from the catalogue. A
/// check is skipped where what it rests on is already wrong, so that one slip gives one problem.
class LayoutReader {
    Q_DECLARE_TR_FUNCTIONS(LayoutReader)
public:
    static constexpr std::size_t maxLinks = 64;
    static constexpr std::size_t maxDevices = 512;

    /// The layout is of use only if no problem was noted. A link without devices is left out of it, with a warning.
    static devices::StationLayout read(TableReader& file, const Catalogue& catalogue, text::Problems& warnings);

private:
    struct DeviceDraft {
        TableReader table;
        devices::DeviceConfig config;
        std::optional<devices::Attachment> attachment;
        bool usable = false; ///< It is on a sound link, and its model has accepted it.
    };

    struct LinkDraft {
        TableReader table;
        devices::LinkConfig config;
        std::vector<DeviceDraft*> attached;
        std::optional<std::size_t> index; ///< In the layout.
    };

    explicit LayoutReader(const Catalogue& catalogue) : m_catalogue(catalogue) {}

    void readLink(TableReader table);
    void readDevice(TableReader table);
    static void attach(DeviceDraft& device, const LinkDraft& link);
    static void takeFactorySettings(LinkDraft& link);
    static void checkDevices(LinkDraft& link);
    void checkPorts();
    void checkLink(LinkDraft& link);
    static void complainOf(const devices::ConfigProblem& problem, const std::vector<TableReader*>& tables);

    const Catalogue& m_catalogue;
    std::vector<LinkDraft> m_links;
    std::deque<DeviceDraft> m_devices;
    devices::StationLayout m_layout;
};

} // namespace app
