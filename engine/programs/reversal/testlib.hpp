// Stands after testlib.h, and takes the place of its `inf`. Each mention of that in the source is a site of its own.
namespace roads_reversal {
inline void endRealInput() { inf.readEof(); }

struct Stream {
    typedef const std::string& Name;
    unsigned site;
    bool strict = true;
    size_t maxFileSize = 0, maxTokenLength = 0, maxMessageLength = 0;

    explicit Stream(unsigned number) : site(number) {}

    template <class Read> auto several(int count, char separator, Read read) -> std::vector<decltype(read())> {
        std::vector<decltype(read())> values;
        for (int done = 0; done < count; done++) {
            if (done > 0 && separator) readChar(separator);
            values.push_back(read());
        }
        return values;
    }

#define ROADS_NUMBERS(Type, one, many, LEAST, MOST)                                                   \
    Type one() { return writer().number(site, {LEAST, MOST}, "", true); }                             \
    template <class A, class B> Type one(A least, B most, Name name = "") {                           \
        return writer().number(site, {whole(least), whole(most)}, name);                              \
    }                                                                                                 \
    std::vector<Type> many(int count, int = 1) { return several(count, ' ', [&] { return one(); }); } \
    template <class A, class B> std::vector<Type> many(int count, A least, B most, Name name = "", int = 1) { \
        return several(count, ' ', [&] { return one(least, most, name); });                           \
    }
    ROADS_NUMBERS(int, readInt, readInts, INT_MIN + 1, INT_MAX)
    ROADS_NUMBERS(int, readInteger, readIntegers, INT_MIN + 1, INT_MAX)
    ROADS_NUMBERS(long long, readLong, readLongs, LLONG_MIN + 1, LLONG_MAX)
    ROADS_NUMBERS(unsigned long long, readUnsignedLong, readUnsignedLongs, 0, LLONG_MAX)

#define ROADS_REALS(one, many, strictOne, strictMany)                                                          \
    double one() { return writer().real(site, -1e9, 1e9, {0, 6}, "", true); }                                  \
    double one(double least, double most, Name name = "") { return strictOne(least, most, 0, 6, name); }       \
    double strictOne(double least, double most, int fewest, int longest, Name name = "") {                     \
        return writer().real(site, least, most, {fewest, longest}, name);                                      \
    }                                                                                                          \
    std::vector<double> many(int count, int = 1) { return several(count, ' ', [&] { return one(); }); }        \
    std::vector<double> many(int count, double least, double most, Name name = "", int = 1) {                  \
        return strictMany(count, least, most, 0, 6, name);                                                     \
    }                                                                                                          \
    std::vector<double> strictMany(int count, double least, double most, int fewest, int longest, Name name = "", int = 1) { \
        return several(count, ' ', [&] { return strictOne(least, most, fewest, longest, name); });             \
    }
    ROADS_REALS(readReal, readReals, readStrictReal, readStrictReals)
    ROADS_REALS(readDouble, readDoubles, readStrictDouble, readStrictDoubles)

    static std::string sourceOf(const std::string& text) { return text; }
    template <class Pattern> static auto sourceOf(const Pattern& given) -> decltype(given.src()) { return given.src(); }

    std::string word(const Shape* shape, Name name, Writer::Extent extent) {
        const std::string text = writer().word(site, shape, name, extent);
        if (extent == Writer::LINE) readEoln();
        return text;
    }

#define ROADS_WORDS(one, many, into, extent, separator)                                                              \
    std::string one() { return word(nullptr, "", extent); }                                                          \
    template <class Pattern> std::string one(const Pattern& given, Name name = "") {                                 \
        return word(&writer().shapeOf(sourceOf(given)), name, extent);                                               \
    }                                                                                                                \
    template <class... Rest> void into(std::string& text, const Rest&... rest) { text = one(rest...); }              \
    std::vector<std::string> many(int count, int = 1) { return several(count, separator, [&] { return one(); }); }   \
    template <class Pattern> std::vector<std::string> many(int count, const Pattern& given, Name name = "", int = 1) { \
        return several(count, separator, [&] { return one(given, name); });                                          \
    }
    ROADS_WORDS(readToken, readTokens, readTokenTo, Writer::TOKEN, ' ')
    ROADS_WORDS(readWord, readWords, readWordTo, Writer::TOKEN, ' ')
    ROADS_WORDS(readLine, readLines, readLineTo, Writer::LINE, 0)
    ROADS_WORDS(readString, readStrings, readStringTo, Writer::LINE, 0)

    char readChar(char wanted) { return writer().literal(wanted), wanted; }
    char readChar() { return word(nullptr, "", Writer::CHARACTER)[0]; }
    char nextChar() { return readChar(); }
    char readSpace() { return readChar(' '); }
    void readEoln() { readChar('\n'); }
    void readEof() { writer(), endRealInput(); }

    // A validator peeks to learn whether a line goes on.
    char curChar() { return writer().goesOn(site, [](const char* rest) { return *rest && *rest != '\n'; }) ? ' ' : '\n'; }
    bool eoln() { return curChar() == '\n' && (readEoln(), true); }
    bool eof() { return !writer().goesOn(site, [](const char* rest) { return *rest != 0; }); }
    bool seekEoln() {
        const bool more = writer().goesOn(site, [](const char* rest) { return !std::strchr("\n", rest[std::strspn(rest, " ")]); });
        if (more || wish.isReading) writer().skipBlanks(" ", ' ');
        return !more && (readEoln(), true);
    }
    bool seekEof() { return writer().skipBlanks(" \n", '\n'), eof(); }
    void skipBlanks() { writer().skipBlanks(" \n", ' '); }

    template <class... Rest> void(ensuref)(bool holds, const Rest&...) { if (!holds) reject(); }
    template <class... Rest> void(quitif)(bool fails, const Rest&...) { if (fails) reject(); }
    template <class... Rest> [[noreturn]] void(quitf)(const Rest&...) { reject(); }
    template <class... Rest> [[noreturn]] void(quit)(const Rest&...) { reject(); }
};

template <unsigned NUMBER> Stream& streamAt() {
    static Stream stream(NUMBER);
    return stream;
}
}  // namespace roads_reversal

#undef ensure
#define ensure(holds) ensuref(static_cast<bool>(holds), "%s", "")
#define InStream roads_reversal::Stream
#define inf roads_reversal::streamAt<__COUNTER__>()
