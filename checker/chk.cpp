// Checker for Road Construction: the verdicts of wcmp, with messages that name the mistake.
// Self-contained, and valid from C++03 to C++23. Usage: chk input output answer.
// UOJ reads the first word on stderr and other judges read testlib's exit code, so both are given.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

typedef std::vector<std::string> Tokens;

// An answer has at most two short tokens, so reading may stop at a third or at an overlong one.
const size_t KEPT_BYTES = 32, KEPT_TOKENS = 3;
const char* const FACELESS = "FACELESS";
const char* const FIELDS[] = {"the number of closed roads", "the total scenery"};

int finish(int exitCode, const char* word, const std::string& message) {
    std::fprintf(stderr, "%s %s\n", word, message.c_str());
    return exitCode;
}

// A file that cannot be opened has no tokens.
Tokens readTokens(const char* path) {
    Tokens tokens;
    std::FILE* file = std::fopen(path, "rb");
    if (!file) return tokens;
    bool inToken = false;
    for (int byte; (byte = std::getc(file)) != EOF;) {
        if (byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n') {
            inToken = false;
            if (tokens.size() == KEPT_TOKENS) break;
            continue;
        }
        if (!inToken) tokens.push_back("");
        inToken = true;
        tokens.back().push_back(static_cast<char>(byte));
        if (tokens.back().size() > KEPT_BYTES) break;
    }
    std::fclose(file);
    return tokens;
}

// The value of a plainly written number, or -1.
long long numberIn(const std::string& token) {
    if (token.size() > 18 || (token.size() > 1 && token[0] == '0')) return -1;
    long long value = 0;
    for (size_t i = 0; i < token.size(); i++) {
        if (token[i] < '0' || token[i] > '9') return -1;
        value = value * 10 + (token[i] - '0');
    }
    return value;
}

std::string quote(const std::string& token) {
    std::string text = "\"";
    for (size_t i = 0; i < token.size() && i < KEPT_BYTES; i++) {
        const int byte = static_cast<unsigned char>(token[i]);
        char shown[8];
        snprintf(shown, sizeof shown, byte > ' ' && byte < 127 ? "%c" : "\\x%02x", byte);
        text += shown;
    }
    return text + (token.size() > KEPT_BYTES ? "...\"" : "\"");
}

std::string upperCase(std::string token) {
    for (size_t i = 0; i < token.size(); i++) {
        if (token[i] >= 'a' && token[i] <= 'z') token[i] = static_cast<char>(token[i] - 'a' + 'A');
    }
    return token;
}

// "+7" and "007" give "7", and "-0" gives "0".
std::string withoutPadding(const std::string& token) {
    const size_t sign = token[0] == '+' || token[0] == '-' ? 1 : 0;
    const size_t digit = token.find_first_not_of('0', sign);
    if (digit == std::string::npos) return token.size() > sign ? "0" : token;
    return token[0] == '-' ? token : token.substr(digit);
}

bool looksLikeUtf16(const std::string& token) {
    if (token.compare(0, 2, "\xff\xfe") == 0 || token.compare(0, 2, "\xfe\xff") == 0) return true;
    std::string shape;
    for (size_t i = 0; i < token.size() && i < 4; i++) shape += token[i] == '\0' ? '0' : 'x';
    return shape.compare(0, 3, "0x0") == 0 || shape == "x0" || shape == "x0x0";
}

const char* hint(const Tokens& found, const Tokens& expected, size_t index, long long roadCount) {
    const std::string& token = found[index];
    if (upperCase(token) == expected[index]) return " (wrong case: it must be upper case)";
    if (withoutPadding(token) == expected[index]) return " (write no sign and no leading zero)";
    if (index > 0 || expected.size() < 2) return "";
    if (numberIn(token) == roadCount - numberIn(expected[0])) return " (that is the number of open roads)";
    const bool swapped = token == expected[1] && found.size() > 1 && found[1] == expected[0];
    return swapped ? " (the two numbers are swapped)" : "";
}

std::string joined(const Tokens& answer) { return answer.size() == 1 ? answer[0] : answer[0] + " " + answer[1]; }

// Empty where the tokens are equal.
std::string firstDifference(const Tokens& found, const Tokens& expected, long long roadCount) {
    if (found.empty()) return "the output is empty";
    if (found[0].compare(0, 3, "\xef\xbb\xbf") == 0) return "the output starts with a byte-order mark (BOM)";
    if (looksLikeUtf16(found[0])) return "the output looks like UTF-16";
    for (size_t i = 0; i < expected.size(); i++) {
        const std::string field = FIELDS[i];
        if (i >= found.size()) return field + " is missing: expected " + expected[i];
        if (found[i] == expected[i]) continue;
        if (i == 0 && found[0] == FACELESS) return "a choice exists: expected " + joined(expected) + ", found FACELESS";
        const std::string what = expected[i] == FACELESS ? std::string("no choice meets the rules") : field + " differs";
        return what + ": expected " + expected[i] + ", found " + quote(found[i]) + hint(found, expected, i, roadCount);
    }
    if (found.size() > expected.size()) return "extra output after the answer: " + quote(found[expected.size()]);
    return "";
}

bool isAnswer(const Tokens& answer, long long roadCount) {
    if (answer.size() == 1) return answer[0] == FACELESS;
    return answer.size() == 2 && numberIn(answer[0]) >= 0 && numberIn(answer[0]) < roadCount && numberIn(answer[1]) >= 0;
}

int main(int argc, char** argv) {
    if (argc < 4) return finish(3, "FAIL", "usage: chk input output answer");
    const Tokens header = readTokens(argv[1]), expected = readTokens(argv[3]);
    const long long roadCount = header.size() == 3 ? numberIn(header[1]) : -1;
    if (roadCount < 1) return finish(3, "FAIL", "jury fault: the input file must start with n, m and k");
    if (!isAnswer(expected, roadCount)) {
        return finish(3, "FAIL",
                      "jury fault: the answer file must hold FACELESS, or two integers of which the first is below m");
    }
    const std::string difference = firstDifference(readTokens(argv[2]), expected, roadCount);
    return difference.empty() ? finish(0, "ok", joined(expected)) : finish(1, "wrong answer", difference);
}
