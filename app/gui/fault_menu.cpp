#include "app/gui/fault_menu.h"

#include "app/station/simulation.h"
#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"

#include <QCoreApplication>
#include <QMenu>

#include <algorithm>

namespace app::gui {
namespace {

struct FaultText {
    Q_DECLARE_TR_FUNCTIONS(app::gui::FaultMenu)
};

} // namespace

QMenu* makeFaultMenu(Simulation& simulation, QWidget* parent)
{
    auto* menu = new QMenu(FaultText::tr("F&aults"), parent);
    QList<QAction*> faults;
    for (const Simulation::FaultGroup& group : simulation.faults()) {
        if (group.faults.empty()) {
            continue;
        }
        const auto device = group.isLink ? std::nullopt : simulation.layout().findDevice(group.name);
        const QString title =
            device ? widgets::titleOf(simulation.layout().devices[*device]) : FaultText::tr("Link %1").arg(group.name);
        QMenu* submenu = menu->addMenu(widgets::withoutMnemonic(title));
        for (const devices::simulation::Fault& fault : group.faults) {
            const QString name = group.name + u'.' + fault.key;
            QAction* action = submenu->addAction(widgets::withoutMnemonic(fault.label));
            action->setObjectName("fault:" + name);
            action->setCheckable(true);
            QObject::connect(action, &QAction::toggled, menu, [&simulation, submenu, name](bool active) {
                simulation.setFault(name, active);
                const bool any = std::ranges::any_of(submenu->actions(), &QAction::isChecked);
                submenu->setIcon(any ? widgets::themedIcon("warning", widgets::Tone::Warning) : QIcon());
            });
            faults << action;
        }
    }
    menu->addSeparator();
    menu->addAction(FaultText::tr("&Clear all faults"), menu,
                    [faults] {
                        for (QAction* action : faults) {
                            action->setChecked(false);
                        }
                    })
        ->setObjectName("clearFaults");
    return menu;
}

} // namespace app::gui
