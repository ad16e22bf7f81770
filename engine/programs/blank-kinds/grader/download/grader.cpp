// The contestants' grader. Build it with a solution: g++ grader.cpp guess.cpp
#include <cstdio>

#include "guess.h"

static int secret;

bool isAtMost(int x) { return secret <= x; }

int main() {
    int n;
    if (std::scanf("%d %d", &n, &secret) == 2) std::printf("%d\n", findSecret(n));
}
