#include "app/gui/closing_list.h"

#include "widgets/controls/text.h"

#include <QCoreApplication>

namespace app::gui {

std::vector<ClosingItem> closingList(widgets::PanelContext& context)
{
    const devices::StationLayout& layout = context.layout();
    std::vector<ClosingItem> leftOn; // These come first.
    std::vector<ClosingItem> items;
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        const devices::DeviceStatus& status = context.station().deviceStatus(device);
        for (std::size_t index = 0; index < status.control.size(); ++index) {
            const devices::PartId part{device, index};
            if (status.leftOn(index)) {
                leftOn.push_back({widgets::titleOf(layout, part),
                                  QCoreApplication::translate(
                                      "ClosingList",
                                      "It may have been left on. Switch it off first, or check it at the equipment.")});
            } else if (status.control[index] != devices::Control::Watching &&
                       widgets::Scope{context, device, index}.isFitted()) {
                items.push_back({widgets::titleOf(layout, part), layout.info(part).onRelease});
            }
        }
        for (const auto& [key, text] : status.reminders) {
            items.push_back({widgets::titleOf(layout.devices[device]), text});
        }
    }
    items.insert(items.begin(), leftOn.begin(), leftOn.end());
    return items;
}

} // namespace app::gui
