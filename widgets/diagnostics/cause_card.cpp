#include "widgets/diagnostics/cause_card.h"

#include "devices/core/likely_cause.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/health_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace widgets::diagnostics {
namespace {

using devices::LikelyCause;

/// Also for a link that is healthy, or not running.
LikelyCause findingOf(const devices::StationView& station, std::size_t link)
{
    const devices::LinkStatus& status = station.linkStatus(link);
    if (status.health && status.health->likelyCause.cause != devices::LinkCause::None) {
        return status.health->likelyCause;
    }
    if (!status.health && !status.alarms.empty()) {
        return {.text = status.alarms.front().text, .hint = status.alarms.front().hint};
    }
    if (linkState(station, link).tone == Tone::Muted) {
        return {.text = CauseCard::tr("Waiting for the first replies.")};
    }
    return {.text = status.health->lately.echoes > 0
                        ? CauseCard::tr("Every device answers. The adapter echoes what is sent, which does no harm.")
                        : CauseCard::tr("Every device answers, and the last ten seconds show no fault.")};
}

void showOrHide(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setHidden(text.isEmpty());
}

} // namespace

CauseCard::CauseCard(const devices::StationView& station, std::size_t link)
    : m_station(station),
      m_link(link),
      m_icon(new IconLabel("wait", Tone::Muted, 20)),
      m_title(makeLabel({}, TextRole::Heading)),
      m_text(makeParagraph({})),
      m_hint(makeParagraph({})),
      m_suspects(makeParagraph({}, TextRole::Strong))
{
    const devices::LinkConfig& config = station.layout().links[link];
    QStringList settings{config.port, devices::describeSpeed(config)};
    settings.removeAll(QString());
    QLabel* port = makeLabel(settings.join(QStringLiteral(" \u00b7 ")), TextRole::Muted);
    port->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    port->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setPlainToolTip(port, settings);
    header()->addWidget(m_icon);
    header()->addWidget(m_title);
    header()->addWidget(port, 1);
    body()->setSpacing(3);
    for (QLabel* label : {m_text, m_hint, m_suspects}) {
        label->setIndent(28);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        body()->addWidget(label);
    }
    refresh();
}

void CauseCard::refresh()
{
    const State state = linkState(m_station, m_link);
    const LikelyCause finding = findingOf(m_station, m_link);
    QStringList suspects;
    for (const devices::Suspect suspect : finding.suspects) {
        const QString label = suspectLabel(suspect);
        suspects << (finding.suspects.size() == 1 ? label : QString("%1. %2").arg(suspects.size() + 1).arg(label));
    }
    m_icon->setIcon(state.icon, state.tone);
    m_title->setText(state.text);
    showOrHide(m_text, finding.text);
    showOrHide(m_hint, finding.hint);
    showOrHide(m_suspects, suspects.isEmpty() ? QString() : tr("Where to look: %1").arg(suspects.join(u"   ")));
    setAccessibleName(state.text);
    setAccessibleDescription(finding.text);
    if (std::exchange(m_tone, state.tone) != state.tone) {
        update();
    }
}

void CauseCard::paintEvent(QPaintEvent* event)
{
    Card::paintEvent(event);
    if (needsAttention(m_tone)) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colors().of(m_tone));
        painter.setBrush(colors().wash(m_tone));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    }
}

} // namespace widgets::diagnostics
