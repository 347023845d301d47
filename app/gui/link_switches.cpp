#include "app/gui/link_switches.h"

#include "app/station/station.h"
#include "widgets/controls/operations.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>
#include <QMenu>

namespace app::gui {
namespace {

struct LinkText {
    Q_DECLARE_TR_FUNCTIONS(app::gui::LinkSwitches)
};

void toggleLink(Station& station, widgets::PanelContext& context, std::size_t link)
{
    for (const devices::PartId part : station.controlledParts()) {
        if (station.layout().devices[part.device].config.link == link) {
            context.notify(widgets::Tone::Warning, LinkText::tr("Release control of %1 before you disconnect its link.")
                                                       .arg(widgets::titleOf(station.layout(), part)));
            return;
        }
    }
    station.setConnected(link, !station.isConnected(link), QStringLiteral("window"));
}

} // namespace

void addLinkSwitches(QMenu& menu, Station& station, widgets::PanelContext& context)
{
    for (std::size_t link = 0; link < station.layout().links.size(); ++link) {
        const QString& name = station.layout().links[link].name;
        QAction* action = menu.addAction(widgets::withoutMnemonic(LinkText::tr("Link %1 connected").arg(name)));
        action->setObjectName("link:" + name);
        action->setCheckable(true);
        const auto show = [&station, action, link] { action->setChecked(station.isConnected(link)); };
        show();
        QObject::connect(&station, &Station::connectionChanged, action, show);
        QObject::connect(action, &QAction::triggered, action, [&station, &context, link, show] {
            toggleLink(station, context, link);
            show();
        });
    }
}

} // namespace app::gui
