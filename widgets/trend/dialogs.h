#pragma once

#include "widgets/trend/series.h"

#include <QStringList>

#include <functional>

class QDateTimeEdit;
class QPushButton;
class QWidget;

// Small pieces that the trend, the oscilloscope and the export share. No dialog is modal or has its own event loop.
namespace widgets::trend {

class Plot;

QPushButton* makeButton(const QString& text, const char* name, const QString& toolTip = {});
/// Puts a plot on a card.
QWidget* framed(Plot* plot);
/// For a local time, to the second.
QDateTimeEdit* makeTimeEdit(const char* name);

void askForText(QWidget* origin, const QString& title, const QString& prompt, const QString& text,
                std::function<void(QString)> done);

struct FileChoice {
    QString title;
    QString start;          ///< A folder, or the file that is proposed.
    QStringList filters;    ///< Like "PNG image (*.png)".
    bool mayReplace = true; ///< If not, the caller refuses a file that exists, and no question is asked.
};

// Use these in place of QFileDialog. As it comes, it reads every file that it lists on the window's thread, and its
// message boxes lock all windows, with their Off buttons.
/// The file need not exist.
void askForFile(QWidget* origin, const FileChoice& choice, std::function<void(QString path)> done);
/// A name without an ending gets that of the chosen filter. It asks before it names a file that exists.
void askWhereToSave(QWidget* origin, const FileChoice& choice,
                    std::function<void(QString path, qsizetype filter)> done);
/// The same for what is exported, whose folder is remembered.
void askForNewFile(QWidget* origin, const QString& suggestion, const QStringList& filters,
                   std::function<void(QString path, qsizetype filter)> done);
void askToSaveImage(Plot& plot, const QString& name, const QString& title);

/// "Overview 2026-03-01 14-30", in the folder that was used last.
QString suggestFileName(const QString& name, Millis time);
void rememberFolderOf(const QString& path);

} // namespace widgets::trend
