#include "app/gui/traffic/ring_source.h"
#include "app/gui/traffic/traffic_views.h"
#include "app/station/captured_layout.h"
#include "devices/core/model.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/traffic_monitor.h"
#include "widgets/trend/time_ticks.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>
#include <QLabel>
#include <QTabWidget>

#include <thread>

namespace app::gui {
namespace {

/// A capture file, with a tab for each link.
class CaptureFileView final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    explicit CaptureFileView(const QString& path)
        : m_column(new QVBoxLayout(this)), m_state(widgets::makeParagraph(tr("Loading\u2026")))
    {
        setObjectName("capture");
        setWindowTitle(QFileInfo(path).fileName());
        m_column->setContentsMargins(12, 10, 12, 10);
        m_state->setAlignment(Qt::AlignCenter);
        m_column->addWidget(m_state);
        m_loader = std::jthread([this, path](const std::stop_token& stop) {
            m_loaded = capture::load(path, parseCapturedLayout, stop);
            QMetaObject::invokeMethod(this, [this] { showLoaded(); });
        });
    }

    /// The monitors use what was loaded, which as a member would go before the children do.
    ~CaptureFileView() override { delete m_tabs; }

private:
    void showLoaded()
    {
        if (!m_loaded) {
            m_state->setText(m_loaded.error());
            return;
        }
        m_state->hide();
        const capture::LoadedCapture& loaded = **m_loaded;
        m_column->addLayout(makeHeading(loaded));
        if (!loaded.station.notes.isEmpty()) {
            constexpr qsizetype mostNotes = 4;
            const QStringList& notes = loaded.station.notes;
            // Those on the file as a whole come last.
            QLabel* label = widgets::makeParagraph(notes.last(std::min(notes.size(), mostNotes)).join(u'\n'));
            label->setObjectName("captureNotes");
            widgets::setStyleProperty(label, "tone", "warning");
            m_column->addWidget(label);
        }
        m_tabs = new QTabWidget;
        const devices::StationLayout& layout = loaded.station.layout;
        for (std::size_t link = 0; link < layout.links.size(); ++link) {
            const int tab = m_tabs->addTab(makeTab(loaded, link), widgets::withoutMnemonic(layout.links[link].name));
            m_tabs->setTabToolTip(tab, "<p>" + loaded.capture.interfaces[link].description.toHtmlEscaped());
        }
        const auto decoded = std::ranges::find_if(layout.links, [](const auto& link) { return link.kind != nullptr; });
        m_tabs->setCurrentIndex(static_cast<int>(decoded - layout.links.begin()));
        m_column->addWidget(m_tabs, 1);
        m_tabs->setFocus();
    }

    /// Another tool's log does not say what its CAN frames mean, so the user may.
    QWidget* makeTab(const capture::LoadedCapture& loaded, std::size_t link)
    {
        const auto makeMonitor = [&loaded, link](const devices::StationLayout& layout) {
            return new widgets::diagnostics::TrafficMonitor(layout, link,
                                                            std::make_unique<RingSource>(loaded.capture, link, false));
        };
        const devices::StationLayout& layout = loaded.station.layout;
        auto* tab = new QWidget;
        auto* column = new QVBoxLayout(tab);
        column->setContentsMargins(0, 8, 0, 0);
        column->addWidget(makeMonitor(layout), 1);
        if (layout.links[link].kind == nullptr || layout.links[link].kind->key() != u"can" ||
            !layout.devicesOn(link).empty()) {
            return tab;
        }
        devices::StationLayout& asDeviceNet = m_asDeviceNet.emplace_back(layout);
        asDeviceNet.links[link].kind =
            parseCapturedLayout(capture::commentOfBareLink("devicenet")).value().links[0].kind;
        auto* choice = new QCheckBox(tr("Decode as DeviceNet"));
        choice->setObjectName("decodeAsDeviceNet");
        column->insertWidget(0, choice);
        connect(choice, &QCheckBox::toggled, tab, [=, &layout, &asDeviceNet](bool checked) {
            delete column->itemAt(1)->widget();
            column->addWidget(makeMonitor(checked ? asDeviceNet : layout), 1);
        });
        return tab;
    }

    static QBoxLayout* makeHeading(const capture::LoadedCapture& loaded)
    {
        const auto text = [](devices::WireRecord::Time time) {
            return widgets::trend::timeText(
                       std::chrono::floor<std::chrono::milliseconds>(time).time_since_epoch().count())
                .chopped(4);
        };
        auto* row = new QHBoxLayout;
        row->setSpacing(10);
        if (const QString& name = loaded.station.layout.name; !name.isEmpty()) {
            row->addWidget(widgets::makeLabel(name, widgets::TextRole::Heading));
        }
        row->addWidget(widgets::makeLabel(
            loaded.period ? tr("Captured from %1 to %2").arg(text(loaded.period->first), text(loaded.period->second))
                          : tr("The capture has no frames."),
            widgets::TextRole::Muted));
        if (loaded.station.simulated) {
            row->addWidget(new widgets::Badge({tr("Simulated"), "flask", widgets::Tone::Simulated}));
        }
        row->addStretch();
        return row;
    }

    QBoxLayout* m_column;
    QLabel* m_state;
    QTabWidget* m_tabs = nullptr;
    std::expected<std::unique_ptr<capture::LoadedCapture>, QString> m_loaded;
    std::deque<devices::StationLayout> m_asDeviceNet;
    std::jthread m_loader;
};

} // namespace

std::unique_ptr<QWidget> makeCaptureView(const QString& path)
{
    return std::make_unique<CaptureFileView>(path);
}

std::expected<std::unique_ptr<QWidget>, QString> openCapture(const QString& path)
{
    if (const auto usable = capture::probe(path); !usable) {
        return std::unexpected(usable.error());
    }
    return std::make_unique<CaptureFileView>(path);
}

} // namespace app::gui
