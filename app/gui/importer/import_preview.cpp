#include "app/gui/importer/import_preview.h"

#include "app/importer/summary.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace app::gui {
namespace {

QTreeWidget* makePreviewList(const char* name, const QStringList& headings)
{
    auto* list = new QTreeWidget;
    list->setObjectName(name);
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setStyleSheet(QStringLiteral("QTreeView::item { padding: 2px 10px 2px 3px; }"));
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setResizeContentsPrecision(100);
    return list;
}

} // namespace

ImportPreview::ImportPreview()
    : m_facts(makePreviewList("importFacts", {tr("The file"), tr("Read as")})),
      m_signals(makePreviewList("importSignals", importer::signalHeadings())),
      m_remarksHeading(widgets::makeLabel({}, widgets::TextRole::Strong)),
      m_remarks(new QPlainTextEdit)
{
    m_facts->setWordWrap(true);
    m_facts->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    m_signals->setUniformRowHeights(true);
    m_remarks->setObjectName("importRemarks");
    m_remarks->setReadOnly(true);
    m_remarks->setTabChangesFocus(true);
    m_remarks->setFixedHeight(76);
    auto* lists = new QHBoxLayout;
    lists->addWidget(m_facts, 1);
    lists->addWidget(m_signals, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(lists, 1);
    column->addWidget(m_remarksHeading);
    column->addWidget(m_remarks);
    showRefusal({});
}

void ImportPreview::showResult(const importer::ImportResult& result, bool written)
{
    showRefusal({});
    for (const importer::Fact& fact : importer::describeReading(result)) {
        m_facts->addTopLevelItem(new QTreeWidgetItem({fact.topic, fact.text}));
    }
    QList<QTreeWidgetItem*> items;
    for (const importer::ImportedSignal& signal : result.imported) {
        items << new QTreeWidgetItem(importer::describeSignal(signal));
    }
    m_signals->addTopLevelItems(items);
    text::Problems warnings = result.warnings;
    for (text::Problem& warning : warnings) {
        warning.file = warning.file.section(u'/', -1);
    }
    showRemarks(written ? tr("Remarks") : tr("Check this before you import"), text::describe(warnings));
}

void ImportPreview::showRefusal(const QString& text)
{
    m_facts->clear();
    m_signals->clear();
    showRemarks(tr("Nothing was written"), text);
}

void ImportPreview::showRemarks(const QString& heading, const QString& text)
{
    m_remarksHeading->setText(text.isEmpty() ? tr("Remarks") : heading);
    m_remarks->setPlainText(text);
}

} // namespace app::gui
