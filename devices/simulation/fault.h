#pragma once

#include <QString>

#include <set>
#include <vector>

namespace devices::simulation {

struct Fault {
    QString key; ///< Lower snake case: "interlock_open", "out1.short_circuit".
    QString label;
};

/// Something in which faults can be switched on and off by name.
class FaultTarget {
public:
    virtual ~FaultTarget() = default;

    virtual std::vector<Fault> faults() const = 0;

    /// False if there is no such fault.
    bool setFault(const QString& key, bool active);
    bool hasFault(const QString& key) const { return m_active.contains(key); }

protected:
    virtual void faultChanged(const QString& /*key*/, bool /*active*/) {}

private:
    std::set<QString> m_active;
};

} // namespace devices::simulation
