#pragma once

#include "app/report/document.h"
#include "app/service/run_record.h"

namespace app::report {

/// Each step with its measured value, limit and verdict, and then those that the run did not reach.
Section stepsSection(const devices::StationLayout& layout, const service::Sequence& sequence,
                     const service::RunRecord& record);

Ink inkOf(service::Verdict verdict);
/// "1:02:03.4", in hours, minutes and seconds.
QString elapsedText(devices::Duration elapsed);

} // namespace app::report
