#include "devices/links/profibus/wiring.h"

#include <QCoreApplication>

namespace devices::links::profibus {

QString wiringNotes(const QString& linkKind, const QString& particular)
{
    const QString master =
        linkKind == u"profibus"
            ? QCoreApplication::translate("Profibus", "Use an isolated RS-485 adapter that turns its direction by "
                                                      "itself, at a low speed. No other master may be on the line, "
                                                      "unless the link only listens.")
            : QCoreApplication::translate("Profibus", "The gateway is the bus master. Configure the slave in it from "
                                                      "the GSD file, and enter here the gateway's unit address and "
                                                      "the registers to which it maps the slave.");
    const QString bus = QCoreApplication::translate(
        "Profibus", "PROFIBUS uses a 9-pin D-sub: pin 3 is data + (B, red), pin 8 is data - (A, green), pin 5 is "
                    "ground and pin 6 the +5 V for the terminator. Use PROFIBUS cable with its shield grounded at "
                    "every device, and switch on the terminators at its two ends only.");
    return master + u'\n' + bus + u'\n' + particular;
}

} // namespace devices::links::profibus
