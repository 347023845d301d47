#pragma once

#include <QProcess>

#include <chrono>

namespace bench {

/// A program whose use of the computer is measured from outside. It never outlives the benchmark. Linux.
class Child {
public:
    /// `folder` is its working folder and its home.
    Child(const QString& program, const QStringList& arguments, const QString& folder);
    ~Child();

    /// Of all its threads since it started, with the kernel's share.
    double cpuSeconds() const;
    double residentMegabytes() const;
    /// These two end the benchmark with the program's own words if it fails.
    void awaitFile(const QString& path);
    void stop();

private:
    [[noreturn]] void fail(const char* what) const;

    QProcess m_process;
    QString m_errorsPath;
};

/// Runs the event loop for that long.
void idleFor(std::chrono::milliseconds time);

} // namespace bench
