#include <QStandardPaths>
#include <QTemporaryDir>

#include <gtest/gtest.h>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using TestApplication = QApplication;
#else
#include <QCoreApplication>
using TestApplication = QCoreApplication;
#endif

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // No test, and no program that one starts, may ask this computer's logind for anything.
    const QTemporaryDir noBus;
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + noBus.filePath("bus").toLocal8Bit());
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1");
    }
    QStandardPaths::setTestModeEnabled(true);
    testing::InitGoogleTest(&argc, argv);
    const TestApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
