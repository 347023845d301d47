#include "widgets/trend/dialogs.h"

#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/plot.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDateTimeEdit>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace widgets::trend {
namespace {

struct DialogText {
    Q_DECLARE_TR_FUNCTIONS(TrendDialogs)
};

constexpr const char* folderSetting = "export/folder";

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

void askForNewFile(QWidget* origin, const QString& suggestion, const QStringList& filters,
                   std::function<void(QString, qsizetype)> done)
{
    auto* dialog = new QFileDialog(origin, DialogText::tr("Save as"), suggestion);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    const auto useEnding = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(QStringLiteral("*."), -1).chopped(1));
    };
    useEnding(filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useEnding);
    QObject::connect(dialog, &QFileDialog::fileSelected, origin, [=, done = std::move(done)](const QString& path) {
        rememberFolderOf(path);
        done(path, filters.indexOf(dialog->selectedNameFilter()));
    });
    dialog->show();
}

void askToSaveImage(Plot& plot, const QString& name, const QString& title)
{
    const QStringList filters{DialogText::tr("PNG image") + " (*.png)", DialogText::tr("SVG drawing") + " (*.svg)",
                              DialogText::tr("PDF document") + " (*.pdf)"};
    askForNewFile(&plot, name, filters, [&plot, title](const QString& path, qsizetype /*filter*/) {
        if (const auto saved = plot.saveImage(path, title); !saved) {
            (new Question(&plot, Tone::Warning, DialogText::tr("The image was not saved"), saved.error()))->show();
        }
    });
}

QString suggestFileName(const QString& name, Millis time)
{
    static const QRegularExpression unsafe(QStringLiteral(R"([\\/:*?"<>|.\x00-\x1f])"));
    QString folder = QSettings().value(folderSetting).toString();
    if (folder.isEmpty() || !QFileInfo(folder).isDir()) {
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    }
    const QString stamp = QDateTime::fromMSecsSinceEpoch(time).toString(u" yyyy-MM-dd HH-mm-ss");
    return (QFileInfo(folder).isDir() ? QDir(folder) : QDir::home())
        .filePath(QString(name).replace(unsafe, "_") + stamp);
}

void rememberFolderOf(const QString& path)
{
    QSettings().setValue(folderSetting, QFileInfo(path).absolutePath());
}

} // namespace widgets::trend
