#pragma once

#include "widgets/scope/acquisition.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace widgets::scope {

/// The oscilloscope's trigger and time base.
class ScopeForm : public QWidget {
    Q_OBJECT
public:
    explicit ScopeForm(const std::vector<trend::PlotSignal>& all);

    const ScopeSetup& setup() const { return m_setup; }
    /// A source that is no channel gives way to the first one.
    void setSetup(const ScopeSetup& setup);
    bool keepsEveryCapture() const;
    /// "Rising edge: Output 1, Voltage, 300 V".
    QString triggerText() const;

signals:
    void edited();

private:
    void readFields();

    const std::vector<trend::PlotSignal>& m_all;
    ScopeSetup m_setup;
    QComboBox* m_mode;
    QComboBox* m_trigger;
    QComboBox* m_source;
    QLineEdit* m_level;
    QSpinBox* m_before;
    QSpinBox* m_step;
    QSpinBox* m_samples;
    QLabel* m_length;
    QCheckBox* m_keepAll;
};

} // namespace widgets::scope
