#include "app/gui/editor/station_editor.h"

#include "app/editing/additions.h"
#include "app/gui/editor/entry_tree.h"
#include "app/gui/editor/place_page.h"
#include "app/gui/editor/text_page.h"
#include "app/gui/editor/wording.h"
#include "app/gui/manual/manual_window.h"
#include "app/station/catalogue.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QShortcut>
#include <QStackedWidget>

namespace app::gui::editor {

using editing::Place;
using widgets::TextRole;
using widgets::Tone;

StationEditor::StationEditor(const QString& path, const QString& text, QString folder, PortDesk::Guard guard)
    : m_path(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath()),
      m_folder(std::move(folder)),
      m_draft(text),
      m_savedText(text),
      m_desk(std::move(guard)),
      m_entries(new EntryTree),
      m_placePage(new PlacePage(m_draft, m_desk)),
      m_textPage(new TextPage),
      m_pages(new QStackedWidget)
{
    setObjectName("stationEditor");
    setManualPage(*this, "commissioning.md");
    m_pages->addWidget(m_placePage);
    m_pages->addWidget(m_textPage);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeTopBar());
    auto* row = new QHBoxLayout;
    column->addLayout(row, 1);
    row->addWidget(makeSideBar());
    row->addWidget(m_pages, 1);

    // A half-typed value is not worth a complaint.
    m_checkDelay.setSingleShot(true);
    m_checkDelay.setInterval(std::chrono::milliseconds(200));
    connect(&m_checkDelay, &QTimer::timeout, this, &StationEditor::check);
    connect(m_entries, &EntryTree::chosen, this, &StationEditor::showPlace, Qt::QueuedConnection);
    connect(m_placePage, &PlacePage::portsWanted, this, &StationEditor::lookForPorts);
    connect(m_placePage, &PlacePage::edited, this, [this](const Place& place) {
        m_place = place;
        noteEdit();
    });
    connect(m_textPage, &TextPage::edited, this, [this] {
        m_draft = editing::StationDraft(m_textPage->text());
        noteEdit();
    });
    new QShortcut(QKeySequence::Close, this, this, [this] { close(); });

    m_disk.setMaxThreadCount(1);
    lookForPorts();
    showPlace({});
    (text.isEmpty() ? static_cast<QWidget*>(m_linkButton) : m_entries)->setFocus();
    if (!text.isEmpty()) {
        showFirstProblem();
    }
}

/// Its cards use the draft and the desk, which as members would go before the children do.
StationEditor::~StationEditor()
{
    delete m_placePage;
}

QWidget* StationEditor::makeTopBar()
{
    auto* bar = new QFrame;
    bar->setObjectName("topBar");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(14, 8, 14, 8);
    row->setSpacing(8);
    m_title = widgets::makeLabel({}, TextRole::Heading);
    m_state = widgets::makeLabel({}, TextRole::Caption);
    m_state->setObjectName("saveState");
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    for (QLabel* label : {m_title, m_state}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        names->addWidget(label);
    }
    row->addLayout(names, 1);
    const auto add = [this, row](const char* name, QPushButton* button, const QKeySequence& key, auto action) {
        button->setObjectName(name);
        button->setToolTip(key.toString(QKeySequence::NativeText));
        connect(button, &QPushButton::clicked, this, action);
        new QShortcut(key, this, this, action);
        row->addWidget(button);
    };
    m_problemButton = widgets::makeButton({}, "warning", Tone::Warning);
    add("showProblem", m_problemButton, Qt::Key_F8, [this] { showFirstProblem(); });
    add("saveAs", widgets::makeButton(tr("Save as\u2026")), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [this] { save(AfterSaving::Stay, true); });
    add("save", widgets::makeButton(tr("Save")), QKeySequence::Save, [this] { save(AfterSaving::Stay); });
    add("saveAndOpen", widgets::makeButton(tr("Save and open"), {}, Tone::Accent), Qt::CTRL | Qt::Key_Return,
        [this] { save(AfterSaving::Open); });
    return bar;
}

QWidget* StationEditor::makeSideBar()
{
    auto* bar = new QFrame;
    bar->setObjectName("sidebar");
    bar->setFixedWidth(290);
    auto* column = new QVBoxLayout(bar);
    column->setContentsMargins(10, 12, 10, 12);
    column->setSpacing(6);
    const auto add = [column](const char* name, QPushButton* button) {
        button->setObjectName(name);
        column->addWidget(button);
        return button;
    };
    m_linkButton = add("addLink", widgets::makeButton(tr("Add a link"), "plus"));
    m_linkButton->setMenu(new QMenu(m_linkButton));
    for (const devices::LinkKind* kind : linkKinds()) {
        const QString text = tr("%1, for %2").arg(labelOfKind(kind->key()), modelLabelsOn(*kind));
        QAction* action = m_linkButton->menu()->addAction(widgets::withoutMnemonic(text), this, [this, kind] {
            showPlace(editing::addLink(m_draft, *kind));
            m_placePage->focusField("port");
            lookForPorts();
        });
        action->setObjectName("addLink:" + kind->key());
    }
    m_deviceButton = add("addDevice", widgets::makeButton(tr("Add a device"), "plus"));
    auto* menu = new QMenu(m_deviceButton);
    m_deviceButton->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillDeviceMenu(*menu); });
    column->addWidget(m_entries, 1);
    m_removeButton = add("remove", widgets::makeButton({}));
    connect(m_removeButton, &QPushButton::clicked, this, &StationEditor::askToRemove);
    new QShortcut(QKeySequence::Delete, m_entries, this, [this] { askToRemove(); }, Qt::WidgetShortcut);
    return bar;
}

void StationEditor::fillDeviceMenu(QMenu& menu)
{
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (const devices::DeviceModel* model : deviceModels()) {
        QMenu* ways = menu.addMenu(widgets::withoutMnemonic(model->label()));
        for (const QString& link : m_draft.links()) {
            const devices::LinkKind* kind = m_draft.kindOf(link);
            if (kind != nullptr && devices::attachmentOf(*model, kind->key())) {
                QAction* action = ways->addAction(widgets::withoutMnemonic(tr("On the link %1").arg(link)), this,
                                                  [this, model, link] {
                                                      showPlace(editing::addDevice(m_draft, *model, link));
                                                      m_placePage->focusField("address");
                                                  });
                action->setObjectName("addDevice:" + model->key() + ":on:" + link);
            }
        }
        ways->addSeparator();
        for (const devices::LinkKind* kind : linkKinds()) {
            if (devices::attachmentOf(*model, kind->key())) {
                QAction* action =
                    ways->addAction(tr("On a new link: %1").arg(labelOfKind(kind->key())), this, [this, model, kind] {
                        const Place link = editing::addLink(m_draft, *kind);
                        editing::addDevice(m_draft, *model, link.name);
                        showPlace(link);
                        m_placePage->focusField("port");
                        lookForPorts();
                    });
                action->setObjectName("addDevice:" + model->key() + ":new:" + kind->key());
            }
        }
    }
}

void StationEditor::askToRemove()
{
    if (!m_place.isNamed()) {
        return;
    }
    const bool isLink = m_place.section == Place::Section::Link;
    const QStringList names = isLink ? m_draft.devicesOn(m_place.name) : QStringList{m_place.name};
    QStringList alarms;
    for (const QString& device : names) {
        alarms << m_draft.alarmsOn(device);
    }
    auto* question = new widgets::Question(this, Tone::Warning, tr("Remove %1 from the station?").arg(m_place.name),
                                           tr("What has been recorded stays in the history."));
    if (isLink && !names.isEmpty()) {
        question->addItem(tr("These devices go with it"), names.join(u", "));
    }
    if (!alarms.isEmpty()) {
        question->addItem(tr("These limit alarms go with it"), alarms.join(u", "));
    }
    question->addAcceptButton(tr("Remove"));
    connect(question, &QDialog::accepted, this, [this, place = m_place, isLink] {
        const QString link = isLink ? QString() : m_draft.linkOf(place.name);
        m_draft.remove(place);
        showPlace(link.isEmpty() ? Place() : Place::link(link));
    });
    // The list must be the whole truth when it is accepted.
    connect(m_entries, &EntryTree::chosen, question, &QDialog::reject);
    connect(m_placePage, &PlacePage::edited, question, &QDialog::reject);
    question->show();
}

void StationEditor::lookForPorts()
{
    m_disk.start([this] {
        QMetaObject::invokeMethod(this, [this, ports = scan::presentPorts()] {
            m_placePage->offerPorts(ports);
            check();
        });
    });
}

void StationEditor::showPlace(const Place& place)
{
    m_place = m_draft.isReadable() ? place : Place{Place::Section::Text};
    const bool isText = m_place.section == Place::Section::Text;
    m_placePage->showPlace(isText ? Place() : m_place);
    if (isText) {
        m_textPage->setText(m_draft.text());
    }
    m_pages->setCurrentIndex(isText ? 1 : 0);
    check();
}

void StationEditor::noteEdit()
{
    m_backupNote.clear();
    m_checkDelay.start();
}

void StationEditor::check()
{
    m_checkDelay.stop();
    m_problems = m_draft.problems();
    // An empty page needs no complaint that it is empty.
    const std::vector<editing::FieldProblem> shown = m_draft.text().isEmpty() ? decltype(m_problems)() : m_problems;
    m_entries->showDraft(m_draft, shown, m_place);
    m_placePage->follow(shown);
    m_textPage->showProblems(shown);
    m_problemButton->setText(tr("Problems: %1").arg(shown.size()));
    m_problemButton->setVisible(!shown.empty());
    m_linkButton->setEnabled(m_draft.isReadable());
    m_deviceButton->setEnabled(m_draft.isReadable());
    m_removeButton->setText(m_place.section == Place::Section::Link ? tr("Remove the link") : tr("Remove the device"));
    m_removeButton->setVisible(m_place.isNamed());

    QString name = m_draft.typed({}, "name");
    if (name.isEmpty()) {
        name = m_path.isEmpty() ? tr("New station") : QFileInfo(m_path).completeBaseName();
    }
    m_title->setText(name);
    setWindowTitle(tr("%1 \u2013 Station editor").arg(name));
    QStringList state{m_path.isEmpty() ? tr("Not saved yet")
                      : hasChanges()   ? tr("Changed")
                                       : tr("Saved"),
                      m_backupNote, QDir::toNativeSeparators(m_path)};
    state.removeAll(QString());
    m_state->setText(state.join(u" \u00b7 "));
}

void StationEditor::showFirstProblem()
{
    check();
    if (m_problems.empty()) {
        return;
    }
    const editing::FieldProblem problem = m_problems.front();
    showPlace(problem.place);
    if (problem.place.section == Place::Section::Text) {
        m_textPage->goToLine(problem.line);
    } else {
        m_placePage->focusField(problem.key);
    }
}

} // namespace app::gui::editor
