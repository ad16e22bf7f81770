#include <bitset>
#include <cctype>
#include <map>

typedef std::bitset<NO_BYTE + 1> ByteSet;

// A POSIX extended expression as a tree, read as the GNU C++ library reads it.
class Pattern {
 public:
  enum Kind { BYTE, START, END, SEQUENCE, CHOICE, REPEAT };
  enum { UNBOUNDED = -1, MOST_DEPTH = 200, MOST_COUNT = 100000 };
  struct Node {
    Kind kind;
    ByteSet bytes;
    std::vector<int> parts;
    int least, most;
    bool mayBeEmpty;
    explicit Node(Kind of) : kind(of), least(0), most(UNBOUNDED), mayBeEmpty(of != BYTE && of != CHOICE) {}
  };
  std::vector<Node> nodes;
  int root;

  explicit Pattern(const std::string& given) : source(given), place(0) {
    root = choice(0);
    need(place == source.size(), "has a stray )");
  }
  void need(bool holds, const char* fault) const {
    if (!holds) fail("the script's pattern " + inQuotes(source) + " " + fault);
  }

 private:
  std::string source;
  size_t place;

  bool sees(const char* word) const { return !source.compare(place, std::string(word).size(), word); }
  bool takes(const char* word) { return sees(word) && (place += std::string(word).size()); }
  signed char take() {
    need(place < source.size(), "ends too early");
    return source[place++];
  }
  int add(const Node& node) {
    nodes.push_back(node);
    return nodes.size() - 1;
  }
  int choice(int depth) {
    Node node(CHOICE);
    do {
      Node branch(SEQUENCE);
      while (place < source.size() && !sees("|") && !sees(")")) {
        branch.parts.push_back(term(depth));
        branch.mayBeEmpty &= nodes[branch.parts.back()].mayBeEmpty;
      }
      node.parts.push_back(add(branch));
      node.mayBeEmpty |= branch.mayBeEmpty;
    } while (takes("|"));
    return add(node);
  }
  int term(int depth) {
    if (takes("^")) return add(Node(START));
    if (takes("$")) return add(Node(END));
    need(!seesRepeat(), "repeats nothing");
    int part = atom(depth);
    while (seesRepeat()) {
      need(++depth < MOST_DEPTH, "is nested too deeply");
      Node node(REPEAT);
      const char sign = take();
      if (sign == '+') node.least = 1;
      if (sign == '?') node.most = 1;
      if (sign == '{') {
        node.least = node.most = count();
        if (takes(",")) node.most = sees("}") ? (int)UNBOUNDED : count();
        need(takes("}") && (node.most == UNBOUNDED || node.most >= node.least), "has a bad count");
      }
      node.parts.push_back(part);
      node.mayBeEmpty = node.least == 0 || nodes[part].mayBeEmpty;
      part = add(node);
    }
    return part;
  }
  bool seesRepeat() const { return sees("*") || sees("+") || sees("?") || sees("{"); }
  int count() {
    need(isDigit(source.c_str()[place]), "has a bad count");
    int number = 0;
    while (isDigit(source.c_str()[place])) need((number = number * 10 + take() - '0') <= MOST_COUNT, "is too large");
    return number;
  }
  int atom(int depth) {
    if (takes("(")) {
      need(depth < MOST_DEPTH, "is nested too deeply");
      const int inner = choice(depth + 1);
      need(takes(")"), "lacks a )");
      return inner;
    }
    Node node(BYTE);
    if (takes(".")) node.bytes.set().reset(0);
    else if (takes("[")) node.bytes = takes("^") ? ~bracket() : bracket();
    else takes("\\"), node.bytes.set((unsigned char)take());
    node.bytes.reset(NO_BYTE);
    return add(node);
  }
  // A backslash is an ordinary byte in here, and ranges compare signed bytes.
  ByteSet bracket() {
    ByteSet bytes;
    for (bool first = true; first || !takes("]"); first = false) {
      need(!sees("[.") && !sees("[="), "has a collating element, which is not supported");
      if (takes("[:")) {
        bytes |= namedClass();
        continue;
      }
      need(first || !sees("-") || sees("-]"), "has a bad range");
      int low = take(), high = low;
      if (!sees("-]") && takes("-")) {
        need(!sees("[:") && !sees("[.") && !sees("[="), "has a bad range");
        need((high = take()) >= low, "has a bad range");
      }
      for (; low <= high; low++) bytes.set((unsigned char)low);
    }
    return bytes;
  }
  ByteSet namedClass() {
    std::string name;
    while (!takes(":]")) name += std::tolower((unsigned char)take());
    static const char* const NAMES[] = {"alnum", "alpha", "blank", "cntrl", "digit",  "graph", "lower", "print",
                                        "punct", "space", "upper", "xdigit", "d",     "s",     "w"};
    static int (*const TESTS[])(int) = {isalnum, isalpha, isblank, iscntrl,  isdigit, isgraph, islower, isprint,
                                        ispunct, isspace, isupper, isxdigit, isdigit, isspace, isalnum};
    ByteSet bytes;
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
      for (int byte = 0; byte < 128 && name == NAMES[i]; byte++) bytes[byte] = TESTS[i](byte);
    need(bytes.any(), "has an unknown class");
    return name == "w" ? bytes.set('_') : bytes;
  }
};
