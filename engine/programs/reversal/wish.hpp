// What is asked of one attempt, and what it leaves behind. wire.ts is the other end of both.
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace roads_reversal {
typedef long long Whole;
typedef unsigned long long Bits;
__extension__ typedef __int128 Wide;

// The numbers of these two follow the lists in engine/problem/reversal.ts.
enum Kind { NUMBER, WORD, LENGTH, LETTER, MORE };
enum Habit {
    UNIFORM, LEAST, GREATEST, TINY, MAGNITUDE, NEAR_GREATEST, EXTREMES, POWERS, SAME, FEW, MOSTLY, PERIODIC,
    COUNT_UP, COUNT_DOWN, DISTINCT, BELOW_INDEX, RISING, INCREASING, FALLING, COPY, ABOVE, BELOW, BALANCED,
    TREE, STAR, PATH, BINARY, BROOM, PAIRS
};

struct Order {
    int habit = UNIFORM;
    // Other sites, or 0 for none.
    unsigned outer = 0, copied = 0, divisor = 0;
    Whole span = 0, guessedLeast = LLONG_MIN, guessedMost = LLONG_MAX;
    std::string pattern;
};

struct Given {
    unsigned site;
    Whole value;
    std::string word;
};

struct Wish {
    Bits seed;
    size_t mostBytes;
    int retries, keepsChoices, isReading;
    // For a site without an order.
    Whole span;
    std::unordered_map<unsigned, Order> orders;
    std::vector<Given> given;
};

struct Site {
    unsigned id;
    int kind, decimals;
    char name[64];
    Whole count, least, most, lastLine;
    double largest, total;
    bool isOpen, hasIndex, reachesLeast, reachesMost;
};

struct Choice {
    unsigned site;
    Whole least, most, value;
    size_t wordStart, wordSize;
};

// In memory that an attempt shares with the process that forked it, so it outlasts any way of failing.
struct Record {
    enum { MOST_SITES = 2000 };
    bool isOverlong;
    size_t siteCount, size, choiceCount;
    char* text;
    Choice* choices;
    Site sites[MOST_SITES];
};

inline std::string readBytes(std::FILE* file) {
    size_t size = 0;
    if (std::fscanf(file, "%zu:", &size) != 1) _exit(1);
    std::string bytes(size, 0);
    if (std::fread(&bytes[0], 1, size, file) != size) _exit(1);
    return bytes;
}

inline bool readWish(std::FILE* file, Wish& wish) {
    size_t orders, given;
    if (std::fscanf(file, "%llu%zu%d%d%d%lld%zu%zu", &wish.seed, &wish.mostBytes, &wish.retries, &wish.keepsChoices,
                    &wish.isReading, &wish.span, &orders, &given) != 8)
        return false;
    wish.orders.clear();
    for (unsigned site; orders-- > 0;) {
        Order order;
        if (std::fscanf(file, "%u%d%u%u%u%lld%lld%lld", &site, &order.habit, &order.outer, &order.copied,
                        &order.divisor, &order.span, &order.guessedLeast, &order.guessedMost) != 8)
            return false;
        order.pattern = readBytes(file);
        wish.orders[site] = order;
    }
    wish.given.resize(given);
    for (Given& each : wish.given) {
        if (std::fscanf(file, "%u%lld", &each.site, &each.value) != 2) return false;
        each.word = readBytes(file);
    }
    return true;
}

inline void writeBytes(std::FILE* file, const char* bytes, size_t size) {
    std::fprintf(file, "%zu\n", size);
    std::fwrite(bytes, 1, size, file);
}

inline void writeAttempt(std::FILE* file, const Wish& wish, const Record& record, bool isValid,
                         const std::vector<unsigned>& blamed) {
    const size_t choices = isValid && wish.keepsChoices ? record.choiceCount : 0;
    std::fprintf(file, "%d %d %zu %zu", isValid, record.isOverlong, record.siteCount, choices);
    for (unsigned site : blamed) std::fprintf(file, " %u", site);
    std::fputc('\n', file);
    writeBytes(file, record.text, isValid && !wish.isReading ? record.size : 0);
    for (const Site* site = record.sites; site < record.sites + record.siteCount; site++) {
        std::fprintf(file, "%u %d %d %lld %lld %lld %.0f %.0f %d %d %d\n", site->id, site->kind, site->decimals,
                     site->count, site->least, site->most, site->largest, site->total, site->isOpen,
                     site->reachesLeast, site->reachesMost);
        writeBytes(file, site->name, std::strlen(site->name));
    }
    for (const Choice* choice = record.choices; choice < record.choices + choices; choice++) {
        std::fprintf(file, "%u %lld %lld %lld %zu\n", choice->site, choice->least, choice->most, choice->value,
                     choice->wordSize);
        std::fwrite(record.text + choice->wordStart, 1, choice->wordSize, file);
    }
}
}  // namespace roads_reversal
