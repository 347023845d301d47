#pragma once

#include "devices/core/batch.h"

#include <span>

namespace devices::truplasma {

/// An alarm or warning of section 9 of the manual. Text and hint are to be translated in the context "TruPlasma".
struct UnitMessage {
    int code = 0;
    Severity severity = Severity::Alarm;
    const char* text = nullptr;
    const char* hint = nullptr;

    QString translatedText() const;
    QString translatedHint() const;
};

std::span<const UnitMessage> unitMessages();

/// Null for a code that the manual does not list.
const UnitMessage* findUnitMessage(int code);

} // namespace devices::truplasma
