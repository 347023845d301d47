#pragma once

#include "devices/links/profibus/services.h"
#include "devices/truplasma/profibus/modules.h"

#include <QCoreApplication>

namespace devices::truplasma::profibus {

/// Knows where the values lie in another master's images, from its overheard configuration or from the station file.
/// Their size says nothing: the same modules in another order have the same.
class LayoutFinder {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit LayoutFinder(const DeviceConfig& device);

    bool known() const { return m_list.has_value(); }
    /// We have worked through these modules ourselves.
    void learn(const ModuleList& modules);

    /// See SlaveDriver::checkImages().
    std::optional<links::profibus::Trouble> check(const std::optional<QByteArray>& configuration, qsizetype outputs,
                                                  qsizetype inputs);
    /// The modules in the order of their inputs. Null while that is in doubt. `outputs` may be empty.
    const ModuleList* inputOrder(const QByteArray& outputs, const QByteArray& inputs);

private:
    void use(std::optional<ModuleList> list);

    std::optional<ModuleList> m_given;
    std::optional<QByteArray> m_configuration;
    std::optional<ModuleList> m_list;
    std::optional<ModuleList> m_settled;
};

} // namespace devices::truplasma::profibus
