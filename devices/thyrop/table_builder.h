#pragma once

#include "devices/thyrop/signals.h"

#include <QCoreApplication>

namespace devices::thyrop {

/// Finishes the row that has just been added.
struct RowEditor {
    SignalRow& row;

    /// A word in a unit. `scale` is what one step is worth.
    RowEditor in(const char* unit, double scale = 1, int decimals = 0);
    RowEditor range(double min, double max);
    RowEditor percent();
    RowEditor angle(double max = 180);
    RowEditor real(const char* unit, int decimals);
    RowEditor pair(const char* unit = "");
    RowEditor frequency();
    RowEditor flag();
    RowEditor bit(int number);
    RowEditor as(Encoding encoding, ValueType type);
    /// Keys and labels of the values from 0 on. An empty key skips a value.
    RowEditor oneOf(const std::vector<std::pair<QString, QString>>& names);
    RowEditor when(Condition condition);
    RowEditor atMost(const QString& key);
    /// The manual's default, as the register reads back.
    RowEditor factory(double value);
    /// It can start an output that is not blocked, change what it delivers, or trip it.
    RowEditor steers();
    /// Likewise, but it cannot start one whose total set point is 0.
    RowEditor shapes();
    RowEditor after(const QString& key);
    RowEditor readOnly();
    RowEditor help(const QString& text);
};

/// Builds the signal table, page by page and group by group, in the order of the manual.
class TableBuilder {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    TableBuilder();

    SignalTable table;

private:
    void page(const char* key, const QString& label);
    /// Its rows start out with these.
    void group(const QString& key, const QString& label, Access access, PollClass poll,
               AccessLevel level = AccessLevel::Standard);
    void settings(const QString& key, const QString& label, AccessLevel level = AccessLevel::Setup);
    /// A plain word, until it is edited. `symbol` is the manual's.
    RowEditor add(int address, const QString& symbol, const QString& key, const QString& label);
    RowEditor add(int address, const QString& key, const QString& label) { return add(address, {}, key, label); }
    void addAbsolute(int address, const QString& prefix, const QString& label);
    /// Keys and labels of the five LEDs and three relays.
    static std::vector<std::pair<QString, QString>> outputs();

    void commands();
    void operation();
    void setpoints();
    void inputsAndOutputs();

    void operatingMode();
    void times();
    void controls();
    void limits();
    void characteristic();
    void temperature();
    void analogOutputs();
    void hardware();
    void monitoring();
    void ledsAndRelays();
    void miscellaneous();

    SignalInfo m_pattern;
};

} // namespace devices::thyrop
