#include "widgets/diagnostics/raw_panel.h"

#include "devices/core/model.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>
#include <QSpinBox>
#include <QTime>
#include <QTreeWidget>

#include <algorithm>

namespace widgets::diagnostics {
namespace {

using devices::RawFormat;

constexpr std::size_t mostRawFields = 3;
constexpr int mostRawResults = 500;
enum RawColumn { RawTime, RawPlace, RawValue, RawOtherwise };

/// What the same bytes would mean as another type, since nothing says which a place has.
QString otherReadings(RawFormat format, QByteArray data)
{
    QStringList readings;
    const bool isText =
        data.size() > 4 && std::ranges::all_of(data.sliced(1), [](char c) { return c >= ' ' && c <= '~'; });
    if (format == RawFormat::Bytes) {
        if (data.isEmpty() || data.size() > 4) {
            return isText ? u'"' + QString::fromLatin1(data[0] < ' ' ? data.sliced(1) : data) + u'"' : QString();
        }
        std::ranges::reverse(data); // DeviceNet sends the low byte first.
        readings << devices::formatRaw(RawFormat::Unsigned, data);
    }
    readings << "0x" + QString::fromLatin1(data.toHex().toUpper());
    if (format != RawFormat::Float && (data[0] & 0x80) != 0) {
        const qint64 number = qint64{devices::unsignedOfRaw(data)} - (qint64{1} << (8 * data.size()));
        readings << RawPanel::tr("signed %1").arg(number);
    }
    if (format != RawFormat::Float && data.size() == 4 && data[0] != 0) {
        readings << RawPanel::tr("float %1").arg(devices::formatRaw(RawFormat::Float, data));
    }
    return readings.join(QStringLiteral("  \u00b7  "));
}

} // namespace

RawPanel::RawPanel(PanelContext& context, std::size_t link) : m_context(context), m_link(link)
{
    const devices::StationLayout& layout = context.layout();
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        if (layout.devices[device].config.link == link) {
            std::size_t index = 0;
            for (const devices::RawSpace& space : devices::rawSpaces(layout.devices[device], layout.links[link])) {
                m_targets.push_back({device, index++, space});
            }
        }
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(10);
    if (m_targets.empty()) {
        column->addWidget(makeParagraph(layout.links[link].listensOnly()
                                            ? tr("This link only listens, so nothing can be asked for.")
                                            : tr("The devices on this link have nothing that is read by number. All "
                                                 "that they offer is on their pages."),
                                        TextRole::Muted));
        column->addStretch();
        return;
    }
    column->addWidget(makeForm());
    m_results = new QTreeWidget;
    m_results->setObjectName("rawResults");
    m_results->setAccessibleName(tr("Results"));
    m_results->setRootIsDecorated(false);
    m_results->setHeaderLabels({tr("Time"), tr("Place"), tr("Value"), tr("Other readings, or the reason")});
    m_results->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    column->addWidget(m_results, 1);

    showFields();
    connect(&context, &PanelContext::accessLevelChanged, this, &RawPanel::refresh);
    connect(&context.station(), &devices::StationView::deviceStatusChanged, this, &RawPanel::refresh);
}

QWidget* RawPanel::makeForm()
{
    auto* card = new Card;
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(3);
    card->body()->addLayout(grid);
    int place = 0;
    const auto add = [grid, &place](const QString& caption, QWidget* control) {
        QLabel* label = makeLabel(caption, TextRole::Caption);
        label->setBuddy(control);
        grid->addWidget(label, 0, place);
        grid->addWidget(control, 1, place++);
        return label;
    };

    m_kind = new DeliberateComboBox;
    m_kind->setObjectName("rawKind");
    for (const Target& each : m_targets) {
        m_kind->addItem(titleOf(m_context.layout().devices[each.device]) + QStringLiteral(" \u00b7 ") +
                        each.space.label);
    }
    connect(m_kind, &QComboBox::currentIndexChanged, this, &RawPanel::showFields);
    add(tr("Device and kind"), m_kind);
    m_read = makeButton(tr("Read"));
    m_read->setObjectName("rawRead");
    connect(m_read, &QPushButton::clicked, this, [this] { submit(target(), this->place()); });
    for (std::size_t field = 0; field < mostRawFields; ++field) {
        auto* number = new QSpinBox;
        number->setObjectName("rawField" + QString::number(field));
        number->setMinimumWidth(84);
        connect(number, &QSpinBox::valueChanged, this, &RawPanel::refresh);
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter}) {
            new QShortcut(key, number, m_read, &QPushButton::click, Qt::WidgetShortcut);
        }
        m_fields.emplace_back(add({}, number), number);
    }
    add({}, m_read);
    grid->setColumnStretch(place++, 1);

    m_value = new QLineEdit;
    m_value->setObjectName("rawValue");
    m_value->setMaxLength(40);
    m_value->setFixedWidth(150);
    add(tr("Value to write"), m_value);
    m_write = makeButton(tr("Write\u2026"));
    m_write->setObjectName("rawWrite");
    add({}, m_write);
    connect(m_value, &QLineEdit::textChanged, this, &RawPanel::refresh);
    connect(m_value, &QLineEdit::returnPressed, this, &RawPanel::askToWrite);
    connect(m_write, &QPushButton::clicked, this, &RawPanel::askToWrite);

    m_use = makeParagraph({}, TextRole::Muted);
    card->body()->addWidget(m_use);
    return card;
}

const RawPanel::Target& RawPanel::target() const
{
    return m_targets.at(static_cast<std::size_t>(m_kind->currentIndex()));
}

devices::AccessRaw RawPanel::place() const
{
    devices::AccessRaw action{.space = target().index};
    for (std::size_t field = 0; field < target().space.fields.size(); ++field) {
        action.address.push_back(m_fields[field].second->value());
    }
    return action;
}

std::expected<devices::AccessRaw, QString> RawPanel::intendedWrite() const
{
    if (m_context.accessLevel() != devices::AccessLevel::Oem) {
        return std::unexpected(tr("Writing by number needs the access level OEM."));
    }
    const auto value = devices::parseRaw(target().space, m_value->text());
    if (!value) {
        return std::unexpected(value.error());
    }
    devices::AccessRaw action = place();
    action.write = *value;
    auto allowed = devices::checkRaw(device(), link(), action);
    if (allowed) {
        allowed = m_context.station().permits(target().device, action);
    }
    return allowed ? std::expected<devices::AccessRaw, QString>(action) : std::unexpected(allowed.error());
}

void RawPanel::showFields()
{
    const std::vector<devices::RawField>& fields = target().space.fields;
    for (std::size_t index = 0; index < m_fields.size(); ++index) {
        const auto [label, number] = m_fields[index];
        label->setVisible(index < fields.size());
        number->setVisible(index < fields.size());
        if (index < fields.size()) {
            const QSignalBlocker blocker(number);
            label->setText(fields[index].label);
            number->setAccessibleName(fields[index].label);
            number->setRange(fields[index].min, fields[index].max);
        }
    }
    refresh();
}

void RawPanel::refresh()
{
    const auto use = device().config.model->rawAccess()->usedFor(device(), link(), place());
    m_use->setText(use ? tr("Chamberlain uses this place for %1. It can be read here, but not written.").arg(*use)
                       : tr("Requests take their turn with the polls, so no deadline is touched. Writes are logged."));
    setPermitted(m_context, m_read, m_context.station().permits(target().device, place()));
    const auto write = intendedWrite();
    setPermitted(m_context, m_write, write ? std::expected<void, QString>() : std::unexpected(write.error()));
}

void RawPanel::askToWrite()
{
    const auto write = intendedWrite();
    if (!write) {
        m_context.notify(Tone::Warning, write.error());
        return;
    }
    auto* question = new Question(this, Tone::Warning, tr("Write by number?"),
                                  tr("Chamberlain does not know what this place does, and cannot check the value. It "
                                     "may switch an output, or cut the connection."));
    question->addItem(devices::rawName(device(), link(), *write),
                      devices::formatRaw(target().space.format, *write->write));
    question->addAcceptButton(tr("Write"));
    connect(question, &QDialog::accepted, this, [this, to = target(), action = *write] { submit(to, action); });
    connect(&m_context, &PanelContext::accessLevelChanged, question, &QDialog::reject);
    question->show();
}

void RawPanel::submit(const Target& to, const devices::AccessRaw& action)
{
    const QString name = devices::rawName(m_context.layout().devices[to.device], link(), action);
    const auto list = [this, name, format = to.space.format,
                       wrote = action.write.has_value()](const devices::Result& result) {
        auto* row = new QTreeWidgetItem({QTime::currentTime().toString(Qt::ISODate), name});
        if (result.confirmed()) {
            const QString value = devices::formatRaw(format, result.data);
            row->setText(RawValue, wrote ? tr("%1, written").arg(value) : value);
            row->setText(RawOtherwise, otherReadings(format, result.data));
        } else {
            row->setText(RawValue, result.outcome == devices::Outcome::Refused ? tr("refused") : tr("not confirmed"));
            row->setIcon(RawValue, themedIcon("warning", Tone::Warning));
            row->setText(RawOtherwise, result.reason);
        }
        m_results->insertTopLevelItem(0, row);
        delete m_results->topLevelItem(mostRawResults);
    };
    m_context.station().submit({to.device, action, QStringLiteral("window")}, this, list);
}

} // namespace widgets::diagnostics
