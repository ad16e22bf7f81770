// Where only one output is right, a standard checker such as "ncmp" in problem.json does as well.
#include "testlib.h"

int main(int argc, char** argv) {
    registerTestlibCmd(argc, argv);
    const long long expected = ans.readLong(), found = ouf.readLong();
    if (found != expected) quitf(_wa, "expected %lld, found %lld", expected, found);
    quitf(_ok, "the sum is %lld", found);
}
