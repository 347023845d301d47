#include "app/gui/sequences/report_shelf.h"

#include "app/report/pdf_program.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>

#include <algorithm>

namespace app::gui {

ReportShelf::ReportShelf(widgets::PanelContext& context)
    : m_context(context),
      m_status(widgets::makeLabel({}, widgets::TextRole::Muted)),
      m_earlier(widgets::makeButton(tr("Earlier runs"))),
      m_save(widgets::makeButton(tr("Save report\u2026"), "export"))
{
    m_disk.setMaxThreadCount(1);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_save->setObjectName("saveReport");
    m_earlier->setObjectName("earlierReports");
    m_earlier->setStyleSheet(QStringLiteral("QPushButton { padding-right: 22px; }"));
    m_earlier->setMenu(new QMenu(m_earlier));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(8);
    row->addWidget(m_status, 1);
    row->addWidget(m_earlier);
    row->addWidget(m_save);
    connect(m_save, &QPushButton::clicked, this, [this] { chooseAndSave(m_reports.front()); });
    refresh();
}

void ReportShelf::setAwaited(const QString& reason)
{
    if (std::exchange(m_awaited, reason) != reason) {
        refresh();
    }
}

void ReportShelf::add(const report::Document& document, const QString& sequenceName, bool rehearsal)
{
    m_reports.push_front(std::make_shared<Report>(
        Report{document, QFileInfo(sequenceName).completeBaseName(), QDateTime::currentMSecsSinceEpoch(), rehearsal}));
    if (m_reports.size() > mostReports) {
        // No number of rehearsals pushes out a run on the equipment.
        const auto oldest = std::find_if(m_reports.rbegin(), m_reports.rend() - 1,
                                         [](const auto& each) { return each->rehearsal || !each->savedAs.isEmpty(); });
        m_reports.erase(oldest == m_reports.rend() - 1 ? m_reports.end() - 1 : oldest.base() - 1);
    }
    m_awaited.clear();
    refresh();
}

bool ReportShelf::hasUnsaved() const
{
    const auto last = std::ranges::find(m_reports, false, &Report::rehearsal);
    return last != m_reports.end() && (*last)->savedAs.isEmpty();
}

void ReportShelf::saveLatest(const QString& path)
{
    save(m_reports.at(0), path);
}

void ReportShelf::chooseAndSave(const std::shared_ptr<Report>& report)
{
    widgets::trend::askForNewFile(this, widgets::trend::suggestFileName(report->name, report->time) + ".pdf",
                                  {tr("PDF document") + " (*.pdf)"},
                                  [this, report](const QString& path, qsizetype /*filter*/) { save(report, path); });
}

void ReportShelf::save(const std::shared_ptr<Report>& report, const QString& path)
{
    ++m_saving;
    refresh();
    m_disk.start([this, report, path] {
        const auto conclude = [this, report, path, saved = report::saveAsPdf(report->document, path)] {
            --m_saving;
            if (saved) {
                report->savedAs = path;
                m_context.notify(widgets::Tone::Live, tr("The report is in %1.").arg(path));
            } else {
                (new widgets::Question(this, widgets::Tone::Warning, tr("The report was not saved"), saved.error()))
                    ->show();
            }
            refresh();
        };
        QMetaObject::invokeMethod(this, conclude, Qt::QueuedConnection);
    });
}

void ReportShelf::listEarlier()
{
    QMenu* menu = m_earlier->menu();
    menu->clear();
    for (std::size_t index = m_awaited.isEmpty() ? 1 : 0; index < m_reports.size(); ++index) {
        const std::shared_ptr<Report> report = m_reports[index];
        const QString form = report->rehearsal ? tr("Save the report of the rehearsal of %1, %2: %3\u2026")
                                               : tr("Save the report of %1, %2: %3\u2026");
        const QString time = QDateTime::fromMSecsSinceEpoch(report->time).toString(u"yyyy-MM-dd HH:mm");
        menu->addAction(widgets::withoutMnemonic(form.arg(report->name, time, report->document.verdict.text)), this,
                        [this, report] { chooseAndSave(report); });
    }
    m_earlier->setVisible(!menu->isEmpty());
}

void ReportShelf::refresh()
{
    listEarlier();
    const QString obstacle =
        m_awaited.isEmpty() && m_reports.empty() ? tr("Run or rehearse a sequence first.") : m_awaited;
    widgets::setPermitted(m_context, m_save,
                          obstacle.isEmpty() ? std::expected<void, QString>() : std::unexpected(obstacle),
                          {tr("A PDF with the steps, curves, alarms and settings, and space to sign.")});
    if (m_saving > 0) {
        m_status->setText(tr("Making the PDF\u2026"));
    } else if (!obstacle.isEmpty()) {
        m_status->setText(m_awaited);
    } else if (const QString& path = m_reports.front()->savedAs; path.isEmpty()) {
        m_status->setText(tr("The report is ready."));
    } else {
        m_status->setText(tr("Saved as %1").arg(QFileInfo(path).fileName()));
    }
}

} // namespace app::gui
