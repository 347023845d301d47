#pragma once

#include "app/editing/station_draft.h"
#include "widgets/controls/cards.h"

class QLabel;
class QPushButton;

namespace widgets {
class Badge;
}

namespace app {
class Station;
}

namespace app::gui::editor {

class PortDesk;

/// Runs one link of the draft as a station would, only watching and without a history, and shows what comes of it.
class TestCard : public widgets::Card {
    Q_OBJECT
public:
    /// The draft and the desk must outlive it.
    TestCard(const editing::StationDraft& draft, PortDesk& desk);
    ~TestCard() override;

    /// After every edit, with the link's present name. A change to the link or its devices ends the test.
    void follow(const QString& link);

private:
    struct DeviceRow {
        widgets::Badge* state = nullptr;
        std::vector<std::pair<devices::SignalId, QLabel*>> values;
    };

    void start();
    void stop();
    void finish();
    void addRow(std::size_t device);
    void showValues();
    void showProblem(const QString& text);

    const editing::StationDraft& m_draft;
    PortDesk& m_desk;
    QString m_link;
    QString m_followed; ///< The draft's text when it was last looked at.
    QPushButton* m_button;
    QLabel* m_problem;
    QWidget* m_list = nullptr;
    std::vector<DeviceRow> m_rows;
    devices::SystemClock m_clock;
    devices::StationLayout m_layout;
    std::unique_ptr<Station> m_station;
};

} // namespace app::gui::editor
