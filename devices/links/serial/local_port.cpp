#include "devices/links/serial/local_port.h"

#include <QDir>
#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace devices::links {
namespace {

/// The names of the attached USB adapters that stay the same when they are plugged in again.
QStringList stableNames()
{
    QStringList names;
    for (const QFileInfo& entry : QDir(QStringLiteral("/dev/serial/by-id")).entryInfoList(QDir::Files | QDir::System)) {
        names << entry.filePath();
    }
    return names;
}

} // namespace

LocalPort::LocalPort(LineSettings settings) : m_settings(std::move(settings))
{
    QObject::connect(&m_port, &QSerialPort::readyRead, &m_port, [this] {
        if (m_listener != nullptr) {
            m_listener->bytesReceived(m_port.readAll());
        }
    });
    // When the other end vanishes, QSerialPort repeats its error endlessly until the port is closed.
    QObject::connect(&m_port, &QSerialPort::errorOccurred, &m_port, [this](QSerialPort::SerialPortError error) {
        if (Listener* listener = m_listener; listener != nullptr && error != QSerialPort::NoError) {
            close();
            listener->portFailed(tr("%1 stopped working; its adapter may be unplugged.").arg(m_settings.port),
                                 tr("Plug it in again, and Chamberlain reconnects."));
        }
    });
}

LocalPort::~LocalPort()
{
    close();
}

void LocalPort::open(Listener& listener)
{
    // By its real name, so that the lock file also keeps out a program that reaches it through another link.
    const QFileInfo file(m_settings.port);
    m_port.setPortName(file.exists() ? file.canonicalFilePath() : m_settings.port);
    m_port.setParity(QSerialPort::NoParity);
    if (!m_port.open(QIODevice::ReadWrite) || !configure()) {
        const bool accessible = !file.exists() || (file.isReadable() && file.isWritable());
        const Diagnosis diagnosis = diagnose(m_settings.port, m_port.error(), accessible, m_port.errorString());
        close();
        listener.portFailed(diagnosis.cause, diagnosis.hint);
        return;
    }
    m_port.clear();
    m_listener = &listener;
    listener.portOpened();
}

bool LocalPort::configure()
{
    if (!m_port.setBaudRate(m_settings.baud) ||
        !m_port.setStopBits(m_settings.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop)) {
        return false;
    }
    // A pseudo-terminal has no parity, and says so.
    return m_settings.parity == Parity::None ||
           m_port.setParity(m_settings.parity == Parity::Even ? QSerialPort::EvenParity : QSerialPort::OddParity) ||
           m_port.portName().startsWith(u"pts/");
}

void LocalPort::close()
{
    m_listener = nullptr;
    if (m_port.isOpen()) {
        m_port.close();
    }
}

void LocalPort::write(const QByteArray& bytes)
{
    // QSerialPort spends a turn of the event loop on every write, so it gets only what the system does not take at
    // once.
    qsizetype taken = 0;
#ifdef Q_OS_UNIX
    if (m_port.isOpen() && m_port.bytesToWrite() == 0) {
        taken = std::max<qsizetype>(::write(m_port.handle(), bytes.data(), static_cast<std::size_t>(bytes.size())), 0);
    }
#endif
    if (taken < bytes.size()) {
        m_port.write(bytes.sliced(taken));
        m_port.flush();
    }
}

void LocalPort::setControlLines(bool dtr, bool rts)
{
    const QSignalBlocker noErrors(m_port); // A port without these lines works all the same.
    m_port.setDataTerminalReady(dtr);
    m_port.setRequestToSend(rts);
    m_port.clearError();
}

LocalPort::Diagnosis LocalPort::diagnose(const QString& port, QSerialPort::SerialPortError error, bool accessible,
                                         const QString& detail)
{
    if (error == QSerialPort::DeviceNotFoundError) {
        const QStringList names = stableNames();
        return {tr("%1 does not exist.").arg(port),
                names.isEmpty()
                    ? tr("Plug the adapter in, and Chamberlain connects; or correct the port in the station file.")
                    : tr("Plug the adapter in, or name one of these in the station file, which keep their names: %1")
                          .arg(names.join(u", "))};
    }
    if (error == QSerialPort::PermissionError && accessible) {
        return {tr("%1 is in use by another program.").arg(port), tr("Close it, and Chamberlain connects.")};
    }
    if (error == QSerialPort::PermissionError) {
        return {tr("You are not permitted to use %1.").arg(port),
                tr("Join the port's group with \"sudo adduser $USER dialout\", and log in again.")};
    }
    return {tr("%1 cannot be opened: %2.").arg(port, detail),
            tr("Check that it is a serial port, and that it supports the speed and parity of the station file.")};
}

} // namespace devices::links
