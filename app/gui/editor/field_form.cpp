#include "app/gui/editor/field_form.h"

#include "app/gui/editor/wording.h"
#include "app/station/catalogue.h"
#include "app/station/option_value.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/text.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <QWheelEvent>

#include <algorithm>

namespace app::gui::editor {
namespace {

using devices::LinkScanner;
using editing::Field;
using widgets::TextRole;

/// Any port can be typed. The wheel scrolls the page.
class PortBox final : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QString labelOfChoice(const QString& key, const QString& value)
{
    const auto model = std::ranges::find(deviceModels(), value, &devices::DeviceModel::key);
    if (key == u"model" && model != deviceModels().end()) {
        return (*model)->label();
    }
    return key == u"kind" ? labelOfKind(value) : value;
}

void letShrink(QComboBox& box)
{
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(8);
}

} // namespace

FieldForm::FieldForm(editing::StationDraft& draft, editing::Place place, const QString& title)
    : Card(title), m_draft(draft), m_place(std::move(place)), m_problem(widgets::makeParagraph({}))
{
    m_problem->setObjectName("note:");
    m_problem->setProperty("tone", "warning");
    m_problem->hide();
    body()->addWidget(m_problem);
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(2);
    grid->setColumnMinimumWidth(0, 110);
    grid->setColumnStretch(1, 1);
    body()->addLayout(grid);
    for (const Field& field : draft.fields(m_place)) {
        addRow(*grid, field);
    }
    showProblems({});
}

void FieldForm::addRow(QGridLayout& grid, const Field& field)
{
    const QString& key = field.option.key;
    const int line = 3 * static_cast<int>(m_rows.size());
    const Row& row =
        m_rows.emplace_back(key, field.option.help, makeInput(field), widgets::makeParagraph({}, TextRole::Caption));
    row.input->setObjectName("field:" + key);
    row.input->setAccessibleName(labelOfKey(key));
    row.note->setObjectName("note:" + key);
    QLabel* label = widgets::makeLabel(labelOfKey(key));
    if (key != editing::StationDraft::ownName) {
        widgets::setPlainToolTip(label, {tr("In the station file: %1").arg(key)});
    }
    grid.addWidget(label, line, 0);
    grid.addWidget(row.input, line, 1, 1, row.input == m_ports ? 1 : 2);
    grid.addWidget(row.note, line + 1, 1, 1, 2);
    grid.setRowMinimumHeight(line + 2, 4);
    if (row.input == m_ports) {
        QPushButton* again = widgets::makeButton(tr("Refresh"));
        again->setProperty("role", "small");
        again->setToolTip(tr("Look again for ports and adapters"));
        connect(again, &QPushButton::clicked, this, &FieldForm::portsWanted);
        grid.addWidget(again, line, 2);
    }
}

QWidget* FieldForm::makeInput(const Field& field)
{
    const devices::Option& option = field.option;
    const QString typed = m_draft.typed(m_place, option.key);
    if (option.key == u"port" && field.required) {
        return makePortBox();
    }
    if (!option.allowed.empty()) {
        return makeChoice(field);
    }
    const QString usual = option.fallback ? editing::typedForm(*option.fallback) : QString();
    if (option.type == devices::OptionType::Flag) {
        auto* box = new QCheckBox;
        box->setChecked((typed.isEmpty() ? usual : typed) == u"true");
        connect(box, &QCheckBox::clicked, this,
                [this, key = option.key, usual, wasOmitted = typed.isEmpty()](bool checked) {
                    const QString word = editing::typedForm(checked);
                    enter(key, wasOmitted && word == usual ? QString() : word);
                });
        return box;
    }
    auto* edit = new QLineEdit(typed);
    edit->setPlaceholderText(usual);
    connect(edit, &QLineEdit::textEdited, this, [this, key = option.key](const QString& text) { enter(key, text); });
    return edit;
}

QWidget* FieldForm::makeChoice(const Field& field)
{
    const devices::Option& option = field.option;
    auto* box = new widgets::DeliberateComboBox;
    letShrink(*box);
    if (!field.required) {
        box->addItem(option.fallback ? tr("Default: %1").arg(editing::typedForm(*option.fallback)) : tr("Not given"),
                     QString());
    }
    for (const devices::OptionValue& value : option.allowed) {
        box->addItem(labelOfChoice(option.key, editing::typedForm(value)), editing::typedForm(value));
    }
    const QString typed = m_draft.typed(m_place, option.key);
    const auto given = parseOptionValue(option, typed);
    const QString current = given ? editing::typedForm(*given) : typed;
    if (box->findData(current) < 0) {
        box->addItem(current, current);
    }
    box->setCurrentIndex(box->findData(current));
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box, key = option.key] { enter(key, box->currentData().toString()); });
    return box;
}

QWidget* FieldForm::makePortBox()
{
    m_ports = new PortBox;
    letShrink(*m_ports);
    m_ports->setEditable(true);
    m_ports->setFocusPolicy(Qt::StrongFocus);
    m_ports->setItemDelegate(new QStyledItemDelegate(m_ports));
    m_ports->setInsertPolicy(QComboBox::NoInsert);
    m_ports->setCompleter(nullptr);
    m_ports->setEditText(m_draft.typed(m_place, "port"));
    connect(m_ports->lineEdit(), &QLineEdit::textEdited, this, [this](const QString& text) { enter("port", text); });
    // The list describes each port, and the field takes only its name.
    connect(m_ports, &QComboBox::activated, this, [this](int index) {
        m_ports->setEditText(m_ports->itemData(index).toString());
        enter("port", m_ports->currentText());
    });
    return m_ports;
}

void FieldForm::offerPorts(const std::vector<scan::PresentPort>& ports)
{
    const devices::LinkKind* kind = m_draft.kindOf(m_place.name);
    if (m_ports == nullptr || kind == nullptr || kind->scanner() == nullptr) {
        return;
    }
    const LinkScanner::Medium medium = kind->scanner()->medium();
    const QString typed = m_ports->currentText();
    m_ports->clear();
    for (const scan::PresentPort& port : ports) {
        if (port.medium == medium) {
            m_ports->addItem(tr("%1 (%2)").arg(port.description, port.port), port.port);
        }
    }
    m_ports->view()->setMinimumWidth(std::min(m_ports->view()->sizeHintForColumn(0) + 24, 900));
    m_ports->setCurrentIndex(-1);
    m_ports->setEditText(typed);

    QString& help = std::ranges::find(m_rows, m_ports, &Row::input)->help;
    if (medium == LinkScanner::Medium::Network) {
        help = tr("The gateway, as tcp://host:502.");
    } else {
        help = m_ports->count() == 0 ? tr("No adapter was found.") : tr("Ports in the list: %1.").arg(m_ports->count());
        help += u' ' + (medium == LinkScanner::Medium::Can
                            ? tr("You can also type one, such as socketcan:can0 or slcan:/dev/ttyACM0.")
                            : tr("You can also type one, or tcp://host:port for a serial device server."));
    }
}

void FieldForm::enter(const QString& key, const QString& typed)
{
    m_place = m_draft.enter(m_place, key, typed);
    emit edited(m_place, key);
}

void FieldForm::showProblems(const std::vector<editing::FieldProblem>& problems)
{
    std::map<QString, QStringList> texts;
    for (const editing::FieldProblem& problem : problems) {
        if (problem.place == m_place) {
            const bool hasRow = std::ranges::count(m_rows, problem.key, &Row::key) > 0;
            texts[hasRow ? problem.key : QString()] << problem.text;
        }
    }
    m_problem->setText(texts[{}].join(u'\n'));
    m_problem->setVisible(!texts[{}].isEmpty());
    for (const Row& row : m_rows) {
        QStringList lines = texts[row.key];
        const bool isWrong = !lines.isEmpty();
        if (!isWrong || (row.input == m_ports && m_ports->currentText().isEmpty())) {
            lines << row.help;
        }
        row.note->setText(lines.join(u' '));
        row.note->setVisible(!row.note->text().isEmpty());
        row.input->setAccessibleDescription(row.note->text());
        widgets::setStyleProperty(row.note, "role", isWrong ? "body" : "caption");
        widgets::setStyleProperty(row.note, "tone", isWrong ? "warning" : "");
        widgets::setStyleProperty(row.input, "state", isWrong ? "invalid" : "");
    }
}

void FieldForm::focusField(const QString& key)
{
    if (const auto row = std::ranges::find(m_rows, key, &Row::key); row != m_rows.end()) {
        row->input->setFocus();
    }
}

} // namespace app::gui::editor
