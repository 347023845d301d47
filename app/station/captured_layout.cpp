#include "app/station/captured_layout.h"

#include "app/station/catalogue.h"
#include "app/station/station_file.h"

namespace app {

std::expected<devices::StationLayout, QString> parseCapturedLayout(const QString& text)
{
    if (!text.contains(u"devices.")) {
        for (const devices::LinkKind* kind : linkKinds()) {
            if (text.contains("\nkind = \"" + kind->key() + "\"\n")) {
                return devices::StationLayout{.links = {{.kind = kind}}};
            }
        }
    }
    const auto anyTiming = [](const devices::StationLayout&, std::size_t) {
        return std::optional<devices::ConfigProblem>();
    };
    auto file = parseStationFile(text, QStringLiteral("capture"), {linkKinds(), deviceModels(), anyTiming});
    if (!file) {
        return std::unexpected(file.error().front().cause);
    }
    return std::move(file->layout);
}

} // namespace app
