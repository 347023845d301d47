#pragma once

#include "widgets/panels/iseg/channel_table.h"

class QBoxLayout;
class QLabel;

namespace widgets::panels::iseg {

/// The buttons and fields above the table, which act on its selection. Without one, control and the two ways of
/// switching off act on all channels; what raises a voltage never does.
class ChannelActions : public QWidget {
    Q_OBJECT

public:
    ChannelActions(const Scope& scope, ChannelTable& table);

private:
    using Parts = std::vector<std::size_t>;
    using Permission = std::expected<void, QString>;
    using ActionOf = std::function<devices::Action(std::size_t part)>;
    class Field;

    Parts targets() const;
    /// Those of the targets for which the action is permitted, or why it is for none.
    std::expected<Parts, QString> permitted(const ActionOf& action, bool needsSelection) const;
    devices::CommandId commandOf(std::size_t part, const QString& key) const;

    void addButton(QBoxLayout* row, QPushButton* button, const QString& name, const QString& help,
                   const ActionOf& action, bool needsSelection, const std::function<void(const Parts&)>& act);
    void addCommand(QBoxLayout* row, const QString& key, const QString& icon, Tone tone);
    void addField(QBoxLayout* row, const QString& key, ChannelTable::Column column);
    QString titleOfChannels(const Parts& parts) const;
    /// What this would do to a running sequence, if anything.
    QString riskOf(const ActionOf& action, const Parts& parts) const;
    void release(const Parts& parts);
    void ask(const QString& key, const Parts& parts);
    void refresh();

    Scope m_scope;
    ChannelTable& m_table;
    QLabel* m_selection;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace widgets::panels::iseg
