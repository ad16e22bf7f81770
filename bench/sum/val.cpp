// Accepts a count, then that many lines of nine digits.
#include <cstdio>
#include <cstring>

int main() {
    int count;
    char line[16];
    if (std::scanf("%d", &count) != 1 || std::getchar() != '\n') return 3;
    for (; std::fgets(line, sizeof line, stdin); count--) {
        if (std::strspn(line, "0123456789") != 9 || line[9] != '\n') return 3;
    }
    return count == 0 ? 0 : 3;
}
