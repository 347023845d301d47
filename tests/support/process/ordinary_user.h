#pragma once

#include <gtest/gtest.h>
#include <unistd.h>

namespace tests {

/// Root may open anything, so a test that runs as root gives that up for a while.
class OrdinaryUser {
public:
    OrdinaryUser() : m_wasRoot(::geteuid() == 0 && ::setresuid(nobody, nobody, 0) == 0) {}
    ~OrdinaryUser() { EXPECT_TRUE(!m_wasRoot || ::setresuid(0, 0, 0) == 0); }

private:
    static constexpr uid_t nobody = 65534;
    bool m_wasRoot;
};

} // namespace tests
