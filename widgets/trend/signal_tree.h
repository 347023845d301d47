#pragma once

#include "widgets/trend/series.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace widgets::trend {

/// All signals by device and part, under a search field.
class SignalTree : public QWidget {
    Q_OBJECT
public:
    enum class Use {
        Pick, ///< Signals are dragged out, or activated.
        Tick, ///< Signals have check boxes.
    };

    SignalTree(const std::vector<PlotSignal>& all, Use use);

    QStringList ticked() const;
    void setTicked(const QStringList& names);

signals:
    /// By a double click, or by Enter.
    void activated(const QString& name);
    /// By a click, or by the arrow keys.
    void pointedAt(const QString& name);
    void ticksChanged();

private:
    void filter();

    QLineEdit* m_search;
    QTreeWidget* m_tree;
    std::vector<QTreeWidgetItem*> m_leaves;
};

} // namespace widgets::trend
