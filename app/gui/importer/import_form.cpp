#include "app/gui/importer/import_form.h"

#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace app::gui {

ImportForm::ImportForm()
    : m_file(makeField("importFile", tr("A logger's text file, such as .csv, .txt, .log, .dat or .lvm"))),
      m_history(makeField("importHistory", tr("It is created if it is missing"))),
      m_prefix(makeField("importPrefix", tr("None"))),
      m_start(makeField("importStart", tr("As in the file"))),
      m_zone(makeField("importZone", tr("The file's, or else this computer's"))),
      m_dateOrder(
          makeChoice("importDateOrder", {tr("Day first (dmy)"), tr("Month first (mdy)"), tr("Year first (ymd)")})),
      m_epoch(makeChoice("importEpoch", {tr("1970 (unix)"), tr("1904 (LabVIEW)"), tr("Day numbers (spreadsheet)")})),
      m_separator(
          makeChoice("importSeparator", {tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Vertical bar"), tr("Spaces")})),
      m_decimal(makeChoice("importDecimal", {tr("Point"), tr("Comma")}))
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(3, 1);
    const auto label = [grid](const QString& text, QWidget* field, int row, int column) {
        QLabel* made = widgets::makeLabel(text);
        made->setBuddy(field);
        grid->addWidget(made, row, column);
    };
    label(tr("File"), m_file, 0, 0);
    grid->addLayout(
        withBrowseButton(m_file, tr("Choose the file to import"), tr("Logs (*.csv *.tsv *.txt *.log *.dat *.lvm)")), 0,
        1, 1, 3);
    label(tr("Into the history"), m_history, 1, 0);
    grid->addLayout(withBrowseButton(m_history, tr("Choose the history"), tr("Histories (*.history)")), 1, 1, 1, 3);
    // The messages are those of the command line, so each field has the name of its option.
    const std::array<std::pair<QString, QWidget*>, 7> fields{{{tr("Prefix") + " (--prefix)", m_prefix},
                                                              {tr("Start") + " (--start)", m_start},
                                                              {tr("Zone") + " (--zone)", m_zone},
                                                              {tr("Dates") + " (--date-order)", m_dateOrder},
                                                              {tr("Epoch") + " (--epoch)", m_epoch},
                                                              {tr("Separator") + " (--separator)", m_separator},
                                                              {tr("Decimal mark") + " (--decimal)", m_decimal}}};
    for (int place = 0; const auto& [text, field] : fields) {
        label(text, field, 2 + place / 2, place % 2 * 2);
        grid->addWidget(field, 2 + place / 2, place % 2 * 2 + 1);
        ++place;
    }
    widgets::setPlainToolTip(m_prefix, {tr("Names the signals PREFIX.COLUMN, to keep them apart from others.")});
    widgets::setPlainToolTip(m_start, {tr("When elapsed time began, such as 2026-03-01 14:30:00.")});
    widgets::setPlainToolTip(m_zone, {tr("Such as Europe/Berlin, UTC or UTC+01:00.")});
    connect(m_file, &QLineEdit::textChanged, this, &ImportForm::proposeHistory);
}

QLineEdit* ImportForm::makeField(const char* name, const QString& placeholder)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
    return field;
}

QComboBox* ImportForm::makeChoice(const char* name, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(QStringList(tr("Find out")) + choices);
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    return box;
}

QLayout* ImportForm::withBrowseButton(QLineEdit* field, const QString& title, const QString& filter)
{
    QPushButton* browse = widgets::trend::makeButton(tr("Choose\u2026"), qPrintable(field->objectName() + "Choose"));
    connect(browse, &QPushButton::clicked, this, [this, field, title, filter] {
        widgets::trend::askForFile(this, {title, QFileInfo(field->text()).path(), {filter, tr("All files (*)")}},
                                   [field](const QString& path) { field->setText(path); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(browse);
    return row;
}

void ImportForm::proposeHistory()
{
    if (m_history->text() == m_proposedHistory) {
        const QString ending = QFileInfo(file()).suffix();
        m_proposedHistory =
            file().isEmpty() ? QString() : file().chopped(ending.isEmpty() ? 0 : ending.size() + 1) + ".history";
        m_history->setText(m_proposedHistory);
    }
}

QString ImportForm::file() const
{
    return m_file->text().trimmed();
}

QString ImportForm::history() const
{
    return m_history->text().trimmed();
}

std::expected<importer::Options, QString> ImportForm::options() const
{
    importer::Options options;
    QString problem;
    const auto read = [&problem](const QLineEdit* field, const auto& parse, auto& value) {
        if (const auto parsed = parse(field->text())) {
            value = *parsed;
        } else if (!field->text().trimmed().isEmpty()) {
            problem = parsed.error();
        }
    };
    read(m_prefix, importer::parsePrefix, options.prefix);
    read(m_start, importer::parseStart, options.start);
    read(m_zone, importer::parseZone, options.zone);
    if (const int index = m_dateOrder->currentIndex(); index > 0) {
        options.dateOrder = static_cast<history::DateOrder>(index - 1);
    }
    if (const int index = m_epoch->currentIndex(); index > 0) {
        options.epoch = static_cast<importer::Epoch>(index - 1);
    }
    if (const int index = m_separator->currentIndex(); index > 0) {
        options.separator = QStringView(u",;\t| ")[index - 1];
    }
    if (const int index = m_decimal->currentIndex(); index > 0) {
        options.decimal = QStringView(u".,")[index - 1];
    }
    if (!problem.isEmpty()) {
        return std::unexpected(problem);
    }
    return options;
}

} // namespace app::gui
