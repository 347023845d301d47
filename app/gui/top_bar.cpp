#include "app/gui/top_bar.h"

#include "widgets/controls/all_off.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace app::gui {

using devices::AccessLevel;

namespace {

QComboBox* makeLevelSelector(widgets::PanelContext& context)
{
    auto* box = new widgets::DeliberateComboBox;
    box->setObjectName("accessLevel");
    box->setAccessibleName(TopBar::tr("Access level"));
    box->setFixedSize(70, 30);
    widgets::setPlainToolTip(box,
                             {TopBar::tr("Guards settings against slips. STD operates, STP also tunes the process, "
                                         "and OEM also changes interfaces and bus settings.")});
    for (const AccessLevel level : {AccessLevel::Standard, AccessLevel::Setup, AccessLevel::Oem}) {
        box->addItem(widgets::titleOf(level));
    }
    const auto follow = [box, &context] { box->setCurrentIndex(static_cast<int>(context.accessLevel())); };
    follow();
    QObject::connect(&context, &widgets::PanelContext::accessLevelChanged, box, follow);
    QObject::connect(box, &QComboBox::activated, &context,
                     [&context](int index) { context.setAccessLevel(static_cast<AccessLevel>(index)); });
    return box;
}

} // namespace

TopBar::TopBar(widgets::PanelContext& context, QWidget* alarmBanner, bool simulated)
{
    setObjectName("topBar");
    setProperty("simulated", simulated);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 8, 14, 8);
    row->setSpacing(10);
    if (simulated) {
        QLabel* mark = widgets::makeLabel(tr("SIMULATION"));
        mark->setObjectName("simulationMark");
        mark->setToolTip(tr("No real equipment is connected. Every value comes from a simulator."));
        row->addWidget(new widgets::IconLabel("flask", widgets::Tone::Simulated));
        row->addSpacing(-5);
        row->addWidget(mark);
    }
    row->addWidget(alarmBanner, 1);
    row->addSpacing(4);
    row->addWidget(widgets::makeLabel(tr("Access"), widgets::TextRole::Muted));
    row->addWidget(makeLevelSelector(context));
    row->addSpacing(4);

    QPushButton* allOff = widgets::makeButton(tr("All outputs off"), "power", widgets::Tone::Alarm);
    allOff->setObjectName("allOutputsOff");
    widgets::setPlainToolTip(
        allOff, {tr("Switches off every output that this program controls or may have left on, at once (Shift+F12)."),
                 tr("It is no emergency stop.")});
    connect(allOff, &QPushButton::clicked, this, [this, &context] { widgets::switchAllOutputsOff(context, this); });
    row->addWidget(allOff);
}

} // namespace app::gui
