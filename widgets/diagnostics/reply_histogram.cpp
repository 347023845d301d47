#include "widgets/diagnostics/reply_histogram.h"

#include "widgets/controls/bar_plot.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/health_text.h"

#include <QBoxLayout>
#include <QLabel>

#include <cmath>

namespace widgets::diagnostics {
namespace {

using devices::ReplyTimes;

/// One slow reply in a million is what the user looks for, so its bar must show.
constexpr double leastVisibleShare = 1.5;

QStringList binCategories()
{
    QStringList names;
    for (const devices::Duration end : ReplyTimes::binEnds) {
        names << QString::number(end / std::chrono::milliseconds(1));
    }
    return names << QStringLiteral("\u221e");
}

QString binSpan(std::size_t bin)
{
    return bin < ReplyTimes::binEnds.size()
               ? ReplyHistogram::tr("up to %1").arg(displayTime(ReplyTimes::binEnds[bin]))
               : ReplyHistogram::tr("over %1").arg(displayTime(ReplyTimes::binEnds.back()));
}

} // namespace

ReplyHistogram::ReplyHistogram(std::optional<devices::Duration> timeout)
    : Card(tr("Reply times")),
      m_timeout(timeout),
      m_whose(makeLabel({}, TextRole::Muted)),
      m_summary(makeParagraph({})),
      m_bars(new BarPlot(binCategories(), {QString()}))
{
    m_whose->setMinimumWidth(1);
    header()->addWidget(m_whose);
    m_bars->setAccessibleName(accessibleName());
    m_bars->setMinimumHeight(120);
    QLabel* caption =
        makeParagraph(tr("% of the replies, by the time in ms that they took at most"), TextRole::Caption);
    caption->setAlignment(Qt::AlignHCenter);
    body()->setSpacing(2);
    body()->addWidget(m_summary);
    body()->addWidget(m_bars, 1);
    body()->addWidget(caption);
    setTimes({}, {});
}

void ReplyHistogram::setTimes(const ReplyTimes& times, const QString& whose)
{
    std::vector<double> shares(times.bins.size());
    QStringList counts;
    for (std::size_t bin = 0; bin < shares.size(); ++bin) {
        if (times.bins[bin] > 0) {
            // In whole per cent, so that the chart is drawn again only when it looks different.
            const double share = 100 * static_cast<double>(times.bins[bin]) / static_cast<double>(times.count);
            shares[bin] = std::max(std::round(share), leastVisibleShare);
            counts << binSpan(bin) + ": " + QString::number(times.bins[bin]);
        }
    }
    m_bars->setHeights({shares});
    m_bars->setAccessibleDescription(counts.join(u", "));
    setPlainToolTip(m_bars, counts);

    QStringList summary{times.count == 0
                            ? tr("No reply has been timed")
                            : tr("Mean %1 \u00b7 worst %2").arg(displayTime(times.mean()), displayTime(times.worst))};
    if (m_timeout) {
        summary << tr("time-out %1").arg(displayTime(*m_timeout));
    }
    m_summary->setText(summary.join(QStringLiteral(" \u00b7 ")));
    m_whose->setText(whose);
}

} // namespace widgets::diagnostics
