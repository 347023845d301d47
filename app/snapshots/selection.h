#pragma once

#include <QSet>
#include <QStringList>

namespace app::snapshots {

/// Names of devices, parts or settings, in any case. There can be one for each setting of a large station, so a look
/// takes the same time however many they are.
class Selection {
public:
    explicit Selection(const QStringList& names)
    {
        for (const QString& name : names) {
            m_names << name.toCaseFolded();
            m_devices << name.section(u'.', 0, 0).toCaseFolded();
        }
    }

    /// As isCovered().
    bool covers(const QString& name) const
    {
        QString above = name.toCaseFolded();
        while (!above.isEmpty() && !m_names.contains(above)) {
            above.truncate(above.lastIndexOf(u'.'));
        }
        return !above.isEmpty();
    }
    /// Whether the device, or anything of it, is named.
    bool touches(const QString& device) const { return m_devices.contains(device.toCaseFolded()); }

private:
    QSet<QString> m_names;
    QSet<QString> m_devices;
};

} // namespace app::snapshots
