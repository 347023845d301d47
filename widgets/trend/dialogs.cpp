#include "widgets/trend/dialogs.h"

#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/plot.h"

#include <QAbstractFileIconProvider>
#include <QApplication>
#include <QBoxLayout>
#include <QDateTimeEdit>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <QStyle>

#include <future>
#include <thread>

namespace widgets::trend {
namespace {

struct DialogText {
    Q_DECLARE_TR_FUNCTIONS(TrendDialogs)
};

constexpr const char* folderSetting = "export/folder";

/// Goes by a file's name. Qt's own opens the file to find its type.
class PlainFileIcons final : public QAbstractFileIconProvider {
public:
    QIcon icon(IconType type) const override
    {
        return QApplication::style()->standardIcon(type == File ? QStyle::SP_FileIcon : QStyle::SP_DirIcon);
    }
    QIcon icon(const QFileInfo& file) const override { return file.isDir() ? m_folder : m_file; }
    QString type(const QFileInfo& file) const override
    {
        return file.isDir() ? DialogText::tr("Folder") : file.suffix();
    }

private:
    // Made beforehand, since the dialog also asks from a thread of its own.
    QIcon m_folder = icon(Folder);
    QIcon m_file = icon(File);
};

/// A network share that has gone would hold up the window for minutes, so another thread asks, and is left behind.
bool isLiveFolder(const QString& path)
{
    std::packaged_task<bool()> ask([path] { return QFileInfo(path).isDir(); });
    std::future<bool> answer = ask.get_future();
    std::thread(std::move(ask)).detach();
    return answer.wait_for(std::chrono::milliseconds(300)) == std::future_status::ready && answer.get();
}

QString folderOrHome(const QString& path)
{
    return isLiveFolder(path) ? path : QDir::homePath();
}

QFileDialog* makeFileDialog(QWidget* origin, const FileChoice& choice)
{
    static auto* const icons = new PlainFileIcons; // Never deleted: it would be too late for its icons.
    auto* dialog = new QFileDialog(origin, choice.title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setIconProvider(icons);
    dialog->setNameFilters(choice.filters);
    // Each new dialog first visits the folder that the last one showed.
    QObject::connect(dialog, &QDialog::finished, dialog, [dialog] { dialog->setDirectory(QDir::homePath()); });
    return dialog;
}

} // namespace

QPushButton* makeButton(const QString& text, const char* name, const QString& toolTip)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    setPlainToolTip(button, {toolTip});
    return button;
}

QWidget* framed(Plot* plot)
{
    auto* card = new QFrame;
    card->setObjectName("card");
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->addWidget(plot);
    return card;
}

QDateTimeEdit* makeTimeEdit(const char* name)
{
    auto* edit = new QDateTimeEdit;
    edit->setObjectName(name);
    edit->setDisplayFormat(QStringLiteral("yyyy-MM-dd HH:mm:ss"));
    edit->setCalendarPopup(true);
    edit->setKeyboardTracking(false);
    edit->setDateRange(QDate(1900, 1, 1), QDate(2199, 12, 31));
    return edit;
}

void askForText(QWidget* origin, const QString& title, const QString& prompt, const QString& text,
                std::function<void(QString)> done)
{
    auto* question = new Question(origin, Tone::Accent, title, prompt);
    auto* field = new QLineEdit(text);
    field->setObjectName("answer");
    field->setMaxLength(500);
    question->addWidget(field);
    question->addAcceptButton(DialogText::tr("Save"));
    QObject::connect(field, &QLineEdit::returnPressed, question, &QDialog::accept);
    QObject::connect(question, &QDialog::accepted, origin, [field, done = std::move(done)] {
        if (const QString answer = field->text().trimmed(); !answer.isEmpty()) {
            done(answer);
        }
    });
    question->show();
    field->selectAll();
    field->setFocus();
}

void askForFile(QWidget* origin, const FileChoice& choice, std::function<void(QString)> done)
{
    QFileDialog* dialog = makeFileDialog(origin, choice);
    dialog->setOption(QFileDialog::ReadOnly);
    dialog->setDirectory(folderOrHome(choice.start));
    QObject::connect(dialog, &QFileDialog::fileSelected, origin, std::move(done), Qt::QueuedConnection);
    dialog->show();
}

void askWhereToSave(QWidget* origin, const FileChoice& choice, std::function<void(QString, qsizetype)> done)
{
    QFileDialog* dialog = makeFileDialog(origin, choice);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDirectory(folderOrHome(QFileInfo(choice.start).absolutePath()));
    dialog->selectFile(QFileInfo(choice.start).fileName());
    const auto useEnding = [dialog](const QString& filter) {
        if (filter.contains(u"*.")) {
            dialog->setDefaultSuffix(filter.section(QStringLiteral("*."), -1).chopped(1));
        }
    };
    useEnding(choice.filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useEnding);
    QObject::connect(dialog, &QFileDialog::fileSelected, origin, [=, done = std::move(done)](const QString& path) {
        const auto proceed = [done, path, filter = choice.filters.indexOf(dialog->selectedNameFilter())] {
            done(path, filter);
        };
        if (!choice.mayReplace || !QFileInfo::exists(path)) {
            QMetaObject::invokeMethod(origin, proceed, Qt::QueuedConnection);
            return;
        }
        auto* question = new Question(origin, Tone::Warning, DialogText::tr("Replace what is there?"), path);
        question->addAcceptButton(DialogText::tr("Replace"));
        QObject::connect(question, &QDialog::accepted, origin, proceed, Qt::QueuedConnection);
        question->show();
    });
    dialog->show();
}

void askForNewFile(QWidget* origin, const QString& suggestion, const QStringList& filters,
                   std::function<void(QString, qsizetype)> done)
{
    askWhereToSave(origin, {DialogText::tr("Save as"), suggestion, filters},
                   [done = std::move(done)](const QString& path, qsizetype filter) {
                       rememberFolderOf(path);
                       done(path, filter);
                   });
}

void askToSaveImage(Plot& plot, const QString& name, const QString& title)
{
    const QStringList filters{DialogText::tr("PNG image") + " (*.png)", DialogText::tr("SVG drawing") + " (*.svg)",
                              DialogText::tr("PDF document") + " (*.pdf)"};
    askForNewFile(&plot, name, filters, [&plot, title](const QString& path, qsizetype /*filter*/) {
        plot.saveImage(path, title, [&plot](const std::expected<void, QString>& saved) {
            if (!saved) {
                (new Question(&plot, Tone::Warning, DialogText::tr("The image was not saved"), saved.error()))->show();
            }
        });
    });
}

QString suggestFileName(const QString& name, Millis time)
{
    static const QRegularExpression unsafe(QStringLiteral(R"([\\/:*?"<>|.\x00-\x1f])"));
    QString folder = QSettings().value(folderSetting).toString();
    if (folder.isEmpty() || !isLiveFolder(folder)) {
        folder = folderOrHome(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    }
    const QString stamp = QDateTime::fromMSecsSinceEpoch(time).toString(u" yyyy-MM-dd HH-mm-ss");
    return QDir(folder).filePath(QString(name).replace(unsafe, "_") + stamp);
}

void rememberFolderOf(const QString& path)
{
    QSettings().setValue(folderSetting, QFileInfo(path).absolutePath());
}

} // namespace widgets::trend
