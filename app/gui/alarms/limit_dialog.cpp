#include "app/gui/alarms/limit_dialog.h"

#include "app/alarms/supervisor.h"
#include "devices/core/values.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/signal_tree.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace app::gui {
namespace {

using devices::ValueType;

constexpr std::array bandKeys{"above", "below", "hysteresis"};

QComboBox* makeLimitChoice(const char* name)
{
    auto* box = new widgets::DeliberateComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

} // namespace

LimitDialog::LimitDialog(alarms::Supervisor& supervisor, const std::vector<widgets::trend::PlotSignal>& plotSignals,
                         alarms::LimitSpec spec, QWidget* parent)
    : QDialog(parent),
      m_supervisor(supervisor),
      m_original(std::move(spec)),
      m_title(widgets::makeParagraph({}, widgets::TextRole::Heading)),
      m_value(widgets::makeLabel({}, widgets::TextRole::Muted)),
      m_problem(widgets::makeParagraph({}, widgets::TextRole::Strong)),
      m_relation(makeLimitChoice("relation")),
      m_match(makeLimitChoice("match")),
      m_onlyWhile(makeLimitChoice("only_while")),
      m_priority(makeLimitChoice("priority"))
{
    setObjectName("limitDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(m_original.name.isEmpty() ? tr("Add a limit alarm") : tr("Change the limit alarm"));
    const devices::StationView& station = supervisor.station();
    std::vector<widgets::trend::PlotSignal> live; // The history may know more signals than the station has.
    std::ranges::copy_if(plotSignals, std::back_inserter(live), [&station](const auto& signal) {
        return station.layout().findSignal(signal.name).has_value();
    });
    auto* tree = new widgets::trend::SignalTree(live, widgets::trend::SignalTree::Use::Pick);
    tree->setFixedWidth(320);
    connect(tree, &widgets::trend::SignalTree::pointedAt, this, &LimitDialog::chooseSignal);
    connect(tree, &widgets::trend::SignalTree::activated, this, [this](const QString& name) {
        chooseSignal(name);
        (m_fields["above"]->isVisible() ? static_cast<QWidget*>(m_fields["above"]) : m_match)->setFocus();
    });

    m_problem->setObjectName("limitProblem");
    m_problem->setProperty("tone", "warning");
    QPushButton* save = widgets::trend::makeButton(tr("Save"), "accept");
    save->setProperty("tone", "accent");
    QPushButton* cancel = widgets::trend::makeButton(tr("Cancel"), "decline");
    connect(save, &QPushButton::clicked, this, &LimitDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(save);
    auto* right = new QVBoxLayout;
    right->addWidget(m_title);
    right->addWidget(m_value);
    right->addSpacing(8);
    right->addLayout(makeForm());
    right->addWidget(m_problem);
    right->addStretch();
    right->addLayout(buttons);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 16, 16, 14);
    row->setSpacing(18);
    row->addWidget(tree);
    row->addLayout(right, 1);
    resize(860, 490);

    const auto showValue = [this, &station] {
        const auto signal = station.layout().findSignal(m_signal);
        m_value->setText(signal ? tr("Now: %1").arg(presentValue(station, *signal)) : QString());
    };
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, showValue);
    ticker->start(200);
    chooseSignal(m_original.value("signal"));
    showSpec();
    showValue();
}

QFormLayout* LimitDialog::makeForm()
{
    m_form = new QFormLayout;
    m_form->setHorizontalSpacing(12);
    addField("above", tr("Above"), tr("A higher value raises the alarm. Leave it empty for no upper limit."));
    addField("below", tr("Below"), tr("A lower value raises the alarm. Leave it empty for no lower limit."));
    addField("hysteresis", tr("Hysteresis"),
             tr("The value must come back this far inside the limit to end the alarm."));
    m_relation->addItem(tr("is"), "equals");
    m_relation->addItem(tr("is not"), "differs_from");
    m_form->addRow(tr("Raised when it"), m_relation);
    m_form->addRow(tr("Value"), m_match);
    addField("delay", tr("Delay"), tr("The limit must be broken for this long without a break."))
        ->setPlaceholderText(tr("None, or a time such as 5 s"));
    widgets::setPlainToolTip(m_onlyWhile,
                             {tr("The limit counts only while this flag is on. The delay starts with it.")});
    m_form->addRow(tr("Only while"), m_onlyWhile);
    for (const devices::Severity severity : {devices::Severity::Alarm, devices::Severity::Warning}) {
        m_priority->addItem(widgets::alarms::stateOf(severity).text, alarms::priorityKey(severity));
    }
    m_form->addRow(tr("Priority"), m_priority);
    addField("text", tr("Cause"), tr("What the list and the banner say."))
        ->setPlaceholderText(tr("The signal and its limit"));
    addField("hint", tr("What to check"), tr("For whoever finds the alarm."));
    return m_form;
}

QLineEdit* LimitDialog::addField(const QString& key, const QString& label, const QString& help)
{
    auto* field = m_fields[key] = new QLineEdit;
    field->setObjectName(key);
    widgets::setPlainToolTip(field, {help});
    connect(field, &QLineEdit::returnPressed, this, &LimitDialog::accept);
    connect(field, &QLineEdit::textEdited, this, [this, field] {
        widgets::setStyleProperty(field, "state", {});
        m_problem->clear();
    });
    m_form->addRow(label, field);
    return field;
}

void LimitDialog::chooseSignal(const QString& name)
{
    if (name == m_signal && !name.isEmpty()) {
        return;
    }
    const devices::StationLayout& layout = m_supervisor.station().layout();
    const auto signal = layout.findSignal(name);
    const devices::SignalInfo info = signal ? layout.info(*signal) : devices::SignalInfo();
    m_signal = name;
    m_title->setText(signal ? widgets::titleOf(layout, *signal) : tr("Choose a signal on the left"));
    m_problem->clear();
    for (const char* key : bandKeys) {
        m_form->setRowVisible(m_fields[key], alarms::isOrdered(info));
        m_fields[key]->setPlaceholderText(info.unit.isEmpty() ? QString() : tr("in %1").arg(info.unit));
    }
    m_form->setRowVisible(m_relation, !alarms::isOrdered(info));
    m_form->setRowVisible(m_match, !alarms::isOrdered(info));
    m_match->clear();
    m_match->setEditable(info.type == ValueType::Text);
    if (info.type == ValueType::Flag) {
        for (const double value : {1, 0}) {
            m_match->addItem(widgets::displayValue(info, value), devices::formatValue(info, value));
        }
    }
    for (const devices::Choice& choice : info.choices) {
        m_match->addItem(choice.label, choice.key);
    }
    offerFlags(signal);
}

/// The flags beside the signal, and whether each output of the station is on.
void LimitDialog::offerFlags(std::optional<devices::SignalId> signal)
{
    const devices::StationLayout& layout = m_supervisor.station().layout();
    const QString chosen =
        m_onlyWhile->count() > 0 ? m_onlyWhile->currentData().toString() : m_original.value("only_while");
    m_onlyWhile->clear();
    m_onlyWhile->addItem(tr("Always"), QString());
    std::vector<devices::SignalId> flags = layout.allSignals();
    const auto isBeside = [&](devices::SignalId id) {
        return signal && id.device == signal->device && layout.info(id).part == layout.info(*signal).part;
    };
    const auto isOutput = [&](devices::SignalId id) { return layout.info(id).key.endsWith(u"output_on"); };
    std::erase_if(flags, [&](devices::SignalId id) {
        return layout.info(id).type != ValueType::Flag ||
               !(isBeside(id) || isOutput(id) || layout.nameOf(id) == chosen);
    });
    std::ranges::stable_sort(flags, {}, [&](devices::SignalId id) { return std::pair(!isBeside(id), !isOutput(id)); });
    for (const devices::SignalId id : flags) {
        m_onlyWhile->addItem(widgets::titleOf(layout, id), layout.nameOf(id));
    }
    m_onlyWhile->setCurrentIndex(std::max(m_onlyWhile->findData(chosen), 0));
}

void LimitDialog::showSpec()
{
    for (const auto& [key, field] : m_fields) {
        field->setText(m_original.value(key));
    }
    m_relation->setCurrentIndex(m_original.values.contains("differs_from") ? 1 : 0);
    const QString match = m_original.value(m_relation->currentData().toString());
    m_match->setCurrentIndex(std::max(m_match->findData(match), 0));
    m_match->setEditText(match);
    m_priority->setCurrentIndex(std::max(m_priority->findData(m_original.value("priority").toLower()), 0));
}

alarms::LimitSpec LimitDialog::typedSpec() const
{
    alarms::LimitSpec spec{m_original.name,
                           {{"signal", m_signal},
                            {"only_while", m_onlyWhile->currentData().toString()},
                            {"priority", m_priority->currentData().toString()}}};
    for (const auto& [key, field] : m_fields) {
        spec.values[key] = m_form->isRowVisible(field) ? field->text().trimmed() : QString();
    }
    std::erase_if(spec.values, [](const auto& value) { return value.second.isEmpty(); });
    if (m_form->isRowVisible(m_match)) {
        spec.values[m_relation->currentData().toString()] =
            m_match->isEditable() ? m_match->currentText() : m_match->currentData().toString();
    }
    return spec;
}

void LimitDialog::accept()
{
    if (m_signal.isEmpty()) {
        m_problem->setText(tr("Choose a signal first."));
        return;
    }
    const auto saved = m_supervisor.putLimit(typedSpec(), QStringLiteral("window"));
    if (saved) {
        QDialog::accept();
        return;
    }
    // The field is marked, so its key need not be named.
    const alarms::LimitProblem& problem = saved.error();
    const QString prefix = problem.key + ": ";
    m_problem->setText(problem.toString().sliced(problem.cause.startsWith(prefix) ? prefix.size() : 0));
    if (const auto field = m_fields.find(problem.key); field != m_fields.end()) {
        widgets::setStyleProperty(field->second, "state", "invalid");
        field->second->setFocus();
    }
}

QString presentValue(const devices::StationView& station, devices::SignalId signal)
{
    const devices::Reading& reading = station.reading(signal);
    const devices::SignalInfo& info = station.layout().info(signal);
    if (!reading.good()) {
        return widgets::missingText(reading, station.clock().utc());
    }
    return info.type == ValueType::Text ? reading.latest->text : widgets::displayQuantity(info, reading.latest->number);
}

} // namespace app::gui
