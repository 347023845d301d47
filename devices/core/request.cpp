#include "devices/core/request.h"

namespace devices {

QString outcomeKey(Outcome outcome)
{
    switch (outcome) {
    case Outcome::Confirmed:
        return QStringLiteral("confirmed");
    case Outcome::Refused:
        return QStringLiteral("refused");
    case Outcome::Unknown:
        break;
    }
    return QStringLiteral("unknown");
}

} // namespace devices
