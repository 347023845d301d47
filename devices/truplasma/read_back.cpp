#include "devices/truplasma/read_back.h"

#include "devices/core/values.h"

#include <QCoreApplication>

#include <cmath>

namespace devices::truplasma {
namespace {

struct ReadBackText {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)
};

} // namespace

std::pair<Outcome, QString> judgeDifference(const SignalInfo& info, double written, double held, bool acknowledged)
{
    const QString shown = formatQuantity(info, held);
    if (!acknowledged) {
        return {Outcome::Refused, ReadBackText::tr("The unit did not answer the write, and holds %1.").arg(shown)};
    }
    if (info.type == ValueType::Float32 && std::abs(held - written) < std::pow(10.0, -info.decimals) * 0.51) {
        return {Outcome::Confirmed, ReadBackText::tr("The unit rounded it to %1.").arg(shown)};
    }
    return {Outcome::Refused, ReadBackText::tr("The unit acknowledged it, but holds %1.").arg(shown)};
}

} // namespace devices::truplasma
