#pragma once

#include "devices/core/station_view.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/indicators.h"

class QLabel;

namespace widgets::diagnostics {

/// The state of a link in words: what is seen, what to check, and where to look first.
class CauseCard : public Card {
    Q_OBJECT
public:
    CauseCard(const devices::StationView& station, std::size_t link);

    void refresh();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const devices::StationView& m_station;
    std::size_t m_link;
    Tone m_tone = Tone::Muted;
    IconLabel* m_icon;
    QLabel* m_title;
    QLabel* m_text;
    QLabel* m_hint;
    QLabel* m_suspects;
};

} // namespace widgets::diagnostics
