#include "devices/coolvac/driver.h"

#include "devices/coolvac/commander.h"
#include "devices/coolvac/raw_access.h"
#include "devices/links/profibus/slave_driver.h"

namespace devices::coolvac {
namespace {

class ModuleDriver final : public links::profibus::SlaveDriver {
public:
    ModuleDriver(DriverHost& host, Setup setup)
        : SlaveDriver(host, setup.slave()),
          m_setup(std::move(setup)),
          m_channel(m_setup.pumps.front()),
          m_reader(host, m_setup, m_channel),
          m_commander(host, m_setup, m_channel, m_reader, [this](std::function<void()> begin) {
              exchange(Priority::Command, Commander::commandTraffic, std::move(begin));
          })
    {
    }

    void take(RequestId request, const TakeControl& action) override
    {
        if (admit(request)) {
            m_commander.take(request, action);
        }
    }

    void write(RequestId request, const WriteSignal& action) override
    {
        if (admit(request)) {
            m_commander.write(request, action);
        }
    }

    void accessRaw(RequestId request, const AccessRaw& action) override
    {
        if (admit(request)) {
            accessParameter(host(), m_setup, m_reader, m_commander, request, action);
        }
    }

    void release(RequestId request, std::size_t part) override { m_commander.release(request, part); }
    Duration releaseTime() const override { return m_commander.releaseTime(); }

    void run(RequestId request, std::size_t command) override
    {
        const std::vector<Verb> verbs = verbsOf(m_setup);
        const Verb verb = verbs[command % verbs.size()];
        if (verb == Verb::Cancel || admit(request)) {
            m_commander.run(request, command / verbs.size(), verb);
        }
    }

    bool fetch(std::size_t signal) override
    {
        if (m_reader.row(signal).source.kind == Source::Kind::Own) {
            m_commander.showWaiting(true);
        } else {
            m_reader.fetch(signal);
        }
        return true;
    }

    QByteArray outputs() override
    {
        Telegram telegram = m_channel.outputs();
        telegram.bits = m_commander.controlBits(*m_setup.partOf(telegram.pump));
        return telegram.toBytes(m_setup.hasParameters);
    }

    bool commands(const QByteArray& output) const override
    {
        const Telegram telegram = Telegram::from(output);
        return telegram.bits != 0 || telegram.id == task_id::write;
    }

    void exchanged(const QByteArray& outputImage, const QByteArray& inputImage) override
    {
        const Telegram output = Telegram::from(outputImage);
        const Telegram input = Telegram::from(inputImage);
        m_misses = 0;
        m_reader.takeStatus(input);
        if (passive()) {
            m_reader.overhear(outputImage.isEmpty() ? std::nullopt : std::optional(output), input);
            m_commander.showWaiting(false);
            return;
        }
        // The repetition of a frame from before a command must not pass for that command.
        if (output.bits == m_commander.controlBits(*m_setup.partOf(output.pump))) {
            m_channel.exchanged(output, input, host().now());
        }
        if (m_commander.proceed()) {
            m_reader.startNext();
        }
    }

    void missed() override
    {
        if (++m_misses == 2) {
            m_reader.interrupt();
        }
    }

private:
    void forget() override
    {
        m_channel.reset();
        m_reader.forget();
        m_commander.forget();
    }

    Setup m_setup;
    Channel m_channel;
    Reader m_reader;
    Commander m_commander;
    int m_misses = 0;
};

} // namespace

std::unique_ptr<Driver> makeModuleDriver(DriverHost& host)
{
    return std::make_unique<ModuleDriver>(host, Setup::of(host.device().config));
}

} // namespace devices::coolvac
