// A SnapshotsPage's controls and file dialogs. snapshots_page.cpp has what they do.

#include "app/gui/snapshots/difference_table.h"
#include "app/gui/snapshots/snapshots_page.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace app::gui {
namespace {

QPushButton* addPageButton(QBoxLayout& row, const QString& text, const char* name, const QString& icon = {},
                           widgets::Tone tone = widgets::Tone::Neutral)
{
    QPushButton* button = widgets::makeButton(text, icon, tone);
    button->setObjectName(name);
    row.addWidget(button);
    return button;
}

QString snapshotFilter()
{
    return SnapshotsPage::tr("Snapshots and recipes") + " (*.toml)";
}

} // namespace

SnapshotsPage::SnapshotsPage(widgets::PanelContext& context, QString stationPath, bool simulated)
    : m_context(context),
      m_stationPath(std::move(stationPath)),
      m_simulated(simulated),
      m_left(new QComboBox),
      m_right(new QComboBox),
      m_target(new QComboBox),
      m_targetLabel(widgets::makeLabel(tr("For the device"), widgets::TextRole::Muted)),
      m_table(new DifferenceTable(context.layout())),
      m_warnings(widgets::makeParagraph({})),
      m_remark(widgets::makeParagraph({})),
      m_status(widgets::makeParagraph({}, widgets::TextRole::Muted)),
      m_progress(new QProgressBar)
{
    m_disk.setMaxThreadCount(1);
    m_warnings->setObjectName("snapshotWarnings");
    m_warnings->setProperty("tone", "warning");
    m_remark->setObjectName("snapshotRemark");
    m_status->setObjectName("snapshotStatus");
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(160, 6);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(8);
    column->addLayout(makeChoices());
    column->addWidget(m_warnings);
    column->addWidget(m_table, 1);
    column->addWidget(m_remark);
    column->addLayout(makeActions());

    connect(m_table, &DifferenceTable::ticksChanged, this, &SnapshotsPage::refreshControls);
    connect(m_table, &DifferenceTable::currentItemChanged, this, &SnapshotsPage::showRemark);
    auto* following = new QTimer(this);
    connect(following, &QTimer::timeout, this, &SnapshotsPage::followEquipment);
    following->start(std::chrono::seconds(1));
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        context.watch(this, device, widgets::outputFlags({context, device}), [this] { m_table->reassess(); });
    }
    changeSides();
}

QLayout* SnapshotsPage::makeChoices()
{
    m_left->addItem(tr("Equipment"));
    m_right->addItems({tr("Nothing: list all settings"), tr("Factory values")});
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(makeTakeButton());
    connect(addPageButton(*row, tr("Open\u2026"), "openSnapshot", "folder"), &QPushButton::clicked, this,
            &SnapshotsPage::askForFile);
    row->addSpacing(16);
    for (const auto& [side, label, name] :
         {std::tuple{m_left, tr("Compare"), "leftSide"}, {m_right, tr("Against"), "rightSide"}}) {
        side->setObjectName(name);
        side->setAccessibleName(label);
        side->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        side->setMinimumContentsLength(10);
        row->addWidget(widgets::makeLabel(label, widgets::TextRole::Muted));
        row->addWidget(side, 1);
        connect(side, &QComboBox::currentIndexChanged, this, &SnapshotsPage::changeSides);
    }
    m_readAgain = addPageButton(*row, tr("Read again"), "readAgain");
    connect(m_readAgain, &QPushButton::clicked, this, [this] { readLive({}); });

    auto* filter = new QLineEdit;
    filter->setObjectName("snapshotFilter");
    filter->setPlaceholderText(tr("Filter by device or setting"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(280);
    connect(filter, &QLineEdit::textChanged, m_table, &DifferenceTable::setFilter);
    auto* second = new QHBoxLayout;
    second->setSpacing(8);
    second->addWidget(filter);
    connect(addPageButton(*second, tr("Tick those shown"), "tickAll"), &QPushButton::clicked, this,
            [this] { m_table->tickAll(true); });
    connect(addPageButton(*second, tr("Tick none"), "tickNone"), &QPushButton::clicked, this,
            [this] { m_table->tickAll(false); });
    second->addStretch();
    m_target->setObjectName("targetDevice");
    m_target->setAccessibleName(m_targetLabel->text());
    m_target->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_target->setMinimumContentsLength(12);
    connect(m_target, &QComboBox::currentIndexChanged, this, [this] {
        m_table->startOver();
        compare();
    });
    second->addWidget(m_targetLabel);
    second->addWidget(m_target);
    auto* rows = new QVBoxLayout;
    rows->addLayout(row);
    rows->addLayout(second);
    return rows;
}

QPushButton* SnapshotsPage::makeTakeButton()
{
    m_take = widgets::makeButton(tr("Take snapshot"), "export");
    m_take->setObjectName("takeSnapshot");
    m_take->setStyleSheet(QStringLiteral("QPushButton { padding-right: 22px; }"));
    auto* menu = new QMenu(m_take);
    const auto offer = [this, menu](const QString& label, const QString& name, const QStringList& deviceNames) {
        menu->addAction(widgets::withoutMnemonic(label), this, [this, name, deviceNames] {
            widgets::trend::askForNewFile(
                this, suggestedPath(name), {snapshotFilter()},
                [this, deviceNames](const QString& path, qsizetype) { takeSnapshot(path, deviceNames); });
        });
    };
    offer(tr("Whole station\u2026"), m_context.layout().name, {});
    menu->addSeparator();
    for (const devices::Device& device : m_context.layout().devices) {
        offer(widgets::titleOf(device) + u'\u2026', widgets::titleOf(device), {device.config.name});
    }
    m_take->setMenu(menu);
    return m_take;
}

QLayout* SnapshotsPage::makeActions()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(m_status, 1);
    row->addWidget(m_progress);
    m_cancel = addPageButton(*row, tr("Cancel"), "cancelSnapshot");
    m_recipe = addPageButton(*row, tr("Save ticked as recipe\u2026"), "saveRecipe");
    m_restore = addPageButton(*row, tr("Restore ticked\u2026"), "restore", {}, widgets::Tone::Accent);
    connect(m_cancel, &QPushButton::clicked, this, &SnapshotsPage::cancel);
    connect(m_recipe, &QPushButton::clicked, this, &SnapshotsPage::askForRecipe);
    connect(m_restore, &QPushButton::clicked, this, &SnapshotsPage::previewRestore);
    return row;
}

QString SnapshotsPage::suggestedPath(const QString& name) const
{
    return widgets::trend::suggestFileName(name, QDateTime::currentMSecsSinceEpoch()) + ".toml";
}

void SnapshotsPage::askForFile()
{
    widgets::trend::askForFile(this,
                               {tr("Open a snapshot or recipe"),
                                QFileInfo(suggestedPath({})).path(),
                                {snapshotFilter(), tr("All files") + " (*)"}},
                               [this](const QString& path) {
                                   widgets::trend::rememberFolderOf(path);
                                   openFile(path);
                               });
}

void SnapshotsPage::askForRecipe()
{
    widgets::trend::askForText(
        this, tr("Name the recipe"), tr("It holds the ticked settings as they are in: %1").arg(m_left->currentText()),
        {}, [this](const QString& name) {
            widgets::trend::askForNewFile(this, suggestedPath(name), {snapshotFilter()},
                                          [this, name](const QString& path, qsizetype) { saveRecipe(path, name); });
        });
}

void SnapshotsPage::showRemark()
{
    m_remark->setText(m_table->currentRemark());
    m_remark->setVisible(!m_remark->text().isEmpty());
}

void SnapshotsPage::refreshControls()
{
    using Permission = std::expected<void, QString>;
    const auto unless = [](bool refused, const QString& reason, const Permission& otherwise = {}) {
        return refused ? std::unexpected(reason) : otherwise;
    };
    const bool busy = m_reader != nullptr || m_restorer != nullptr;
    const QString wait = tr("Wait until it is done, or cancel.");
    const Permission idle = unless(busy, wait);
    const std::size_t ticked = m_table->ticked().size();
    const Permission someTicked = unless(ticked == 0, tr("Tick at least one setting."));
    widgets::setPermitted(m_context, m_take, unless(m_restorer != nullptr || (busy && m_taking), wait));
    widgets::setPermitted(m_context, m_readAgain, idle, {tr("Reads the equipment's settings anew.")});
    widgets::setPermitted(m_context, m_recipe, unless(busy, wait, someTicked));
    widgets::setPermitted(
        m_context, m_restore,
        unless(busy, wait, unless(!canRestore(), tr("Compare the equipment against a snapshot first."), someTicked)));
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    if (busy) {
        m_status->setText(m_reader != nullptr ? tr("Reading the settings\u2026") : tr("Restoring\u2026"));
    } else {
        m_status->setText(ticked == 0 ? m_summary : m_summary + u' ' + tr("Ticked: %1.").arg(ticked));
    }
    showRemark();
}

} // namespace app::gui
