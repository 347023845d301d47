#pragma once

#include <QByteArray>
#include <QString>

#include <ostream>

// GoogleTest finds these by argument-dependent lookup.
QT_BEGIN_NAMESPACE

inline void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

inline void PrintTo(const QByteArray& bytes, std::ostream* out)
{
    *out << bytes.toHex(' ').toUpper().toStdString();
}

QT_END_NAMESPACE
