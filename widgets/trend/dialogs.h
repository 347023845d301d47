#pragma once

#include "widgets/trend/series.h"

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
/// `filters` are like "PNG image (*.png)". A name without an ending gets that of the chosen filter.
void askForNewFile(QWidget* origin, const QString& suggestion, const QStringList& filters,
                   std::function<void(QString path, qsizetype filter)> done);
void askToSaveImage(Plot& plot, const QString& name, const QString& title);

/// "Overview 2026-03-01 14-30", in the folder that was used last.
QString suggestFileName(const QString& name, Millis time);
void rememberFolderOf(const QString& path);

} // namespace widgets::trend
