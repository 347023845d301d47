#pragma once

#include "widgets/controls/panel_context.h"

#include <QWidget>

class QGridLayout;

namespace widgets {

class NumberEdit;

/// The set points inside a question: some shown live, some to be entered. It sends nothing itself.
class SetpointForm : public QWidget {
    Q_OBJECT
public:
    explicit SetpointForm(PanelContext& context);

    void addShown(devices::SignalId id);
    /// A note marks the field as a proposal, until the user changes it.
    void addField(devices::SignalId id, std::optional<double> initial, const QString& note = {});

    /// What was entered, or what is wrong with the first bad field.
    std::expected<std::vector<devices::WriteSignal>, QString> entered() const;
    /// Puts the cursor into the first field, if there is one.
    void focusFirstField();

signals:
    void edited();

private:
    int addRow(devices::SignalId id, QWidget* value);

    PanelContext& m_context;
    QGridLayout* m_grid;
    std::vector<std::pair<devices::SignalId, NumberEdit*>> m_fields;
};

} // namespace widgets
