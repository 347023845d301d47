#include "widgets/controls/signal_form.h"

#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace widgets {

using namespace devices;

namespace {

/// "out1.voltage" and "out2.voltage" are both ".voltage"; the device's own "voltage" stays apart.
QString rowKey(const DeviceDescription& description, const SignalInfo& info)
{
    return info.part ? info.key.mid(description.parts[*info.part].key.size()) : info.key;
}

/// The layouts may reckon a label's lines for more width than it then gets, and would cut off a second one.
class RoomForAllLines : public QObject {
public:
    explicit RoomForAllLines(QLabel* label) : QObject(label), m_label(label) { label->installEventFilter(this); }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Resize) {
            m_label->setMinimumHeight(0); // Or it would count towards the height.
            m_label->setMinimumHeight(m_label->heightForWidth(m_label->width()));
        }
        return false;
    }

private:
    QLabel* m_label;
};

} // namespace

SignalForm::SignalForm(PanelContext& context, const std::vector<SignalId>& ids)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    if (ids.empty()) {
        return;
    }
    const DeviceDescription& description = context.layout().devices[ids.front().device].description;
    std::set<std::size_t> parts;
    QStringList rows;
    for (const SignalId id : ids) {
        const SignalInfo& info = context.layout().info(id);
        if (info.part) {
            parts.insert(*info.part);
        }
        rows << rowKey(description, info);
    }
    rows.removeDuplicates();

    const int columns = std::max(1, static_cast<int>(parts.size()));
    const auto columnOf = [&parts](std::size_t part) {
        return 1 + static_cast<int>(std::distance(parts.begin(), parts.find(part)));
    };
    int row = 0;
    if (columns > 1) {
        for (const std::size_t part : parts) {
            grid->addWidget(makeLabel(description.parts[part].label, TextRole::Caption), row, columnOf(part),
                            Qt::AlignRight);
        }
        ++row;
    }
    for (const QString& key : rows) {
        for (const SignalId id : ids) {
            const SignalInfo& info = context.layout().info(id);
            if (rowKey(description, info) != key) {
                continue;
            }
            if (grid->itemAtPosition(row, 0) == nullptr) {
                QLabel* label = makeParagraph(info.label, TextRole::Muted);
                new RoomForAllLines(label);
                setPlainToolTip(label, {info.help});
                grid->addWidget(label, row, 0);
            }
            QWidget* control = makeControl(context, id);
            const bool wide = (columns == 1 || !info.part) && (info.type == ValueType::Text || !info.choices.empty());
            control->setFixedWidth(wide ? 150 : 94);
            grid->addWidget(control, row, info.part ? columnOf(*info.part) : 1, 1, info.part ? 1 : columns,
                            Qt::AlignRight | Qt::AlignVCenter);
        }
        ++row;
    }
}

Card* makeFormCard(PanelContext& context, const QString& title, const std::vector<SignalId>& ids)
{
    auto* card = new Card(title);
    card->body()->addWidget(new SignalForm(context, ids));
    card->body()->setAlignment(Qt::AlignTop);
    AccessLevel needed = AccessLevel::Standard;
    for (const SignalId id : ids) {
        if (const SignalInfo& info = context.layout().info(id); info.access != Access::ReadOnly) {
            needed = std::max(needed, info.level);
        }
    }
    if (needed != AccessLevel::Standard) {
        auto* lock = new Badge;
        setPlainToolTip(
            lock,
            {SignalForm::tr("Choose access level %1 at the top of the window to change these.").arg(titleOf(needed))});
        card->header()->addWidget(lock);
        context.watch(card, ids.front().device, {}, [&context, lock, needed] {
            lock->setState(context.accessLevel() < needed ? State{titleOf(needed), "lock", Tone::Muted} : State{});
        });
    }
    return card;
}

std::vector<SignalId> signalsOfGroup(const Scope& scope, const QString& group)
{
    std::vector<SignalId> ids;
    const std::vector<SignalInfo>& table = scope.description().signalTable;
    for (std::size_t index = 0; index < table.size(); ++index) {
        if (table[index].group == group && (!scope.part || !table[index].part || table[index].part == scope.part)) {
            ids.push_back({scope.device, index});
        }
    }
    return ids;
}

CardPage* makeFormPage(const Scope& scope, const QString& page, const CardDecorator& decorate)
{
    auto* cards = new CardPage;
    addFormCards(*cards, scope, page, decorate);
    return cards;
}

void addFormCards(CardPage& cards, const Scope& scope, const QString& page, const CardDecorator& decorate)
{
    for (const GroupInfo& group : scope.description().groups) {
        const std::vector<SignalId> ids =
            group.page == page ? signalsOfGroup(scope, group.key) : std::vector<SignalId>();
        if (ids.empty()) {
            continue;
        }
        Card* card = makeFormCard(scope.context, group.label, ids);
        if (decorate) {
            decorate(group, *card);
        }
        cards.addCard(card);
    }
}

} // namespace widgets
