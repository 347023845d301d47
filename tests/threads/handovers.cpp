// Debian's Qt is not built for the thread sanitizer, which therefore cannot see its locks and would take every
// hand-over through Qt for a race. These wrappers tell it of exactly the order that Qt guarantees, for the ways in
// which our code hands work to another thread. A signal that crosses threads is not among them, and would need one
// more.

#include <QDeadlineTimer>
#include <QThread>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

#include <functional>

// The names that the functions have in Qt 6.4.
#define QT_SYMBOL_INVOKE                                                                                               \
    "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"
#define QT_SYMBOL_THREAD_START "_ZN7QThread5startENS_8PriorityE"
#define QT_SYMBOL_THREAD_WAIT "_ZN7QThread4waitE14QDeadlineTimer"
#define QT_SYMBOL_POOL_START "_ZN11QThreadPool5startESt8functionIFvvEEi"
#define QT_SYMBOL_POOL_WAIT "_ZN11QThreadPool11waitForDoneEi"
#define QT_SYMBOL_POOL_DESTROY "_ZN11QThreadPoolD1Ev"

namespace tests::threads {

using Slot = QtPrivate::QSlotObjectBase;

bool qtInvoke(QObject*, Slot*, Qt::ConnectionType, void*) __asm__("__real_" QT_SYMBOL_INVOKE);
void qtStartThread(QThread*, QThread::Priority) __asm__("__real_" QT_SYMBOL_THREAD_START);
bool qtAwaitThread(QThread*, QDeadlineTimer) __asm__("__real_" QT_SYMBOL_THREAD_WAIT);
void qtStartTask(QThreadPool*, std::function<void()>, int) __asm__("__real_" QT_SYMBOL_POOL_START);
bool qtAwaitPool(QThreadPool*, int) __asm__("__real_" QT_SYMBOL_POOL_WAIT);
void qtDestroyPool(QThreadPool*) __asm__("__real_" QT_SYMBOL_POOL_DESTROY);

bool invoke(QObject*, Slot*, Qt::ConnectionType, void*) __asm__("__wrap_" QT_SYMBOL_INVOKE);
void startThread(QThread*, QThread::Priority) __asm__("__wrap_" QT_SYMBOL_THREAD_START);
bool awaitThread(QThread*, QDeadlineTimer) __asm__("__wrap_" QT_SYMBOL_THREAD_WAIT);
void startTask(QThreadPool*, std::function<void()>, int) __asm__("__wrap_" QT_SYMBOL_POOL_START);
bool awaitPool(QThreadPool*, int) __asm__("__wrap_" QT_SYMBOL_POOL_WAIT);
void destroyPool(QThreadPool*) __asm__("__wrap_" QT_SYMBOL_POOL_DESTROY);

using CloneEntry = int (*)(void*);
int libcClone(CloneEntry, void*, int, void*, int*, void*, int*) __asm__("__clone");
int cloneUnseen(CloneEntry, void*, int, void*, int*, void*, int*) __asm__("clone");

const char* suppressions() __asm__("__tsan_default_suppressions");

namespace {

/// A call that comes after all that its sender did before posting it.
class Relay final : public Slot {
public:
    explicit Relay(Slot* call) : Slot(&Relay::operate), m_call(call) {}

private:
    static void operate(int operation, Slot* slot, QObject* receiver, void** arguments, bool* /*equal*/)
    {
        __tsan_acquire(slot);
        auto* relay = static_cast<Relay*>(slot);
        if (operation == Call) {
            relay->m_call->call(receiver, arguments);
            __tsan_release(slot);
        } else if (operation == Destroy) {
            relay->m_call->destroyIfLastRef();
            delete relay;
        }
    }

    Slot* m_call;
};

} // namespace

bool invoke(QObject* receiver, Slot* call, Qt::ConnectionType type, void* result)
{
    Slot* relay = new Relay(call);
    const bool blocking = type == Qt::BlockingQueuedConnection;
    if (blocking) {
        relay->ref();
    }
    __tsan_release(relay);
    const bool invoked = qtInvoke(receiver, relay, type, result);
    if (blocking) {
        __tsan_acquire(relay);
        __tsan_release(relay); // The receiver's thread may yet be the one to destroy it.
        relay->destroyIfLastRef();
    }
    return invoked;
}

/// The sanitizer sees a thread's start. It misses its end, since Qt detaches threads instead of joining them.
void startThread(QThread* thread, QThread::Priority priority)
{
    QObject::connect(thread, &QThread::finished, [thread] { __tsan_release(thread); });
    qtStartThread(thread, priority);
}

bool awaitThread(QThread* thread, QDeadlineTimer deadline)
{
    const bool finished = qtAwaitThread(thread, deadline);
    if (finished) {
        __tsan_acquire(thread);
    }
    return finished;
}

/// This also orders a pool's tasks among themselves, which is true of our pools: each runs one at a time.
void startTask(QThreadPool* pool, std::function<void()> task, int priority)
{
    // The task lives in a block of its own, so that the wrapper can be done with it before it reports its end.
    auto* waiting = new std::function<void()>(std::move(task));
    std::function<void()> wrapper = [pool, waiting]() {
        __tsan_acquire(pool);
        (*waiting)();
        delete waiting;
        __tsan_release(pool);
    };
    __tsan_release(pool);
    qtStartTask(pool, std::move(wrapper), priority);
}

bool awaitPool(QThreadPool* pool, int milliseconds)
{
    const bool done = qtAwaitPool(pool, milliseconds);
    if (done) {
        __tsan_acquire(pool);
    }
    return done;
}

void destroyPool(QThreadPool* pool)
{
    awaitPool(pool, -1);
    qtDestroyPool(pool);
}

/// QProcess starts a child that shares our memory until it runs its program. The sanitizer would take that for a fork,
/// and see no lock of the parent's thread ever after.
int cloneUnseen(CloneEntry entry, void* stack, int flags, void* argument, int* parent, void* storage, int* child)
{
    return libcClone(entry, stack, flags, argument, parent, storage, child);
}

/// What these libraries themselves allocate, free and copy is guarded by locks that the sanitizer cannot see. Our own
/// code is still checked when they call it. SQLite reads the index of its log without a lock, by design.
const char* suppressions()
{
    return "called_from_lib:libQt6Core.so.6\n"
           "called_from_lib:libQt6Network.so.6\n"
           "called_from_lib:libQt6Gui.so.6\n"
           "called_from_lib:libQt6Widgets.so.6\n"
           "called_from_lib:libglib-2.0.so.0\n"
           "race:libsqlite3.so\n"
           "race:tzset\n"; // It has a lock of the C library's own.
}

} // namespace tests::threads
