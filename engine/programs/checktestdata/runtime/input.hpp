#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

std::string input;
size_t position = 0;
const char* scriptName = "";
int scriptLine = 0;

void readInput(const char* script) {
  scriptName = script;
  static char block[1 << 16];
  while (size_t size = std::fread(block, 1, sizeof block, stdin)) input.append(block, size);
}

// Names the line of the script that a failure is put down to.
void at(int line) { scriptLine = line; }

const int NO_BYTE = 256;

int byteAt(size_t place) { return place < input.size() ? (unsigned char)input[place] : NO_BYTE; }
bool isDigit(int byte) { return byte >= '0' && byte <= '9'; }

std::string written(long long number) {
  char digits[24];
  return std::string(digits, std::sprintf(digits, "%lld", number));
}

std::string shortened(const std::string& whole) {
  return whole.size() > 60 ? whole.substr(0, 57) + "..." : whole;
}

std::string inQuotes(const std::string& whole) { return '"' + shortened(whole) + '"'; }

void failAt(size_t place, const std::string& cause) {
  long long line = 1, column = 1;
  for (size_t i = 0; i < place; i++) {
    if (input[i] == '\n') line++, column = 0;
    column++;
  }
  std::fprintf(stderr, "FAIL line %lld, column %lld: ", line, column);
  const std::string message = cause + " (" + scriptName + " line " + written(scriptLine) + ")\n";
  for (size_t i = 0; i + 1 < message.size(); i++) {
    const int byte = (unsigned char)message[i];
    if (byte == '\n' || byte == '\r') std::fputs(byte == '\n' ? "\\n" : "\\r", stderr);
    else std::fprintf(stderr, byte >= ' ' && byte <= '~' ? "%c" : "\\x%02x", byte);
  }
  std::fputc('\n', stderr);
  std::exit(3);
}

void fail(const char* cause) { failAt(position, cause); }
void fail(const std::string& cause) { failAt(position, cause); }

void failExpecting(const std::string& wanted) {
  const size_t stop = input.find_first_of(" \n", position);
  const std::string word = input.substr(position, stop == position ? 1 : stop - position);
  fail("expected " + wanted + ", found " + (word.empty() ? "the end of the input" : inQuotes(word)));
}
