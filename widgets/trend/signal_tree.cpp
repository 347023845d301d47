#include "widgets/trend/signal_tree.h"

#include "widgets/controls/text.h"
#include "widgets/trend/plot.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMimeData>
#include <QTreeWidget>

namespace widgets::trend {
namespace {

constexpr int signalNameRole = Qt::UserRole;
constexpr int searchTextRole = Qt::UserRole + 1;

QString signalNameOf(const QTreeWidgetItem* item)
{
    return item->data(0, signalNameRole).toString();
}

class DraggingTree final : public QTreeWidget {
protected:
    QStringList mimeTypes() const override { return {QLatin1String(signalMimeType)}; }
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override
    {
        QStringList names;
        for (const QTreeWidgetItem* item : items) {
            names << signalNameOf(item);
        }
        auto* dragged = new QMimeData;
        dragged->setData(QLatin1String(signalMimeType), names.join(u'\n').toUtf8());
        return dragged;
    }
};

/// Whether the item or anything below it matches.
bool showMatches(QTreeWidgetItem* item, const QStringList& words)
{
    bool matches = false;
    if (item->childCount() == 0) {
        const QString text = item->data(0, searchTextRole).toString();
        matches =
            std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    }
    for (int i = 0; i < item->childCount(); ++i) {
        matches = showMatches(item->child(i), words) || matches;
    }
    item->setHidden(!matches);
    if (item->childCount() > 0) {
        item->setExpanded(!words.isEmpty() ||
                          (item->parent() == nullptr && item->treeWidget()->topLevelItemCount() == 1));
    }
    return matches;
}

} // namespace

SignalTree::SignalTree(const std::vector<PlotSignal>& all, Use use) : m_search(new QLineEdit), m_tree(new DraggingTree)
{
    m_search->setObjectName("signalSearch");
    m_search->setPlaceholderText(tr("Search signals"));
    m_search->setClearButtonEnabled(true);
    m_tree->setObjectName("signalTree");
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(14);
    m_tree->setDragEnabled(use == Use::Pick);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_search);
    column->addWidget(m_tree);

    const auto addItem = [use](QTreeWidgetItem* parent, const QString& text, bool leaf) {
        auto* item = new QTreeWidgetItem({text});
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                       (leaf ? Qt::ItemIsDragEnabled : Qt::ItemIsAutoTristate));
        if (use == Use::Tick) {
            item->setFlags(item->flags() | Qt::ItemIsUserCheckable);
            item->setCheckState(0, Qt::Unchecked);
        }
        parent->addChild(item);
        return item;
    };
    std::map<QString, QTreeWidgetItem*> branches;
    const auto branch = [&](const QString& key, QTreeWidgetItem* parent, const QString& text) {
        QTreeWidgetItem*& item = branches[key];
        if (item == nullptr) {
            item = text.isEmpty() ? parent : addItem(parent, text, false);
        }
        return item;
    };
    const auto partBranch = [&](const PlotSignal& signal) {
        const QString device =
            signal.device + u'\n' + (signal.name.contains(u'.') ? signal.name.section(u'.', 0, 0) : QString());
        return std::pair{device + u'\n' + signal.part,
                         branch(device + u'\n' + signal.part,
                                branch(device, m_tree->invisibleRootItem(), signal.device), signal.part)};
    };
    // Branches are made first, so that outputs stand above groups, and groups above signals.
    std::ranges::for_each(all, partBranch);
    std::vector<QTreeWidgetItem*> parents;
    parents.reserve(all.size());
    for (const PlotSignal& signal : all) {
        const auto [key, part] = partBranch(signal);
        parents.push_back(branch(key + u'\n' + signal.group, part, signal.group));
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
        const PlotSignal& signal = all[i];
        const QString unit = signal.info.unit;
        const QString label = signal.info.label.isEmpty() ? signal.name : signal.info.label;
        QTreeWidgetItem* leaf = addItem(parents[i], unit.isEmpty() ? label : label + " [" + unit + u']', true);
        leaf->setData(0, signalNameRole, signal.name);
        leaf->setData(0, searchTextRole, signal.name + u' ' + signal.title() + u' ' + signal.group + u' ' + unit);
        leaf->setToolTip(0, "<p style='white-space:pre'>" + (signal.title() + u'\n' + signal.name).toHtmlEscaped());
        m_leaves.push_back(leaf);
    }
    filter();

    connect(m_search, &QLineEdit::textChanged, this, &SignalTree::filter);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        const auto first = std::ranges::find(m_leaves, false, &QTreeWidgetItem::isHidden);
        if (first != m_leaves.end() && !m_search->text().isEmpty()) {
            emit activated(signalNameOf(*first));
        }
    });
    connect(m_tree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (item->childCount() == 0) {
            emit activated(signalNameOf(item));
        }
    });
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->childCount() == 0) {
            emit pointedAt(signalNameOf(item));
        }
    });
    connect(m_tree, &QTreeWidget::itemChanged, this, &SignalTree::ticksChanged);
}

void SignalTree::filter()
{
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    for (int i = 0; i < m_tree->topLevelItemCount(); ++i) {
        showMatches(m_tree->topLevelItem(i), words);
    }
}

QStringList SignalTree::ticked() const
{
    QStringList names;
    for (const QTreeWidgetItem* leaf : m_leaves) {
        if (leaf->checkState(0) == Qt::Checked) {
            names << signalNameOf(leaf);
        }
    }
    return names;
}

void SignalTree::setTicked(const QStringList& names)
{
    const QSet<QString> wanted(names.begin(), names.end());
    for (QTreeWidgetItem* leaf : m_leaves) {
        leaf->setCheckState(0, wanted.contains(signalNameOf(leaf)) ? Qt::Checked : Qt::Unchecked);
        for (QTreeWidgetItem* above = leaf->parent(); above != nullptr && leaf->checkState(0) == Qt::Checked;
             above = above->parent()) {
            above->setExpanded(true);
        }
    }
}

} // namespace widgets::trend
