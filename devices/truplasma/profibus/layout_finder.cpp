#include "devices/truplasma/profibus/layout_finder.h"

#include <algorithm>

namespace devices::truplasma::profibus {

LayoutFinder::LayoutFinder(const DeviceConfig& device) : m_given(ModuleList::of(device))
{
    use(m_given);
}

void LayoutFinder::learn(const ModuleList& modules)
{
    m_given = modules;
    use(m_given);
}

void LayoutFinder::use(std::optional<ModuleList> list)
{
    m_list = std::move(list);
    m_settled.reset();
}

std::optional<links::profibus::Trouble> LayoutFinder::check(const std::optional<QByteArray>& configuration,
                                                            qsizetype outputs, qsizetype inputs)
{
    using links::profibus::Trouble;
    if (std::exchange(m_configuration, configuration) != configuration) {
        const auto overheard = configuration ? ModuleList::fromConfiguration(*configuration) : std::nullopt;
        // A list that the overheard configuration has proved wrong must not come back when that is forgotten.
        if (overheard && m_given && overheard != m_given) {
            m_given.reset();
        }
        use(configuration ? overheard : m_given);
    }
    const QString hint = tr("List the modules of the PLC's project in its order in the station file, such as "
                            "modules = [1, 6, 16, 12, 14, 20], or keep listening while the PLC or the unit restarts.");
    if (!m_list) {
        return Trouble{tr("The order of the modules of %1 is not known, so no value is shown."), hint};
    }
    if (inputs != m_list->inputSize() || (outputs != 0 && outputs != m_list->outputSize())) {
        return Trouble{tr("%1 exchanges %2 bytes of outputs and %3 of inputs, but its modules have %4 and %5.")
                           .arg("%1", QString::number(outputs), QString::number(inputs),
                                QString::number(m_list->outputSize()), QString::number(m_list->inputSize())),
                       hint};
    }
    return std::nullopt;
}

/// PROFIBUS puts inputs in the order of the modules, but the manual's fourth example has the parameter module's last.
/// Its reply repeats the group and the channel of the request, and so shows which holds.
const ModuleList* LayoutFinder::inputOrder(const QByteArray& outputs, const QByteArray& inputs)
{
    if (m_settled || !m_list) {
        return m_settled ? &*m_settled : nullptr;
    }
    ModuleList tasksLast = *m_list;
    std::ranges::stable_partition(tasksLast.modules, std::not_fn(&Module::carriesTasks));
    const auto asked = m_list->taskInOutputs(outputs);
    if (!asked || asked->group == 0) {
        return &*m_list;
    }
    const bool inOrder = m_list->taskInInputs(inputs) == asked;
    const bool last = tasksLast.taskInInputs(inputs) == asked;
    const auto withInputs = [](ModuleList list) {
        std::erase_if(list.modules, [](const Module& module) { return module.inputs == 0; });
        return list;
    };
    if (withInputs(tasksLast) == withInputs(*m_list) || inOrder != last) {
        m_settled = last ? tasksLast : *m_list;
    }
    return m_settled ? &*m_settled : nullptr;
}

} // namespace devices::truplasma::profibus
