#pragma once

#include "devices/core/link_health.h"
#include "widgets/controls/cards.h"

class QLabel;

namespace widgets {
class BarPlot;
}

namespace widgets::diagnostics {

/// A card with the share of replies in each bin of time, and their mean and worst beside the link's time-out.
class ReplyHistogram : public Card {
    Q_OBJECT
public:
    explicit ReplyHistogram(std::optional<devices::Duration> timeout);

    /// `whose` names the device, where the link has several.
    void setTimes(const devices::ReplyTimes& times, const QString& whose);

private:
    std::optional<devices::Duration> m_timeout;
    QLabel* m_whose;
    QLabel* m_summary;
    BarPlot* m_bars;
};

} // namespace widgets::diagnostics
