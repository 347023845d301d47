#include "app/gui/editor/test_card.h"

#include "app/gui/editor/port_desk.h"
#include "app/station/station.h"
#include "app/station/station_file.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace app::gui::editor {
namespace {

using devices::Presence;
using widgets::TextRole;
using widgets::Tone;

constexpr std::size_t valuesPerTestedDevice = 4;
constexpr qsizetype alarmsOfATest = 3;

} // namespace

TestCard::TestCard(const editing::StationDraft& draft, PortDesk& desk)
    : Card(tr("Test the connection")),
      m_draft(draft),
      m_desk(desk),
      m_button(widgets::makeButton(tr("Test"))),
      m_problem(widgets::makeParagraph({}))
{
    m_button->setObjectName("test");
    m_problem->setObjectName("testProblem");
    m_problem->setProperty("tone", "warning");
    m_problem->hide();
    header()->addWidget(m_button);
    body()->addWidget(widgets::makeParagraph(
        tr("Connects to this link's devices as the station would, and only watches."), TextRole::Muted));
    body()->addWidget(m_problem);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_station) {
            stop();
        } else {
            m_desk.whenFree(this, [this] { start(); });
        }
    });
}

TestCard::~TestCard()
{
    if (m_station) {
        m_station.reset();
        m_desk.release();
    }
}

void TestCard::follow(const QString& link)
{
    m_link = link;
    if (std::exchange(m_followed, m_draft.text()) == m_draft.text()) {
        return;
    }
    if (!m_station) {
        showProblem({});
    } else if (const auto layout = m_draft.layoutOf(link);
               !layout || formatStationFile(*layout) != formatStationFile(m_layout)) {
        stop();
    }
}

void TestCard::start()
{
    m_followed = m_draft.text();
    auto layout = m_draft.layoutOf(m_link);
    const QString refusal = layout ? m_desk.refusal(layout->links.front().port) : layout.error();
    showProblem(refusal);
    if (!refusal.isEmpty()) {
        return;
    }
    m_layout = std::move(*layout);
    m_list = new QWidget;
    (new QVBoxLayout(m_list))->setContentsMargins({});
    for (std::size_t device = 0; device < m_layout.devices.size(); ++device) {
        addRow(device);
    }
    body()->addWidget(m_list);
    m_station = std::make_unique<Station>(m_layout, m_clock, nullptr);
    m_desk.hold(m_layout.links.front().port, [this] { stop(); });
    connect(m_station.get(), &Station::updated, m_list, [this] { showValues(); });
    connect(m_station.get(), &Station::stopped, this, &TestCard::finish, Qt::QueuedConnection);
    m_button->setText(tr("Stop"));
    showValues();
}

void TestCard::addRow(std::size_t device)
{
    const devices::Device& tested = m_layout.devices[device];
    DeviceRow& row = m_rows.emplace_back(new widgets::Badge);
    row.state->setObjectName("state:" + tested.config.name);
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    grid->addWidget(widgets::makeParagraph(tested.config.label, TextRole::Strong), 0, 0);
    grid->addWidget(row.state, 0, 1, Qt::AlignRight);
    for (const QString& key : tested.description.headline) {
        const auto index = tested.description.findSignal(key);
        if (!index || row.values.size() == valuesPerTestedDevice) {
            continue;
        }
        const devices::SignalId id{device, *index};
        const devices::SignalInfo& info = m_layout.info(id);
        const QString part = info.part ? tested.description.parts[*info.part].label : QString();
        const bool needsPart = !part.isEmpty() && tested.description.parts.size() > 1;
        QLabel* value = row.values.emplace_back(id, widgets::makeLabel({})).second;
        value->setObjectName(m_layout.nameOf(id));
        const int line = static_cast<int>(row.values.size());
        grid->addWidget(widgets::makeLabel(needsPart ? part + ", " + info.label : info.label, TextRole::Muted), line,
                        0);
        grid->addWidget(value, line, 1, Qt::AlignRight);
    }
    m_list->layout()->addWidget(widgets::makeRule());
    m_list->layout()->addWidget(box);
}

void TestCard::showValues()
{
    for (std::size_t device = 0; device < m_rows.size(); ++device) {
        const Presence presence = m_station->deviceStatus(device).presence;
        m_rows[device].state->setState(presence == Presence::Online ? widgets::State{tr("Answers"), "ok", Tone::Live}
                                       : presence == Presence::Lost
                                           ? widgets::State{tr("No answer"), "unplugged", Tone::Alarm}
                                           : widgets::State{tr("Connecting"), "wait", Tone::Muted});
        for (const auto& [id, label] : m_rows[device].values) {
            const devices::Reading& reading = m_station->reading(id);
            const devices::SignalInfo& info = m_layout.info(id);
            if (!reading.good()) {
                label->setText(widgets::missingText(reading, m_clock.utc()));
            } else {
                label->setText(info.type == devices::ValueType::Text
                                   ? reading.latest->text
                                   : widgets::displayQuantity(info, reading.latest->number));
            }
            widgets::setStyleProperty(label, "role", reading.good() ? "body" : "muted");
        }
    }
    QStringList alarms;
    for (const devices::Alarm& alarm : m_station->alarms()) {
        alarms << (alarm.source + ": " + alarm.text + u' ' + alarm.hint).trimmed();
    }
    showProblem(alarms.mid(0, alarmsOfATest).join(u'\n'));
}

/// Values that are no longer live go at once.
void TestCard::stop()
{
    if (m_list != nullptr) {
        m_rows.clear();
        delete std::exchange(m_list, nullptr);
        showProblem({});
        m_station->shutDown(QStringLiteral("window"));
    }
}

void TestCard::finish()
{
    m_station.reset();
    m_desk.release();
    m_button->setText(tr("Test"));
}

void TestCard::showProblem(const QString& text)
{
    m_problem->setText(text);
    m_problem->setVisible(!text.isEmpty());
}

} // namespace app::gui::editor
