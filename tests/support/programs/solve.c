// Tries every set of roads, which is enough for the samples.
#include <stdio.h>

int main(void) {
    int n, m, k, u[20], v[20], w[20], fewest = 99, most = -1;
    scanf("%d %d %d", &n, &m, &k);
    for (int i = 0; i < m; i++) scanf("%d %d %d", u + i, v + i, w + i);
    for (int set = 0; set < 1 << m; set++) {
        int degree[21] = {0}, open = 0, sum = 0, valid = 1;
        for (int i = 0; i < m; i++) {
            if (set >> i & 1) degree[u[i]]++, degree[v[i]]++, open++, sum += w[i];
        }
        for (int d = 1; d <= 2 * n; d++) valid &= degree[d] >= 1 && degree[d] <= k;
        if (valid && (open < fewest || (open == fewest && sum > most))) fewest = open, most = sum;
    }
    if (most < 0) puts("FACELESS");
    else printf("%d %d\n", m - fewest, most);
    return 0;
}
