#pragma once

#include "devices/core/raw.h"
#include "widgets/controls/panel_context.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTreeWidget;

namespace widgets::diagnostics {

/// Reads and writes places of a link's devices by number, and lists what came back.
class RawPanel : public QWidget {
    Q_OBJECT
public:
    RawPanel(PanelContext& context, std::size_t link);

private:
    struct Target {
        std::size_t device = 0;
        std::size_t index = 0;
        devices::RawSpace space;
    };

    QWidget* makeForm();
    const Target& target() const;
    const devices::Device& device() const { return m_context.layout().devices[target().device]; }
    const devices::LinkConfig& link() const { return m_context.layout().links[m_link]; }
    devices::AccessRaw place() const;
    /// The write that the form holds, or why it cannot be sent now.
    std::expected<devices::AccessRaw, QString> intendedWrite() const;
    void showFields();
    void refresh();
    void askToWrite();
    void submit(const Target& to, const devices::AccessRaw& action);

    PanelContext& m_context;
    std::size_t m_link;
    std::vector<Target> m_targets;
    QComboBox* m_kind = nullptr;
    std::vector<std::pair<QLabel*, QSpinBox*>> m_fields;
    QLineEdit* m_value = nullptr;
    QPushButton* m_read = nullptr;
    QPushButton* m_write = nullptr;
    QLabel* m_use = nullptr;
    QTreeWidget* m_results = nullptr;
};

} // namespace widgets::diagnostics
