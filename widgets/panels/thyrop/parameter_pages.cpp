#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/panels/thyrop/pages.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace widgets::panels::thyrop {
namespace {

using namespace devices;

/// Building the controls of nearly all parameters at each key would make typing lag.
constexpr std::size_t mostResults = 60;

class ParameterPages final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::ThyroP)

public:
    ParameterPages(const Scope& scope, std::vector<PageInfo> pages) : m_scope(scope), m_pages(std::move(pages))
    {
        m_search->setObjectName("parameter_search");
        m_search->setPlaceholderText(tr("Search"));
        m_search->setAccessibleName(tr("Search the parameters"));
        setPlainToolTip(m_search, {tr("Finds parameters by name, by the manual's symbol or by register number.")});
        m_search->setClearButtonEnabled(true);
        m_list->setObjectName("parameter_tables");
        m_list->setAccessibleName(tr("Parameter tables"));
        for (const PageInfo& page : m_pages) {
            m_list->addItem(page.label);
            m_list->item(m_list->count() - 1)->setSizeHint({0, 26});
        }
        m_search->setFixedWidth(176);
        m_list->setFixedWidth(176);
        m_list->setSpacing(3);
        auto* side = new QVBoxLayout;
        side->setContentsMargins(0, 10, 0, 0);
        side->addWidget(m_search);
        side->addWidget(m_list);
        m_row->setContentsMargins({});
        m_row->setSpacing(10);
        m_row->addLayout(side);

        connect(m_search, &QLineEdit::textChanged, this, [this] { showChoice(); });
        connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
            if (!m_list->selectedItems().isEmpty()) {
                const QSignalBlocker quiet(m_search);
                m_search->clear();
                showChoice();
            }
        });
        m_list->setCurrentRow(0);
    }

private:
    void showChoice()
    {
        const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
        const QSignalBlocker quiet(m_list);
        const int table = std::max(0, m_list->currentRow());
        m_list->item(table)->setSelected(words.isEmpty());
        delete m_shown;
        m_shown = words.isEmpty() ? makeFormPage(m_scope, m_pages.at(static_cast<std::size_t>(table)).key)
                                  : resultsFor(words);
        m_row->addWidget(m_shown, 1);
    }

    std::vector<SignalId> matchesOn(const PageInfo& page, const QStringList& words) const
    {
        std::vector<SignalId> found;
        for (const GroupInfo& group : m_scope.description().groups) {
            const auto matches = [&](SignalId id) {
                const SignalInfo& info = m_scope.context.layout().info(id);
                const QString text = QStringList{info.label, info.key, info.address}.join(u' ');
                return std::ranges::all_of(
                    words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
            };
            if (group.page == page.key) {
                std::ranges::copy_if(signalsOfGroup(m_scope, group.key), std::back_inserter(found), matches);
            }
        }
        return found;
    }

    CardPage* resultsFor(const QStringList& words) const
    {
        auto* results = new CardPage;
        std::size_t count = 0;
        for (const PageInfo& page : m_pages) {
            const std::vector<SignalId> found = matchesOn(page, words);
            if (!found.empty() && count < mostResults) {
                results->addCard(makeFormCard(m_scope.context, page.label, found));
                count += found.size();
            } else if (!found.empty()) {
                results->addFooter(makeLabel(tr("There are more. Type more to narrow them down."), TextRole::Muted));
                break;
            }
        }
        if (count == 0) {
            results->addFooter(
                makeParagraph(tr("No parameter matches \"%1\".").arg(words.join(u' ')), TextRole::Muted));
        }
        return results;
    }

    Scope m_scope;
    std::vector<PageInfo> m_pages;
    QHBoxLayout* m_row = new QHBoxLayout(this);
    QLineEdit* m_search = new QLineEdit;
    QListWidget* m_list = new QListWidget;
    QWidget* m_shown = nullptr;
};

} // namespace

QWidget* makeParameterPages(const Scope& scope, const std::vector<PageInfo>& pages)
{
    return new ParameterPages(scope, pages);
}

} // namespace widgets::panels::thyrop
