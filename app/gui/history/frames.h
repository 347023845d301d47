#pragma once

#include "app/history/reader.h"
#include "widgets/trend/trend_source.h"

// From what a history stores to what a plot draws.
namespace app::gui {

widgets::trend::PlotSignal toPlotSignal(const history::StoredSignal& signal);

widgets::trend::Frame readFrame(history::Reader& reader, const widgets::trend::FrameRequest& request);

} // namespace app::gui
