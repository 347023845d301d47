#pragma once

#include "app/importer/transfer.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QTreeWidget;

namespace app::gui {

/// Shows how a file was understood, or why it was refused.
class ImportPreview : public QWidget {
    Q_OBJECT
public:
    ImportPreview();

    void showResult(const importer::ImportResult& result, bool written);
    /// An empty text clears it.
    void showRefusal(const QString& text);

private:
    void showRemarks(const QString& heading, const QString& text);

    QTreeWidget* m_facts;
    QTreeWidget* m_signals;
    QLabel* m_remarksHeading;
    QPlainTextEdit* m_remarks;
};

} // namespace app::gui
