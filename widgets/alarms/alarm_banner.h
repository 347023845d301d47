#pragma once

#include "widgets/controls/indicators.h"

#include <QAbstractButton>

namespace widgets::alarms {

/// One line that is always in view: the alarm that matters most, and how many more there are. Its owner opens the list
/// when it is clicked.
class AlarmBanner : public QAbstractButton {
    Q_OBJECT
public:
    struct Content {
        std::optional<devices::Severity> severity; ///< None while no alarm is active.
        bool unacknowledged = false;               ///< Its priority then stands on a solid tag, with the word "New".
        QString message;
        QString hint;
        QString note; ///< At the right end: "+2 more".

        bool operator==(const Content&) const = default;
    };

    AlarmBanner();

    void setContent(const Content& content);
    const Content& content() const { return m_content; }
    /// As shown, uncut.
    QString message() const;
    QSize sizeHint() const override { return {160, 32}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Content m_content;
};

} // namespace widgets::alarms
