// Reads an input on stdin and exits 0 if it is valid. "--group 1" adds the constraints of subtask 1.
// A testlib validator works as well: put testlib.h beside it.
#include <cstdio>
#include <cstdlib>
#include <cstring>

int line = 1;

void reject(const char* expected) {
    std::fprintf(stderr, "FAIL expected %s (stdin, line %d)\n", expected, line);
    std::exit(3);
}

void readByte(int wanted, const char* name) {
    if (std::getchar() != wanted) reject(name);
    if (wanted == '\n') line++;
}

// Plain digits only: no sign and no leading zero.
long long readNumber(long long least, long long most, const char* name) {
    long long value = 0;
    int digits = 0, byte;
    for (; (byte = std::getchar()) >= '0' && byte <= '9' && value <= most; digits++) {
        if (digits > 0 && value == 0) reject("no leading zero");
        value = value * 10 + (byte - '0');
    }
    std::ungetc(byte, stdin);
    if (digits == 0 || value < least || value > most) {
        char expected[100];
        snprintf(expected, sizeof expected, "%s from %lld to %lld", name, least, most);
        reject(expected);
    }
    return value;
}

int main(int argc, char** argv) {
    int group = 0;
    for (int i = 1; i + 1 < argc; i++) {
        if (std::strcmp(argv[i], "--group") == 0) group = std::atoi(argv[i + 1]);
    }

    const long long n = readNumber(1, group == 1 ? 100 : 100000, "n");
    readByte('\n', "the end of the line");
    for (int i = 0; i < n; i++) {
        if (i > 0) readByte(' ', "a space");
        readNumber(0, group == 1 ? 1000 : 1000000000, "a number");
    }
    readByte('\n', "the end of the line");
    readByte(EOF, "the end of the file");
    return 0;
}
