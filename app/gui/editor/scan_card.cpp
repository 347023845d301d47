#include "app/gui/editor/scan_card.h"

#include "app/editing/additions.h"
#include "app/gui/editor/port_desk.h"
#include "app/scan/entries.h"
#include "app/scan/scan_run.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>

namespace app::gui::editor {

using devices::ScanEnd;
using widgets::TextRole;
using widgets::Tone;

ScanCard::ScanCard(editing::StationDraft& draft, PortDesk& desk)
    : Card(tr("Find devices")),
      m_draft(draft),
      m_desk(desk),
      m_button(widgets::makeButton({})),
      m_explanation(widgets::makeParagraph({}, TextRole::Muted)),
      m_asSet(new QCheckBox(tr("Only at the link's speed and parity"))),
      m_progress(new QProgressBar),
      m_status(widgets::makeParagraph({}))
{
    m_button->setObjectName("scan");
    m_asSet->setObjectName("scanAsSet");
    m_status->setObjectName("scanStatus");
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    header()->addWidget(m_button);
    for (QWidget* part : std::initializer_list<QWidget*>{m_explanation, m_asSet, m_progress, m_status}) {
        body()->addWidget(part);
    }
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_run) {
            stop();
        } else {
            m_desk.whenFree(this, [this] { start(); });
        }
    });
    showRunning();
    showStatus({}, false);
}

ScanCard::~ScanCard()
{
    if (m_run) {
        m_run.reset();
        m_desk.release();
    }
}

void ScanCard::follow(const QString& link)
{
    m_link = link;
    const devices::LinkConfig config = m_draft.linkConfig(link);
    const QString caution = config.kind != nullptr ? scan::cautionFor(scan::orderFor(*config.kind, {})) : QString();
    m_explanation->setText((tr("Tries the likely speeds and addresses on this port, factory settings first. It "
                               "listens before it sends, and only reads.") +
                            u' ' + caution)
                               .trimmed());
    if (config.kind != m_scanned.kind || config.port != m_scanned.port) {
        stop();
        m_scanned = {};
        m_findings.clear();
        showStatus({}, false);
    }
    showFindings();
}

void ScanCard::start()
{
    m_findings.clear();
    showFindings();
    const auto order = editing::scanOrderFor(m_draft, m_link, m_asSet->isChecked());
    m_scanned = m_draft.linkConfig(m_link);
    if (const QString refusal = order ? m_desk.refusal(order->link.port) : order.error(); !refusal.isEmpty()) {
        showStatus(refusal, true);
        return;
    }
    m_run = std::make_unique<scan::ScanRun>(*order);
    m_desk.hold(order->link.port, [this] { stop(); });
    connect(m_run.get(), &scan::ScanRun::progressed, this, [this](double share, const QString& step) {
        m_progress->setValue(static_cast<int>(share * m_progress->maximum()));
        showStatus(step, false);
    });
    connect(m_run.get(), &scan::ScanRun::found, this, [this](const devices::Finding& finding) {
        if (m_scanned.kind != nullptr) {
            m_findings.push_back(finding);
            showFindings();
        }
    });
    connect(m_run.get(), &scan::ScanRun::finished, this, &ScanCard::finish, Qt::QueuedConnection);
    showRunning();
    showStatus(tr("Opening the port"), false);
}

void ScanCard::stop()
{
    if (m_run) {
        m_run->cancel();
    }
}

void ScanCard::finish(const ScanEnd& end)
{
    m_run.reset();
    m_desk.release();
    showRunning();
    QString verdict;
    if (end.kind == ScanEnd::Kind::Cancelled) {
        verdict = tr("The scan was stopped before its end.");
    } else if (end.kind == ScanEnd::Kind::Finished) {
        verdict = m_findings.empty() ? tr("Nothing answered. Check the kind of link, the wiring, and that the device "
                                          "is switched on.")
                                     : tr("The scan is complete.");
    }
    showStatus(m_scanned.kind != nullptr ? (verdict + u' ' + end.text).trimmed() : QString(),
               end.kind != ScanEnd::Kind::Cancelled && (end.kind != ScanEnd::Kind::Finished || m_findings.empty()));
}

void ScanCard::showRunning()
{
    m_button->setText(m_run ? tr("Stop") : tr("Scan"));
    m_asSet->setEnabled(!m_run);
    m_progress->setValue(0);
    m_progress->setVisible(m_run != nullptr);
}

void ScanCard::showStatus(const QString& text, bool isProblem)
{
    m_status->setText(text);
    m_status->setVisible(!text.isEmpty());
    widgets::setStyleProperty(m_status, "tone", isProblem ? "warning" : "");
}

void ScanCard::showFindings()
{
    if (m_list != nullptr) {
        if (m_list->isAncestorOf(focusWidget())) {
            m_button->setFocus();
        }
        m_list->hide();
        m_list->deleteLater();
    }
    m_list = new QWidget;
    auto* column = new QVBoxLayout(m_list);
    column->setContentsMargins({});
    for (std::size_t index = 0; index < m_findings.size(); ++index) {
        column->addWidget(widgets::makeRule());
        column->addWidget(makeFindingRow(index));
    }
    body()->addWidget(m_list);
    m_list->setVisible(!m_findings.empty());
    QWidget* before = m_asSet;
    for (QPushButton* button : m_list->findChildren<QPushButton*>()) {
        setTabOrder(std::exchange(before, button), button);
    }
}

QWidget* ScanCard::makeFindingRow(std::size_t index)
{
    const devices::Finding& finding = m_findings[index];
    auto* row = new QWidget;
    auto* column = new QVBoxLayout(row);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(widgets::makeParagraph(scan::describe(finding), TextRole::Strong));
    if (!finding.note.isEmpty()) {
        column->addWidget(widgets::makeParagraph(finding.note, TextRole::Muted));
    }
    if (finding.model == nullptr) {
        return row;
    }
    auto* buttons = new QHBoxLayout;
    column->addLayout(buttons);
    const auto offer = [&](const QString& name, const QString& text, const QString& device) {
        QPushButton* button = widgets::makeButton(text, {}, buttons->isEmpty() ? Tone::Accent : Tone::Neutral);
        button->setObjectName(name + QString::number(finding.address));
        connect(button, &QPushButton::clicked, this, [this, index, device] {
            // The link may have been edited a moment ago.
            if (follow(m_link); index < m_findings.size()) {
                editing::takeFinding(m_draft, m_link, m_findings, index, device);
                showFindings();
                emit taken();
            }
        });
        buttons->addWidget(button);
    };
    const editing::Match match = editing::matchOf(m_draft, m_link, m_findings, index);
    if (match.upToDate) {
        buttons->addWidget(new widgets::Badge({tr("In the station as %1").arg(match.device), "ok", Tone::Live}));
    } else if (!match.device.isEmpty()) {
        offer("use:", tr("Use for %1").arg(match.device), match.device);
    }
    if (!match.atAddress) {
        offer("add:", tr("Add to the station"), {});
    }
    buttons->addStretch();
    return row;
}

} // namespace app::gui::editor
