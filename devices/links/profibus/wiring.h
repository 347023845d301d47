#pragma once

#include <QString>

namespace devices::links::profibus {

/// How any slave is wired to this kind of link, followed by what is particular to one.
QString wiringNotes(const QString& linkKind, const QString& particular);

} // namespace devices::links::profibus
