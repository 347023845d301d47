#include "widgets/scope/scope_form.h"

#include "devices/core/values.h"
#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"
#include "widgets/trend/time_ticks.h"
#include "widgets/trend/trend_source.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace widgets::scope {
namespace {

constexpr double flagLevel = 0.5;

QSpinBox* makeSpinBox(int min, int max, const QString& suffix)
{
    auto* box = new QSpinBox;
    box->setRange(min, max);
    box->setSuffix(suffix);
    box->setKeyboardTracking(false);
    return box;
}

bool isFlag(const trend::PlotSignal* signal)
{
    return signal != nullptr && signal->info.type == devices::ValueType::Flag;
}

} // namespace

ScopeForm::ScopeForm(const std::vector<trend::PlotSignal>& all)
    : m_all(all),
      m_mode(new QComboBox),
      m_trigger(new QComboBox),
      m_source(new QComboBox),
      m_level(new QLineEdit),
      m_before(makeSpinBox(0, 100, " %")),
      m_step(makeSpinBox(1, maxStep, " ms")),
      m_samples(makeSpinBox(minSamples, maxSamples, {})),
      m_length(makeLabel({})),
      m_keepAll(new QCheckBox(tr("Keep every capture")))
{
    m_mode->addItems({tr("Auto"), tr("Normal"), tr("Single")});
    setPlainToolTip(m_mode, {tr("Auto: the picture rolls while no trigger comes."),
                             tr("Normal: it changes only with a trigger."), tr("Single: one capture, which is kept.")});
    m_trigger->addItems({tr("Rising edge"), tr("Falling edge"), tr("Either edge"), tr("Above level"), tr("Below level"),
                         tr("Counter step"), tr("Any alarm")});
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_keepAll->setObjectName("keepAll");
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 8, 0, 0);
    const auto addRow = [form](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        field->setAccessibleName(label);
        form->addRow(makeLabel(label, TextRole::Muted), field);
    };
    addRow(tr("Mode"), m_mode, "scopeMode");
    addRow(tr("Trigger"), m_trigger, "scopeTrigger");
    addRow(tr("Source"), m_source, "scopeSource");
    addRow(tr("Level"), m_level, "scopeLevel");
    addRow(tr("Pre-trigger"), m_before, "scopeBefore");
    addRow(tr("Step"), m_step, "scopeStep");
    addRow(tr("Samples"), m_samples, "scopeSamples");
    addRow(tr("Length"), m_length, "scopeLength");
    form->addRow(m_keepAll);

    for (QComboBox* box : {m_mode, m_trigger, m_source}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ScopeForm::readFields);
    }
    for (QSpinBox* box : {m_before, m_step, m_samples}) {
        connect(box, &QSpinBox::valueChanged, this, &ScopeForm::readFields);
    }
    connect(m_level, &QLineEdit::editingFinished, this, &ScopeForm::readFields);
}

void ScopeForm::setSetup(const ScopeSetup& setup)
{
    m_setup = setup;
    if (!setup.channels.contains(setup.source)) {
        m_setup.source = setup.channels.value(0);
    }
    const trend::PlotSignal* source = trend::findSignal(m_all, m_setup.source);
    m_setup.level = isFlag(source) ? flagLevel : m_setup.level;

    const std::array quiet{QSignalBlocker(m_mode),   QSignalBlocker(m_trigger), QSignalBlocker(m_source),
                           QSignalBlocker(m_before), QSignalBlocker(m_step),    QSignalBlocker(m_samples),
                           QSignalBlocker(m_level)};
    m_mode->setCurrentIndex(static_cast<int>(m_setup.mode));
    m_trigger->setCurrentIndex(static_cast<int>(m_setup.trigger));
    m_source->clear();
    for (const QString& name : m_setup.channels) {
        const trend::PlotSignal* signal = trend::findSignal(m_all, name);
        m_source->addItem(QString::number(m_source->count() + 1) + QStringLiteral("  ") +
                          (signal != nullptr ? signal->title(false) : name));
    }
    m_source->setCurrentIndex(static_cast<int>(m_setup.channels.indexOf(m_setup.source)));
    m_source->setEnabled(m_setup.trigger != TriggerKind::Alarm);
    setPlainToolTip(m_source, {m_source->isEnabled() ? m_setup.source : tr("An alarm of any device triggers.")});
    m_level->setEnabled(m_setup.usesLevel() && !isFlag(source));
    const devices::SignalInfo level{.unit = source != nullptr ? source->info.unit : QString()};
    m_level->setText(m_level->isEnabled() ? devices::formatQuantity(level, m_setup.level) : QString());
    setStyleProperty(m_level, "state", {});
    setPlainToolTip(m_level, {m_level->isEnabled() ? QString() : tr("This trigger needs no level.")});
    m_before->setValue(m_setup.percentBefore);
    m_step->setValue(static_cast<int>(m_setup.step));
    m_samples->setValue(m_setup.samples);
    m_length->setText(trend::durationText(m_setup.step * m_setup.samples));
}

void ScopeForm::readFields()
{
    ScopeSetup read{.channels = m_setup.channels,
                    .step = m_step->value(),
                    .samples = m_samples->value(),
                    .percentBefore = m_before->value(),
                    .mode = static_cast<Mode>(m_mode->currentIndex()),
                    .trigger = static_cast<TriggerKind>(m_trigger->currentIndex()),
                    .source = m_setup.channels.value(m_source->currentIndex()),
                    .level = m_setup.level};
    if (sender() == m_level) {
        const trend::PlotSignal* source = trend::findSignal(m_all, m_setup.source);
        const auto level =
            devices::parseValue({.unit = source != nullptr ? source->info.unit : QString()}, m_level->text());
        if (!level) {
            setStyleProperty(m_level, "state", "invalid");
            setPlainToolTip(m_level, {level.error()});
            return;
        }
        read.level = *level;
    }
    const bool changed = read != m_setup;
    setSetup(read);
    if (changed) {
        emit edited();
    }
}

bool ScopeForm::keepsEveryCapture() const
{
    return m_keepAll->isChecked();
}

QString ScopeForm::triggerText() const
{
    const trend::PlotSignal* source = trend::findSignal(m_all, m_setup.source);
    const QString text =
        m_trigger->currentText() + QStringLiteral(": ") + (source != nullptr ? source->title(false) : QString());
    return m_setup.usesLevel() && !isFlag(source) ? text + QStringLiteral(", ") + m_level->text() : text;
}

} // namespace widgets::scope
