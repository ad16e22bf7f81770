// A standard checker, with the verdicts of UOJ's builtin checker of the same name (testlib's, for nyesno).
// A problem may be judged by either, so the oddities are kept too: a byte-order mark is not skipped, a CR
// without an LF ends the last line that is read, 0xFF reads as the end of the file, and a NUL ends a number.
// Self-contained, and valid from C++03 to C++23. Usage: chk input output answer.
// UOJ reads the first word on stderr and other judges read testlib's exit code, so both are given.
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

using std::string;

const string MODE = "wcmp";

enum Verdict { OK, WRONG, MALFORMED, JURY_FAULT };

void finish(Verdict verdict, const string& message) {
    const char* const words[] = {"ok", "wrong answer", "wrong output format", "FAIL"};
    std::fprintf(stderr, "%s %s\n", words[verdict], message.c_str());
    std::exit(verdict);
}

string quote(const string& text) {
    const size_t SHOWN_BYTES = 40;
    string shown = "\"";
    for (size_t i = 0; i < text.size() && i < SHOWN_BYTES; i++) {
        const int byte = static_cast<unsigned char>(text[i]);
        char piece[8];
        snprintf(piece, sizeof piece, byte >= ' ' && byte < 127 ? "%c" : "\\x%02x", byte);
        shown += piece;
    }
    return shown + (text.size() > SHOWN_BYTES ? "...\"" : "\"");
}

string counted(const char* unit, long long number) {
    char text[48];
    snprintf(text, sizeof text, "%s %lld", unit, number);
    return text;
}

bool isBlank(int byte) { return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t'; }

bool isInteger(const string& token) {
    const size_t sign = token[0] == '-' ? 1 : 0;
    if (token.size() == sign || token.find_first_not_of("0123456789", sign) != string::npos) return false;
    return token[sign] != '0' || token == "0";
}

struct Reader {
    std::FILE* file;
    bool isAnswer;
    size_t at, size;
    char buffer[1 << 16];
    string text;

    void refuse(const string& message) const {
        finish(isAnswer ? JURY_FAULT : MALFORMED, isAnswer ? "in the answer file: " + message : message);
    }
    void open(const char* path, bool holdsAnswer) {
        isAnswer = holdsAnswer;
        if (!(file = std::fopen(path, "rb"))) refuse("the file cannot be opened");
    }
    int byte(size_t ahead = 0) {
        if (at + ahead >= size) {
            std::memmove(buffer, buffer + at, size -= at);
            at = 0;
            size += std::fread(buffer + size, 1, sizeof buffer - size, file);
        }
        return at + ahead < size ? static_cast<unsigned char>(buffer[at + ahead]) : EOF;
    }
    int peek() {
        const int next = byte();
        return next == 0xFF ? EOF : next;
    }
    bool hasToken() {
        while (isBlank(peek())) at++;
        return peek() != EOF;
    }
    const string& token() {
        if (!hasToken()) refuse("it ends too early");
        for (text.clear(); peek() != EOF && !isBlank(peek());) text += buffer[at++];
        return text;
    }
    const string& line() {
        for (text.clear(); peek() != EOF && peek() != '\n' && peek() != '\r';) text += buffer[at++];
        if (peek() == '\r' && byte(1) == '\n') at++;
        if (byte() == '\n' || byte() == 0xFF) at++;
        else if (peek() == '\r' && isAnswer) refuse("a CR stands without an LF");
        return text;
    }
    const string& hugeInteger() {
        if (!isInteger(token())) refuse("expected an integer, found " + quote(text));
        return text;
    }
    // Checks the token just read. With nothing before its NUL, it counts as 0.
    const string& asInteger(const char* lowest = "-9223372036854775808", const char* highest = "9223372036854775807") {
        text.resize(std::strlen(text.c_str()));
        if (text.empty()) text = "0";
        if (!isInteger(text)) refuse("expected an integer, found " + quote(text));
        const char* const limit = text[0] == '-' ? lowest : highest;
        const size_t most = std::strlen(limit);
        if (text.size() > most || (text.size() == most && text > limit)) refuse(quote(text) + " is beyond " + limit);
        return text;
    }
    const string& integer() {
        token();
        return asInteger();
    }
    const string& smallInteger() {
        token();
        return asInteger("-2147483648", "2147483647");
    }
    const string& yesOrNo() {
        string word = token();
        for (size_t i = 0; i < word.size(); i++) {
            if (word[i] >= 'a' && word[i] <= 'z') word[i] = static_cast<char>(word[i] - 'a' + 'A');
        }
        if (word != "YES" && word != "NO") refuse("expected YES or NO, found " + quote(text));
        return text = word;
    }
    // The words of a line, joined by single spaces.
    const string& words() {
        const string whole = line() + ' ';
        text.clear();
        for (size_t i = 0; i < whole.size(); i++) {
            if (!isBlank(whole[i]) && whole[i] != '\v' && whole[i] != '\f') text += whole[i];
            else if (!text.empty() && text[text.size() - 1] != ' ') text += ' ';
        }
        if (!text.empty()) text.erase(text.size() - 1);
        return text;
    }
    double real() {
        const char* const start = token().c_str();
        char* rest;
        const double value = std::strtod(start, &rest);
        const bool plain = rest != start && !start[std::strspn(start, "0123456789.eE+-")];
        // UOJ takes an exponent without digits, as in "1e+". C libraries disagree on it, so it is skipped here.
        if (rest == std::strpbrk(start, "eE")) rest += rest[1] == '+' || rest[1] == '-' ? 2 : 1;
        if (!plain || *rest || std::fabs(value) > 1e100) refuse("expected a real number, found " + quote(text));
        return value;
    }
    void expect(const string& word) {
        if (token() != word) refuse("expected " + quote(word) + ", found " + quote(text));
    }
    void caseNumber(long long number) { expect(counted("", number).substr(1) + ':'); }
    // Also takes the word that starts the next case, so a bare "Case" may end the file.
    std::vector<string> wholeCase(long long number, bool ofIntegers) {
        if (number == 1) expect("Case");
        caseNumber(number);
        std::vector<string> items;
        while (hasToken() && token() != "Case") items.push_back(ofIntegers ? asInteger() : text);
        return items;
    }
    std::vector<string> integerOfEachCase() {
        std::vector<string> items;
        while (hasToken()) {
            expect("Case");
            caseNumber(items.size() + 1);
            items.push_back(integer());
        }
        return items;
    }
} output, answer;

typedef const string& (Reader::*Read)();

void differ(const char* unit, long long number) {
    finish(WRONG, counted(unit, number) + " differs: expected " + quote(answer.text) + ", found " + quote(output.text));
}

// `rest` reads what one side has left over, since a malformed leftover has another verdict than a proper one.
void compareSequences(Read read, Read rest) {
    long long count = 0;
    while (answer.hasToken() && output.hasToken()) {
        count++;
        (answer.*read)();
        if ((output.*read)() != answer.text) differ("token", count);
    }
    Reader& longer = answer.hasToken() ? answer : output;
    if (!longer.hasToken()) return;
    const string first = quote((longer.*rest)());
    while (longer.hasToken()) (longer.*rest)();
    if (longer.isAnswer) finish(WRONG, counted("token", count + 1) + " is missing: expected " + first);
    finish(WRONG, "extra output after the answer: " + first);
}

void compareOne(Read read) {
    // yesno and hcmp look for a token on both sides before they judge the answer's.
    if (read != &Reader::smallInteger && answer.hasToken() && !output.hasToken()) output.refuse("it ends too early");
    (answer.*read)();
    if (read == &Reader::hugeInteger && answer.hasToken()) answer.refuse("expected one token");
    if ((output.*read)() != answer.text) differ("token", 1);
}

void compareLines(Read read) {
    for (long long count = 1; answer.peek() != EOF; count++) {
        const bool isEmpty = answer.peek() == '\n' || answer.peek() == '\r';
        (answer.*read)();
        if (isEmpty && answer.peek() == EOF) return;
        if ((output.*read)() != answer.text) differ("line", count);
    }
}

enum Error { ABSOLUTE, ABSOLUTE_OR_RELATIVE };

// The slack widens the bounds, not the tolerance: scaled by the answer, it would admit 100.0001 for 100 at 1e-6.
bool isClose(double expected, double found, double tolerance, Error error) {
    const double SLACK = 1e-15;
    if (std::fabs(found - expected) <= tolerance + SLACK) return true;
    if (error == ABSOLUTE) return false;
    // Volatile, since a fused multiply-add would round the bounds differently.
    const volatile double inner = expected * (1 - tolerance), outer = expected * (1 + tolerance);
    return found + SLACK >= (expected < 0 ? outer : inner) && found <= (expected < 0 ? inner : outer) + SLACK;
}

void compareReal(double tolerance, Error error, long long count = 1) {
    const double expected = answer.real();
    if (!isClose(expected, output.real(), tolerance, error)) differ("number", count);
}

void compareReals(double tolerance, Error error) {
    for (long long count = 1; answer.hasToken(); count++) compareReal(tolerance, error, count);
}

void compareItems(const std::vector<string>& expected, const std::vector<string>& found, const string& unit) {
    for (size_t i = 0; i < expected.size() && i < found.size(); i++) {
        if (expected[i] == found[i]) continue;
        answer.text = expected[i];
        output.text = found[i];
        differ(unit.c_str(), i + 1);
    }
}

string lengths(const std::vector<string>& expected, const std::vector<string>& found) {
    return counted("expected", expected.size()) + counted(", found", found.size());
}

void compareCases(bool ofIntegers) {
    for (long long count = 1; answer.hasToken(); count++) {
        const std::vector<string> expected = answer.wholeCase(count, ofIntegers);
        const std::vector<string> found = output.wholeCase(count, ofIntegers);
        const string place = counted("in case", count);
        compareItems(expected, found, place + ", token");
        if (expected.size() != found.size()) finish(WRONG, place + ", the length differs: " + lengths(expected, found));
    }
}

void compareCasesOfOneInteger() {
    const std::vector<string> expected = answer.integerOfEachCase();
    const std::vector<string> found = output.integerOfEachCase();
    compareItems(expected, found, "case");
    if (expected.size() != found.size()) output.refuse("the number of cases differs: " + lengths(expected, found));
}

int byValue(const void* left, const void* right) {
    const long long a = *static_cast<const long long*>(left), b = *static_cast<const long long*>(right);
    return (a > b) - (a < b);
}

std::vector<long long> sortedIntegers(Reader& reader) {
    std::vector<long long> all;
    while (reader.hasToken()) all.push_back(strtoll(reader.integer().c_str(), 0, 10));
    if (!all.empty()) std::qsort(&all[0], all.size(), sizeof all[0], byValue);
    return all;
}

void compareUnordered() {
    const std::vector<long long> expected = sortedIntegers(answer);
    if (sortedIntegers(output) != expected) finish(WRONG, "the numbers differ, in whatever order");
}

void compareBytes() {
    for (long long count = 1; answer.byte() != EOF || output.byte() != EOF; count++, answer.at++, output.at++) {
        if (answer.byte() != output.byte()) finish(WRONG, counted("byte", count) + " differs");
    }
}

int main(int argc, char** argv) {
    if (argc < 4) finish(JURY_FAULT, "usage: chk input output answer");
    output.open(argv[2], false);
    answer.open(argv[3], true);
    if (MODE == "wcmp") compareSequences(&Reader::token, &Reader::token);
    else if (MODE == "ncmp") compareSequences(&Reader::integer, &Reader::integer);
    else if (MODE == "nyesno") compareSequences(&Reader::yesOrNo, &Reader::token);
    else if (MODE == "icmp") compareOne(&Reader::smallInteger);
    else if (MODE == "hcmp") compareOne(&Reader::hugeInteger);
    else if (MODE == "yesno") compareOne(&Reader::yesOrNo);
    else if (MODE == "lcmp") compareLines(&Reader::words);
    else if (MODE == "fcmp") compareLines(&Reader::line);
    else if (MODE == "rcmp4") compareReals(1e-4, ABSOLUTE_OR_RELATIVE);
    else if (MODE == "rcmp6") compareReals(1e-6, ABSOLUTE_OR_RELATIVE);
    else if (MODE == "rcmp9") compareReals(1e-9, ABSOLUTE_OR_RELATIVE);
    else if (MODE == "rncmp") compareReals(1.5e-5, ABSOLUTE);
    else if (MODE == "acmp" || MODE == "rcmp") compareReal(1.5e-6, ABSOLUTE);
    else if (MODE == "dcmp") compareReal(1e-6, ABSOLUTE_OR_RELATIVE);
    else if (MODE == "caseicmp") compareCasesOfOneInteger();
    else if (MODE == "casencmp") compareCases(true);
    else if (MODE == "casewcmp") compareCases(false);
    else if (MODE == "uncmp") compareUnordered();
    else if (MODE == "bcmp") compareBytes();
    else finish(JURY_FAULT, "there is no standard checker " + MODE);
    if (output.hasToken()) finish(MALFORMED, "extra output after the answer: " + quote(output.token()));
    finish(OK, "the output matches the answer");
}
