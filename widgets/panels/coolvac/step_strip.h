#pragma once

#include "widgets/controls/panel_context.h"

#include <QWidget>

namespace widgets::panels::coolvac {

/// The phases of a pump's cool-down, warm-up and regeneration, with the present one marked and its step named.
class StepStrip : public QWidget {
    Q_OBJECT
public:
    explicit StepStrip(const Scope& pump);

    /// The marked phases, such as "Cool-down: Cool".
    QStringList marked() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Phase {
        QString label;
        std::vector<int> steps;
    };
    struct Process {
        QString label;
        QString signal;
        std::vector<Phase> phases;
        bool regenerates = false;
    };

    static std::vector<Process> processesOf(bool coolDrive);
    bool hasLostReady() const;
    bool isCurrent(const Process& process, const Phase& phase) const;
    QString stepText() const;

    Scope m_pump;
    std::vector<Process> m_processes;
};

} // namespace widgets::panels::coolvac
