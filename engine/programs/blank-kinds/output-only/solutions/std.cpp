// The main solution: its outputs are the answers.
#include <cstdio>
#include <vector>

int main() {
    int n;
    if (std::scanf("%d", &n) != 1) return 1;
    std::vector<int> fewest(n + 1, n + 1), last(n + 1);
    fewest[0] = 0;
    for (int side = 1; side * side <= n; side++) {
        for (int sum = side * side; sum <= n; sum++) {
            if (fewest[sum - side * side] + 1 < fewest[sum]) fewest[sum] = fewest[sum - side * side] + 1, last[sum] = side;
        }
    }
    for (; n > 0; n -= last[n] * last[n]) std::printf("%d\n", last[n]);
}
