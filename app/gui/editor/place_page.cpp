#include "app/gui/editor/place_page.h"

#include "app/gui/editor/field_form.h"
#include "app/gui/editor/scan_card.h"
#include "app/gui/editor/test_card.h"
#include "app/gui/editor/wording.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>

#include <algorithm>

namespace app::gui::editor {
namespace {

using editing::Place;
using widgets::TextRole;

/// Later, since one of its own signals may have led here.
void discardPart(QWidget* part)
{
    if (part != nullptr) {
        part->hide();
        part->deleteLater();
    }
}

/// Widgets that are made later would otherwise come last, wherever they stand.
void collectTabStops(const QLayout& layout, QWidgetList& stops)
{
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem* item = layout.itemAt(index);
        QWidget* widget = item->widget();
        if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
            stops << widget;
        } else if (const QLayout* inner = widget != nullptr ? widget->layout() : item->layout()) {
            collectTabStops(*inner, stops);
        }
    }
}

} // namespace

PlacePage::PlacePage(editing::StationDraft& draft, PortDesk& desk)
    : m_draft(draft), m_desk(desk), m_left(new QVBoxLayout), m_right(new QVBoxLayout)
{
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    auto* content = new QWidget;
    auto* columns = new QHBoxLayout(content);
    columns->setContentsMargins(14, 12, 14, 12);
    columns->setSpacing(10);
    for (QBoxLayout* column : {m_left, m_right}) {
        column->setSpacing(10);
        column->addStretch(1);
        columns->addLayout(column, 1);
    }
    setWidget(content);
}

void PlacePage::showPlace(const Place& place)
{
    m_place = place;
    const bool isLink = place.section == Place::Section::Link;
    FieldForm* old = std::exchange(m_form, new FieldForm(m_draft, place,
                                                         isLink            ? tr("Link")
                                                         : place.isNamed() ? tr("Device")
                                                                           : tr("Station")));
    discardPart(old);
    m_form->offerPorts(m_ports);
    connect(m_form, &FieldForm::edited, this, &PlacePage::takeEdit);
    connect(m_form, &FieldForm::portsWanted, this, &PlacePage::portsWanted);
    m_left->insertWidget(0, m_form);
    m_form->show();
    showTools(isLink ? place.name : place.isNamed() ? m_draft.linkOf(place.name) : QString());

    QWidgetList stops;
    collectTabStops(*widget()->layout(), stops);
    for (qsizetype index = 1; index < stops.size(); ++index) {
        setTabOrder(stops[index - 1], stops[index]);
    }
}

void PlacePage::showTools(const QString& link)
{
    discardPart(std::exchange(m_notes, makeNotes(link)));
    if (!link.isEmpty() && !m_tools.contains(link)) {
        const Tools tools = m_tools[link] = {new ScanCard(m_draft, m_desk), new TestCard(m_draft, m_desk)};
        m_right->insertWidget(0, tools.scan);
        m_right->insertWidget(1, tools.test);
        connect(tools.scan, &ScanCard::taken, this, [this] {
            showPlace(Place(m_place));
            emit edited(m_place);
        });
        tools.scan->follow(link);
        tools.test->follow(link);
    }
    for (const auto& [name, tools] : m_tools) {
        tools.scan->setVisible(name == link);
        tools.test->setVisible(name == link);
    }
    m_right->insertWidget(m_right->count() - 1, m_notes);
    m_notes->show();
}

QWidget* PlacePage::makeNotes(const QString& link) const
{
    auto* card = new widgets::Card(m_place.isNamed() ? tr("Wiring") : tr("How to set up a station"));
    const auto add = [card](const QString& heading, const QString& text) {
        card->body()->addWidget(widgets::makeParagraph(heading, TextRole::Strong));
        for (const QString& paragraph : text.split(u'\n', Qt::SkipEmptyParts)) {
            QLabel* label = widgets::makeParagraph(paragraph, TextRole::Muted);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            card->body()->addWidget(label);
        }
    };
    if (!m_place.isNamed()) {
        add(tr("1. Add a link"), tr("A link is one port or adapter of this computer. Its page says how to wire it."));
        add(tr("2. Scan it, or add its devices"),
            tr("A scan finds a device whose address and speed nobody wrote down. A device that you add yourself "
               "starts with its factory settings."));
        add(tr("3. Test the connection"), tr("It shows live values, or why there are none."));
        add(tr("4. Save and open"),
            tr("The station then watches and records. It changes nothing until you take control."));
        return card;
    }
    const devices::LinkKind* kind = m_draft.kindOf(link);
    // Those of the link's devices; before it has any, of all that it could have.
    const QStringList names =
        m_place.section == Place::Section::Link ? m_draft.devicesOn(link) : QStringList{m_place.name};
    bool hasNotes = false;
    for (const devices::DeviceModel* model :
         kind != nullptr ? modelsOn(*kind) : std::vector<const devices::DeviceModel*>()) {
        if (names.isEmpty() ||
            std::ranges::any_of(names, [&](const QString& each) { return m_draft.modelOf(each) == model; })) {
            add(model->label(), devices::attachmentOf(*model, kind->key())->wiring);
            hasNotes = true;
        }
    }
    if (!hasNotes) {
        card->body()->addWidget(
            widgets::makeParagraph(tr("Choose a model and a kind of link that go together."), TextRole::Muted));
    }
    return card;
}

void PlacePage::takeEdit(const Place& place, const QString& key)
{
    if (place.section == Place::Section::Link && place != m_place) {
        auto tools = m_tools.extract(m_place.name);
        tools.key() = place.name;
        const Tools renamed = m_tools.insert(std::move(tools)).position->second;
        renamed.scan->follow(place.name);
        renamed.test->follow(place.name);
    }
    m_place = place;
    // These decide which other keys there are.
    if (key == u"kind" || key == u"model" || key == u"link") {
        showPlace(place);
        focusField(key);
    }
    emit edited(m_place);
}

void PlacePage::follow(const std::vector<editing::FieldProblem>& problems)
{
    m_form->showProblems(problems);
    const QStringList links = m_draft.links();
    for (auto entry = m_tools.begin(); entry != m_tools.end();) {
        const auto& [link, tools] = *entry;
        if (links.contains(link)) {
            tools.scan->follow(link);
            tools.test->follow(link);
            ++entry;
        } else {
            delete tools.scan;
            delete tools.test;
            entry = m_tools.erase(entry);
        }
    }
}

void PlacePage::offerPorts(std::vector<scan::PresentPort> ports)
{
    m_ports = std::move(ports);
    m_form->offerPorts(m_ports);
}

void PlacePage::focusField(const QString& key)
{
    m_form->focusField(key);
    if (QWidget* field = m_form->focusWidget()) {
        ensureWidgetVisible(field);
    }
}

} // namespace app::gui::editor
