#include "widgets/controls/setpoint_form.h"

#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>

namespace widgets {

using namespace devices;

SetpointForm::SetpointForm(PanelContext& context) : m_context(context), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(0, 4, 0, 0);
    m_grid->setHorizontalSpacing(12);
    m_grid->setVerticalSpacing(6);
    m_grid->setColumnStretch(2, 1);
}

int SetpointForm::addRow(SignalId id, QWidget* value)
{
    const int row = m_grid->count() == 0 ? 0 : m_grid->rowCount();
    value->setFixedWidth(104);
    m_grid->setRowMinimumHeight(row, 26);
    m_grid->addWidget(makeLabel(m_context.layout().info(id).label, TextRole::Muted), row, 0);
    m_grid->addWidget(value, row, 1);
    return row;
}

void SetpointForm::addShown(SignalId id)
{
    addRow(id, new ValueDisplay(m_context, id));
}

void SetpointForm::addField(SignalId id, std::optional<double> initial, const QString& note)
{
    const SignalInfo& info = m_context.layout().info(id);
    auto* field = new NumberEdit(info);
    field->setObjectName(m_context.layout().nameOf(id));
    field->setAccessibleName(info.label);
    field->setText(field->textFor(initial));
    const int row = addRow(id, field);
    m_fields.emplace_back(id, field);

    const State range{displayRange(info), {}, Tone::Muted};
    auto* badge = new Badge(note.isEmpty() ? range : State{note, "warning", Tone::Warning});
    m_grid->addWidget(badge, row, 2, Qt::AlignLeft);
    setStyleProperty(field, "state", note.isEmpty() ? "" : "edited");
    connect(field, &QLineEdit::textEdited, this, [this, field, badge, range] {
        const bool valid = field->value().has_value();
        setStyleProperty(field, "state", valid ? "" : "invalid");
        badge->setState(valid ? range : State{range.text, "alarm", Tone::Alarm});
        emit edited();
    });
    // Enter moves on, where it would otherwise press Cancel and lose what was typed.
    auto* next = new QAction(field);
    next->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    next->setShortcutContext(Qt::WidgetShortcut);
    field->addAction(next);
    connect(next, &QAction::triggered, this, [this] { focusNextChild(); });
}

std::expected<std::vector<WriteSignal>, QString> SetpointForm::entered() const
{
    std::vector<WriteSignal> writes;
    for (const auto& [id, field] : m_fields) {
        const auto value = field->value();
        if (!value) {
            return std::unexpected(field->accessibleName() + ": " + value.error());
        }
        writes.push_back({id.index, *value});
    }
    return writes;
}

void SetpointForm::focusFirstField()
{
    if (!m_fields.empty()) {
        m_fields.front().second->setFocus(Qt::TabFocusReason);
    }
}

} // namespace widgets
