#pragma once

#include "app/alarms/settings.h"
#include "widgets/trend/series.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace app::alarms {
class Supervisor;
}
namespace devices {
class StationView;
}

namespace app::gui {

/// Adds or changes one limit alarm. It is not modal, and deletes itself.
class LimitDialog : public QDialog {
    Q_OBJECT
public:
    /// A spec without a name is a new limit.
    LimitDialog(alarms::Supervisor& supervisor, const std::vector<widgets::trend::PlotSignal>& plotSignals,
                alarms::LimitSpec spec, QWidget* parent);

    /// Saves the limit, or stays open and says what is wrong.
    void accept() override;

private:
    QFormLayout* makeForm();
    QLineEdit* addField(const QString& key, const QString& label, const QString& help);
    void chooseSignal(const QString& name);
    void offerFlags(std::optional<devices::SignalId> signal);
    void showSpec();
    alarms::LimitSpec typedSpec() const;

    alarms::Supervisor& m_supervisor;
    const alarms::LimitSpec m_original;
    QString m_signal;
    QFormLayout* m_form = nullptr;
    QLabel* m_title;
    QLabel* m_value;
    QLabel* m_problem;
    std::map<QString, QLineEdit*> m_fields; ///< By key.
    QComboBox* m_relation;
    QComboBox* m_match;
    QComboBox* m_onlyWhile;
    QComboBox* m_priority;
};

/// With its unit, or why there is none.
QString presentValue(const devices::StationView& station, devices::SignalId signal);

} // namespace app::gui
