#pragma once

#include "app/importer/options.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace app::gui {

/// The file, the history, and what the user can tell about the file.
class ImportForm : public QWidget {
    Q_OBJECT
public:
    ImportForm();

    QString file() const;
    QString history() const;
    /// Or what is wrong with a field.
    std::expected<importer::Options, QString> options() const;

signals:
    void changed();

private:
    QLineEdit* makeField(const char* name, const QString& placeholder);
    QComboBox* makeChoice(const char* name, const QStringList& choices);
    QLayout* withBrowseButton(QLineEdit* field, const QString& title, const QString& filter);
    void proposeHistory();

    QLineEdit* m_file;
    QLineEdit* m_history;
    QLineEdit* m_prefix;
    QLineEdit* m_start;
    QLineEdit* m_zone;
    QComboBox* m_dateOrder;
    QComboBox* m_epoch;
    QComboBox* m_separator;
    QComboBox* m_decimal;
    QString m_proposedHistory;
};

} // namespace app::gui
