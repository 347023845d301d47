#include "app/gui/history/backup_dialogs.h"

#include "app/history/backup.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/background.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include <atomic>

namespace app::gui {
namespace {

/// Not a Question, which the next question would replace. Closing it cancels.
class TransferDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TransferDialog)
public:
    TransferDialog(QWidget* origin, const QString& path, const QString& target, Transfer transfer)
        : QDialog(origin->window())
    {
        const bool copies = transfer == Transfer::BackUp;
        setObjectName("historyTransfer");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(titleOf(transfer));
        setMinimumWidth(460);
        QLabel* status = widgets::makeParagraph(tr("Writing %1\u2026").arg(target));
        status->setObjectName("transferStatus");
        auto* bar = new QProgressBar;
        bar->setTextVisible(false);
        bar->setFixedHeight(6);
        QPushButton* button = widgets::trend::makeButton(tr("Cancel"), "transferClose");
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 16);
        column->setSpacing(12);
        column->addWidget(widgets::makeLabel(titleOf(transfer), widgets::TextRole::Strong));
        column->addWidget(status, 1);
        column->addWidget(bar);
        column->addWidget(button, 0, Qt::AlignRight);
        connect(button, &QPushButton::clicked, this, &QDialog::close);
        auto* ticker = new QTimer(this);
        connect(ticker, &QTimer::timeout, bar, [this, bar] { bar->setValue(m_shared->percent); });
        ticker->start(100);

        const QString success =
            copies ? tr("%1 holds the history up to now.")
                   : tr("The history up to now was moved to %1. Recording goes on in an empty history.");
        widgets::trend::inBackground(
            this,
            [path, target, copies, shared = m_shared] {
                return (copies ? history::backUp : history::moveToArchive)(path, target, [shared](double share) {
                    shared->percent = static_cast<int>(share * 100);
                    return !shared->cancelled;
                });
            },
            [this, status, bar, button, text = success.arg(target)](const std::expected<void, QString>& outcome) {
                status->setText(outcome ? text : outcome.error());
                bar->hide();
                button->setText(tr("Close"));
                adjustSize();
            });
    }
    Q_DISABLE_COPY_MOVE(TransferDialog)
    ~TransferDialog() override { m_shared->cancelled = true; }

    static QString titleOf(Transfer transfer)
    {
        return transfer == Transfer::BackUp ? tr("Back up the history") : tr("Archive the history");
    }

private:
    struct Shared {
        std::atomic<int> percent = 0;
        std::atomic<bool> cancelled = false;
    };

    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
};

} // namespace

void askToTransferHistory(QWidget* origin, const QString& historyPath, Transfer transfer)
{
    const QString name =
        widgets::trend::suggestFileName(QFileInfo(historyPath).completeBaseName(), QDateTime::currentMSecsSinceEpoch());
    widgets::trend::askWhereToSave(origin,
                                   {.title = TransferDialog::titleOf(transfer),
                                    .start = name + ".history",
                                    .filters = {TransferDialog::tr("Histories") + " (*.history)"},
                                    .mayReplace = false},
                                   [origin, historyPath, transfer](const QString& target, qsizetype /*filter*/) {
                                       widgets::trend::rememberFolderOf(target);
                                       (new TransferDialog(origin, historyPath, target, transfer))->show();
                                   });
}

} // namespace app::gui
