#include "app/gui/editor/port_desk.h"

namespace app::gui::editor {

void PortDesk::whenFree(QObject* context, const std::function<void()>& then)
{
    disconnect(m_waiting);
    if (!m_stop) {
        then();
        return;
    }
    m_waiting = connect(
        this, &PortDesk::released, context, [this, context, then] { whenFree(context, then); }, Qt::QueuedConnection);
    m_stop();
}

void PortDesk::hold(const QString& port, std::function<void()> stop)
{
    m_port = port;
    m_stop = std::move(stop);
}

void PortDesk::release()
{
    m_stop = {};
    emit released();
}

void PortDesk::recheck()
{
    if (m_stop && !refusal(m_port).isEmpty()) {
        m_stop();
    }
}

} // namespace app::gui::editor
