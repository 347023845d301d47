#pragma once

#include "app/editing/station_draft.h"
#include "app/scan/present_ports.h"
#include "widgets/controls/cards.h"

class QComboBox;
class QGridLayout;
class QLabel;

namespace app::gui::editor {

/// The keys of one link or device, made from its options. Each input is named "field:KEY", and the line below it,
/// which holds its help or its problem, "note:KEY". Every keystroke goes into the draft.
class FieldForm : public widgets::Card {
    Q_OBJECT
public:
    FieldForm(editing::StationDraft& draft, editing::Place place, const QString& title);

    void showProblems(const std::vector<editing::FieldProblem>& problems);
    /// Offers those that suit the link's kind.
    void offerPorts(const std::vector<scan::PresentPort>& ports);
    void focusField(const QString& key);

signals:
    /// `place` is another than before if its name was edited.
    void edited(const app::editing::Place& place, const QString& key);
    void portsWanted();

private:
    struct Row {
        QString key;
        QString help;
        QWidget* input = nullptr;
        QLabel* note = nullptr;
    };

    void addRow(QGridLayout& grid, const editing::Field& field);
    QWidget* makeInput(const editing::Field& field);
    QWidget* makeChoice(const editing::Field& field);
    QWidget* makePortBox();
    void enter(const QString& key, const QString& typed);

    editing::StationDraft& m_draft;
    editing::Place m_place;
    QLabel* m_problem;
    QComboBox* m_ports = nullptr;
    std::vector<Row> m_rows;
};

} // namespace app::gui::editor
