// Rules as the default output validator of an ICPC package does, with the flags below.
// Self-contained, and valid from C++03 to C++23. Usage: chk input output answer.
#include <cctype>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

const bool CASE_SENSITIVE = false;
const bool SPACE_CHANGE_SENSITIVE = false;
// Where both are negative, numbers are compared as text.
const double ABSOLUTE_TOLERANCE = -1;
const double RELATIVE_TOLERANCE = -1;

// The next run of white space, or of anything else.
std::string readRun(std::FILE* file, bool ofSpace) {
    std::string run;
    int byte;
    while ((byte = std::getc(file)) != EOF && (std::isspace(byte) != 0) == ofSpace) run += static_cast<char>(byte);
    std::ungetc(byte, file);
    return run;
}

bool isNumber(const std::string& token, double& value) {
    char* end;
    value = std::strtod(token.c_str(), &end);
    return !token.empty() && end == token.c_str() + token.size() && value - value == 0;
}

std::string folded(std::string token) {
    for (size_t i = 0; i < token.size() && !CASE_SENSITIVE; i++) {
        token[i] = static_cast<char>(std::tolower(static_cast<unsigned char>(token[i])));
    }
    return token;
}

bool matches(const std::string& expected, const std::string& found) {
    double wanted, given;
    const bool hasTolerance = ABSOLUTE_TOLERANCE >= 0 || RELATIVE_TOLERANCE >= 0;
    if (!hasTolerance || !isNumber(expected, wanted)) return folded(expected) == folded(found);
    if (!isNumber(found, given)) return false;
    const double error = std::fabs(wanted - given);
    return error <= ABSOLUTE_TOLERANCE || error <= RELATIVE_TOLERANCE * std::fabs(wanted);
}

int main(int argc, char** argv) {
    std::FILE* output = argc > 3 ? std::fopen(argv[2], "rb") : 0;
    std::FILE* answer = argc > 3 ? std::fopen(argv[3], "rb") : 0;
    if (!output || !answer) {
        std::fputs("FAIL usage: chk input output answer\n", stderr);
        return 3;
    }
    for (long long count = 1;; count++) {
        if (readRun(answer, true) != readRun(output, true) && SPACE_CHANGE_SENSITIVE) {
            std::fprintf(stderr, "wrong answer the white space before token %lld differs\n", count);
            return 1;
        }
        const std::string expected = readRun(answer, false), found = readRun(output, false);
        if (expected.empty() && found.empty()) break;
        if (matches(expected, found)) continue;
        std::fprintf(stderr, "wrong answer token %lld differs: expected \"%.40s\", found \"%.40s\"\n", count,
                     expected.c_str(), found.c_str());
        return 1;
    }
    std::fputs("ok the output matches the answer\n", stderr);
    return 0;
}
