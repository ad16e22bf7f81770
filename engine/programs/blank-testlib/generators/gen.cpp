// gen N LEAST MOST SEED prints N random numbers from LEAST to MOST. testlib takes its seed from the whole line.
#include "testlib.h"

int main(int argc, char** argv) {
    registerGen(argc, argv, 1);
    ensuref(argc == 5, "usage: gen N LEAST MOST SEED");
    const int n = std::atoi(argv[1]), least = std::atoi(argv[2]), most = std::atoi(argv[3]);

    std::printf("%d\n", n);
    for (int i = 1; i <= n; i++) std::printf("%d%c", rnd.next(least, most), i < n ? ' ' : '\n');
}
