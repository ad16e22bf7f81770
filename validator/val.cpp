// Strict validator for Road Construction. Self-contained, and valid from C++03 to C++23.
// Usage: val [--subtask N] < input. Polygon's --group means --subtask; other arguments are ignored.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

// ICPC judges want 42.
#ifndef EXIT_VALID
#define EXIT_VALID 0
#endif

enum { ANY_K = 0, K_IS_N = -1 };
struct Subtask {
    long long maxN, maxM, k;
};

// BEGIN limits: written from problem.json
const long long MAX_N = 100, MAX_M = 2000, MIN_W = 0, MAX_W = 10000;
const Subtask SUBTASKS[] = {{10, 20, ANY_K}, {100, 2000, 2}, {100, 2000, K_IS_N}, {100, 2000, ANY_K}};
// END limits

const int EXIT_INVALID = 3;

class Input {
public:
    // `next` is an int, so that a 0xFF byte differs from the end of the file.
    Input() : line(1), column(1), next(std::getchar()) {}

    long long integer(const char* name, long long min, long long max) {
        char expected[100], found[60];
        const int start = column;
        const bool zeroFirst = next == '0';
        long long value = 0;
        // Stops once past `max`, so no length of number can overflow.
        while (next >= '0' && next <= '9' && value <= max && !(zeroFirst && column > start + 1)) {
            value = value * 10 + (next - '0');
            advance();
        }
        const bool padded = zeroFirst && column > start + 1;
        if (column > start && !padded && value >= min && value <= max) return value;
        snprintf(expected, sizeof expected, "%s, an integer from %lld to %lld", name, min, max);
        if (column == start) failOnNext(expected);
        snprintf(found, sizeof found, "%lld%s", value, next >= '0' && next <= '9' ? "..." : "");
        fail(start, expected, padded ? "a leading zero" : found);
        return 0;
    }

    void space() { expect(' ', "a space"); }
    void endOfLine() { expect('\n', "the end of the line (LF)"); }
    void endOfFile() const {
        if (next != EOF) failOnNext("the end of the file after m roads");
    }

    void fail(int atColumn, const char* expected, const char* found) const {
        std::fprintf(stderr, "FAIL line %d, column %d: expected %s, found %s\n", line, atColumn, expected, found);
        std::exit(EXIT_INVALID);
    }

    int line;

private:
    int column, next;

    void advance() {
        column++;
        if (next == '\n') line++, column = 1;
        next = std::getchar();
    }

    void expect(int character, const char* name) {
        if (next != character) failOnNext(name);
        advance();
    }

    void failOnNext(const char* expected) const {
        const bool atStart = line == 1 && column == 1;
        char other[20];
        snprintf(other, sizeof other, next > ' ' && next < 127 ? "\"%c\"" : "the byte 0x%02X", next);
        fail(column, expected,
             next == EOF               ? "the end of the file"
             : next == '\n'            ? "the end of the line"
             : next == '\r'            ? "a carriage return (CRLF line ends?)"
             : next == '\t'            ? "a tab"
             : next == ' '             ? "an extra space"
             : next == 0               ? "a NUL byte (UTF-16?)"
             : atStart && next == 0xEF ? "a byte-order mark (BOM) or a full-width digit"
             : atStart && next >= 0xFE ? "a UTF-16 byte-order mark"
             : next == 0xEF            ? "a full-width digit or another character outside ASCII"
                                       : other);
    }
};

Subtask chosenSubtask(int argc, char** argv) {
    const int count = sizeof SUBTASKS / sizeof SUBTASKS[0];
    for (int i = 1; i < argc; i++) {
        if (std::strcmp(argv[i], "--subtask") != 0 && std::strcmp(argv[i], "--group") != 0) continue;
        const int id = i + 1 < argc ? std::atoi(argv[i + 1]) : 0;
        if (id >= 1 && id <= count) return SUBTASKS[id - 1];
        std::fprintf(stderr, "FAIL %s takes a number from 1 to %d\n", argv[i], count);
        std::exit(EXIT_INVALID);
    }
    const Subtask whole = {MAX_N, MAX_M, ANY_K};
    return whole;
}

int main(int argc, char** argv) {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    const Subtask subtask = chosenSubtask(argc, argv);
    Input input;

    const long long n = input.integer("n", 1, subtask.maxN);
    input.space();
    const long long m = input.integer("m", 1, n * n < subtask.maxM ? n * n : subtask.maxM);
    input.space();
    const long long requiredK = subtask.k == K_IS_N ? n : subtask.k;
    const long long maxK = requiredK != ANY_K && requiredK < n ? requiredK : n;
    input.integer("k", requiredK == ANY_K ? 1 : requiredK, maxK);
    input.endOfLine();

    std::vector<int> lineOfPair(n * n, 0);
    for (long long road = 0; road < m; road++) {
        const long long u = input.integer("u", 1, n);
        input.space();
        const long long v = input.integer("v", n + 1, 2 * n);
        int& earlierLine = lineOfPair[(u - 1) * n + (v - n - 1)];
        if (earlierLine != 0) {
            char found[120];
            snprintf(found, sizeof found, "the duplicate %lld %lld: line %d repeats line %d", u, v, input.line, earlierLine);
            input.fail(1, "a new road", found);
        }
        earlierLine = input.line;
        input.space();
        input.integer("w", MIN_W, MAX_W);
        input.endOfLine();
    }
    input.endOfFile();
    return EXIT_VALID;
}
