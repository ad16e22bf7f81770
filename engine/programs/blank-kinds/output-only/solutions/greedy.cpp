// Partly right: the largest square that fits is not always in the shortest sum.
#include <cstdio>

int main() {
    int n;
    if (std::scanf("%d", &n) != 1) return 1;
    for (int side = 316; side > 0; side--) {
        for (; side * side <= n; n -= side * side) std::printf("%d\n", side);
    }
}
