#include "widgets/controls/behaviour.h"

#include "devices/core/values.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QToolButton>

namespace widgets {
namespace {

constexpr const char* refusalProperty = "refusal";

class TrendOffer final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(widgets::TrendOffer)
public:
    TrendOffer(PanelContext& context, QWidget* widget, devices::SignalId id, Qt::Edge side)
        : QObject(widget), m_context(context), m_widget(widget), m_id(id), m_side(side)
    {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        switch (event->type()) {
        case QEvent::ContextMenu:
            showMenu(static_cast<QContextMenuEvent*>(event)->globalPos());
            return true;
        case QEvent::Enter:
            showButton();
            return false;
        case QEvent::Leave:
            if (m_button != nullptr) {
                m_button->hide();
            }
            return false;
        case QEvent::MouseButtonDblClick:
            return add();
        case QEvent::KeyPress:
            return static_cast<QKeyEvent*>(event)->keyCombination() == (Qt::CTRL | Qt::Key_T) && add();
        default:
            return false;
        }
    }

private:
    bool plottable() const { return m_context.layout().info(m_id).type != devices::ValueType::Text; }

    bool add()
    {
        if (plottable()) {
            m_context.addToTrend(m_id);
        }
        return plottable();
    }

    void showButton()
    {
        if (!plottable()) {
            return;
        }
        if (m_button == nullptr) {
            m_button = new QToolButton(m_widget);
            m_button->setObjectName("addToTrend");
            m_button->setIcon(themedIcon("trend", Tone::Accent));
            m_button->setIconSize({14, 14});
            m_button->setFocusPolicy(Qt::NoFocus);
            m_button->setToolTip(tr("Add to trend (Ctrl+T)"));
            connect(m_button, &QToolButton::clicked, this, [this] { add(); });
        }
        constexpr int side = 20;
        const int x = m_side == Qt::LeftEdge ? 3 : m_widget->width() - side;
        m_button->setGeometry(x, (m_widget->height() - side) / 2, side, side);
        m_button->show();
    }

    void showMenu(const QPoint& position)
    {
        auto* menu = new QMenu(m_widget->window());
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (plottable()) {
            menu->addAction(themedIcon("trend"), tr("Add to trend"), this, [this] { add(); });
        }
        if (const devices::Reading& reading = m_context.station().reading(m_id); reading.good()) {
            const QString value = devices::formatValue(m_context.layout().info(m_id), *reading.latest);
            menu->addAction(tr("Copy value"), this, [value] { QApplication::clipboard()->setText(value); });
        }
        menu->addAction(tr("Copy signal name"), this,
                        [this] { QApplication::clipboard()->setText(m_context.layout().nameOf(m_id)); });
        menu->popup(position);
    }

    PanelContext& m_context;
    QWidget* m_widget;
    devices::SignalId m_id;
    Qt::Edge m_side;
    QToolButton* m_button = nullptr;
};

class RefusalTeller final : public QObject {
public:
    RefusalTeller(PanelContext& context, QWidget* widget) : QObject(widget), m_context(context)
    {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::MouseButtonPress && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton) {
            if (const QString reason = watched->property(refusalProperty).toString(); !reason.isEmpty()) {
                m_context.notify(Tone::Muted, reason);
            }
        }
        return false;
    }

private:
    PanelContext& m_context;
};

} // namespace

void offerTrend(PanelContext& context, QWidget* widget, devices::SignalId id, Qt::Edge side)
{
    new TrendOffer(context, widget, id, side);
}

void setPermitted(PanelContext& context, QWidget* widget, const std::expected<void, QString>& permitted,
                  QStringList toolTip)
{
    if (!widget->property(refusalProperty).isValid()) {
        new RefusalTeller(context, widget);
    }
    const QString reason = permitted ? QString() : permitted.error();
    widget->setProperty(refusalProperty, reason);
    // Qt would hand the focus to the next control, and the next key would then operate that one.
    if (!permitted && widget->hasFocus()) {
        widget->parentWidget()->setFocus();
    }
    widget->setEnabled(permitted.has_value());
    widget->setAccessibleDescription(reason);
    toolTip.prepend(reason);
    setPlainToolTip(widget, toolTip);
}

} // namespace widgets
