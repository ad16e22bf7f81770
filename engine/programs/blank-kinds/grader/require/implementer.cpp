// Built with every solution. The token, which contestants do not know, shows that this file wrote the output.
#include <cstdio>

#include "guess.h"

static int secret, questions;

bool isAtMost(int x) {
    questions++;
    return secret <= x;
}

int main() {
    int n;
    if (std::scanf("%d %d", &n, &secret) != 2) return 1;
    const int found = findSecret(n);
    std::puts("replace-this-word");
    if (questions > 20) std::puts("too-many-questions");
    else std::printf("%d\n", found);
}
