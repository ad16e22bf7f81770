// chk INPUT OUTPUT ANSWER. "points X" on stderr gives the share X of the test, as testlib's quitp(X) does.
#include <cstdio>
#include <fstream>

// How many squares the file lists, or 0 unless they add up to n.
int countOfSquares(const char* path, long long n) {
    std::ifstream file(path);
    int count = 0;
    for (long long side; file >> side; count++) {
        if (side < 1 || side > n) return 0;
        n -= side * side;
    }
    return file.eof() && n == 0 ? count : 0;
}

int main(int, char** argv) {
    long long n = 0;
    std::ifstream input(argv[1]);
    input >> n;
    const int found = countOfSquares(argv[2], n), best = countOfSquares(argv[3], n);
    if (found == 0) return std::fprintf(stderr, "wrong answer the squares do not add up to %lld\n", n), 1;
    if (found < best) return std::fprintf(stderr, "FAIL %d squares beat the jury's %d\n", found, best), 3;
    if (found == best) return std::fprintf(stderr, "ok %d squares\n", found), 0;
    std::fprintf(stderr, "points %.6f %d squares where %d will do\n", 1.0 * best / found, found, best);
    return 7;
}
