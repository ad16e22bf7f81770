// A small stand-in with the public names of testlib.h that the tests use. The real one is not ours to ship.
#ifndef _TESTLIB_H_
#define _TESTLIB_H_
#include <regex.h>

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

enum TResult { _ok, _wa, _pe, _fail };
static const char* const RESULT_WORDS[] = {"ok ", "wrong answer ", "wrong output format ", "FAIL "};
#define quitf(result, ...) \
    (std::fputs(RESULT_WORDS[result], stderr), std::fprintf(stderr, __VA_ARGS__), std::exit(result))
#define ensuref(holds, ...) ((holds) ? (void)0 : quitf(_fail, __VA_ARGS__))
#define ensure(holds) ensuref(holds, "%s", #holds)

struct InStream {
    std::FILE* file;
    TResult fault;
    bool strict;

    void need(bool holds, const std::string& what) {
        if (!holds) quitf(fault, "expected %s", what.c_str());
    }
    int peek() { return std::ungetc(std::getc(file), file); }
    bool seekEof() {
        while (peek() == ' ' || peek() == '\n') std::getc(file);
        return peek() == EOF;
    }
    std::string upTo(char end, const std::string& pattern) {
        std::string text;
        if (!strict) seekEof();
        while (peek() != EOF && peek() != '\n' && peek() != end) text += (char)std::getc(file);
        if (pattern.empty()) return text;
        regex_t compiled;
        need(!regcomp(&compiled, ("^(" + pattern + ")$").c_str(), REG_EXTENDED | REG_NOSUB), "a pattern");
        need(!regexec(&compiled, text.c_str(), 0, 0, 0), pattern);
        regfree(&compiled);
        return text;
    }
    std::string readToken(const std::string& pattern = "", const std::string& name = "") {
        const std::string token = upTo(' ', pattern);
        return need(!token.empty(), "a token " + name), token;
    }
    std::string readLine(const std::string& pattern = "", const std::string& = "") {
        const std::string line = upTo('\n', pattern);
        return readEoln(), line;
    }
    long long readLong(long long least = -9e18, long long most = 9e18, const std::string& name = "") {
        const std::string token = readToken();
        const long long value = std::atoll(token.c_str());
        char plain[24];
        std::sprintf(plain, "%lld", value);
        return need(token == plain && least <= value && value <= most, "a number " + name), value;
    }
    int readInt(int least = -2e9, int most = 2e9, const std::string& name = "") { return readLong(least, most, name); }
    std::vector<int> readInts(int count, int least, int most, const std::string& name = "") {
        std::vector<int> values;
        for (int i = 0; i < count; i++) {
            if (i > 0) readSpace();
            values.push_back(readInt(least, most, name));
        }
        return values;
    }
    double readStrictDouble(double least, double most, size_t fewest, size_t longest, const std::string& name = "") {
        const std::string token = readToken("-?(0|[1-9][0-9]*)(\\.[0-9]+)?");
        const size_t digits = token.find('.') == token.npos ? 0 : token.size() - token.find('.') - 1;
        const double value = std::atof(token.c_str());
        return need(fewest <= digits && digits <= longest && least <= value && value <= most, name), value;
    }
    void readSpace() { need(std::getc(file) == ' ', "a space"); }
    void readEoln() { need(std::getc(file) == '\n', "a line end"); }
    void readEof() { need(peek() == EOF, "the end"); }
};
static InStream inf = {stdin, _fail, true}, ouf = {0, _pe, false}, ans = {0, _fail, false};

static struct Validator {
    std::string name;
    std::string group() const { return name; }
} validator;

static struct Random {
    unsigned long long state;
    int next(int least, int most) {
        state = state * 6364136223846793005ULL + 1;
        return least + (state >> 33) % (most - least + 1LL);
    }
} rnd;

inline void registerValidation(int argc = 0, char** argv = 0) {
    for (int i = 1; i + 1 < argc; i++)
        if (argv[i] == std::string("--group")) validator.name = argv[i + 1];
}
inline void registerGen(int argc, char** argv, int) {
    for (int i = 1; i < argc; i++) rnd.state = rnd.state * 1000003 + std::atoll(argv[i]);
}
inline void registerTestlibCmd(int, char** argv) {
    inf.file = std::fopen(argv[1], "r"), ouf.file = std::fopen(argv[2], "r"), ans.file = std::fopen(argv[3], "r");
}
#endif
