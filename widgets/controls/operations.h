#pragma once

// What the user does to equipment, with the question that must come first. `origin` is the control that was used.

#include "widgets/controls/panel_context.h"

namespace widgets {

/// A sentence for the user if one of these actions would interrupt a running sequence, or else nothing.
QString riskToSequence(const PanelContext& context, std::size_t device, const std::vector<devices::Action>& actions);

/// Asks first if the signal has a warning, is a setting that can move an output which is not known to be off, or
/// belongs to a part that a sequence has.
/// `done` is called when it is over, however it ended, if `origin` still lives.
void requestWrite(PanelContext& context, QWidget* origin, devices::SignalId id, double value,
                  std::function<void()> done = {});
/// The same setting of several parts of one device, with one question for all. `done` is called for each.
void requestWrites(PanelContext& context, QWidget* origin, const std::vector<devices::SignalId>& ids, double value,
                   std::function<void()> done = {});

/// A switch-off goes out at once. A command with a question asks it. A switch-on always asks, shows the part's set
/// points, and offers those that are 0 for entry. `ceilings` are set points that only limit the output and allow none
/// at 0: for these it proposes the maximum. Never list one that drives the output by itself.
void requestCommand(PanelContext& context, QWidget* origin, devices::CommandId command,
                    const std::vector<devices::SignalId>& ceilings = {});

/// Asks for the set points first if the part's output is on and they cannot be read.
void requestControl(PanelContext& context, QWidget* origin, devices::PartId part);

/// Asks first, saying what will happen, unless the part's output is known to be off and no sequence has it.
void requestRelease(PanelContext& context, QWidget* origin, devices::PartId part);

/// The signals of a part that need control to be written.
std::vector<devices::SignalId> setpointsOf(const devices::StationLayout& layout, devices::PartId part);

} // namespace widgets
