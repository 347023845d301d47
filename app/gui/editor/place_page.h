#pragma once

#include "app/editing/station_draft.h"
#include "app/scan/present_ports.h"

#include <QScrollArea>

#include <map>

class QBoxLayout;

namespace app::gui::editor {

class FieldForm;
class PortDesk;
class ScanCard;
class TestCard;

/// The form of the station, a link or a device, beside the scan, the test and the wiring notes of its link. A scan or
/// a test goes on while another place is shown.
class PlacePage : public QScrollArea {
    Q_OBJECT
public:
    /// The draft and the desk must outlive it.
    PlacePage(editing::StationDraft& draft, PortDesk& desk);

    /// Makes its form anew.
    void showPlace(const editing::Place& place);
    /// After every edit.
    void follow(const std::vector<editing::FieldProblem>& problems);
    void offerPorts(std::vector<scan::PresentPort> ports);
    void focusField(const QString& key);

signals:
    /// `place` is the one that is shown, by its present name.
    void edited(const app::editing::Place& place);
    void portsWanted();

private:
    struct Tools {
        ScanCard* scan = nullptr;
        TestCard* test = nullptr;
    };

    void takeEdit(const editing::Place& place, const QString& key);
    void showTools(const QString& link);
    QWidget* makeNotes(const QString& link) const;

    editing::StationDraft& m_draft;
    PortDesk& m_desk;
    editing::Place m_place;
    std::vector<scan::PresentPort> m_ports;
    QBoxLayout* m_left;
    QBoxLayout* m_right;
    FieldForm* m_form = nullptr;
    QWidget* m_notes = nullptr;
    std::map<QString, Tools> m_tools; ///< By link.
};

} // namespace app::gui::editor
