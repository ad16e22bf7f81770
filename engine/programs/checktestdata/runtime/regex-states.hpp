// A pattern as a graph in which every cycle reads a byte.
class Automaton {
 public:
  // LONGER tries both ways and keeps the longer match. GREEDY tries `other` only where `next` finds none.
  enum Kind { ACCEPT, BYTE, START, END, LONGER, GREEDY };
  struct State {
    Kind kind;
    int next, other;
    // What the input may go on with, if there is to be a match from here.
    ByteSet opening;
  };
  std::vector<State> states;
  int entry;

  explicit Automaton(const std::string& source) : pattern(source), steps(0) {
    states[add(ACCEPT, 0, 0)].opening.set();
    entry = build(pattern.root, 0, 0);
    for (bool changed = true; changed;) {
      changed = false;
      for (size_t i = 1; i < states.size(); i++) {
        if (states[i].kind == BYTE) continue;
        const ByteSet opening = states[states[i].next].opening | states[states[i].other].opening;
        changed |= opening != states[i].opening;
        states[i].opening = opening;
      }
    }
  }

 private:
  Pattern pattern;
  int steps;

  int add(Kind kind, int next, int other) {
    const State state = {kind, next, other, ByteSet()};
    states.push_back(state);
    return states.size() - 1;
  }
  // Returns the node's first state. It goes on to `ifEmpty` where it has read nothing, else to `ifRead`:
  // that is how an empty turn leaves its loop.
  int build(int number, int ifEmpty, int ifRead) {
    pattern.need(++steps < 10 * Pattern::MOST_COUNT, "is too large");
    const Pattern::Node& node = pattern.nodes[number];
    if (node.kind == Pattern::START) return add(START, ifEmpty, ifEmpty);
    if (node.kind == Pattern::END) return add(END, ifEmpty, ifEmpty);
    if (node.kind == Pattern::BYTE) {
      const int state = add(BYTE, ifRead, ifRead);
      states[state].opening = node.bytes;
      return state;
    }
    if (node.kind == Pattern::CHOICE) {
      int state = build(node.parts[0], ifEmpty, ifRead);
      for (size_t i = 1; i < node.parts.size(); i++) state = add(LONGER, state, build(node.parts[i], ifEmpty, ifRead));
      return state;
    }
    if (!node.mayBeEmpty) ifEmpty = ifRead;
    if (node.kind == Pattern::SEQUENCE) {
      for (size_t i = node.parts.size(); i-- > 0;) prepend(node.parts[i], ifEmpty, ifRead);
      return ifEmpty;
    }
    const int part = node.parts[0], exitIfEmpty = ifEmpty, exitIfRead = ifRead;
    const bool oneExit = ifEmpty == ifRead;
    if (node.most == Pattern::UNBOUNDED) {
      ifRead = add(GREEDY, 0, exitIfRead);
      const int body = build(part, exitIfRead, ifRead);
      states[ifRead].next = body;
      ifEmpty = oneExit ? ifRead : add(GREEDY, build(part, exitIfEmpty, ifRead), exitIfEmpty);
    }
    for (int turn = node.least; turn < node.most; turn++) {
      prepend(part, ifEmpty, ifRead);
      ifRead = add(GREEDY, ifRead, exitIfRead);
      ifEmpty = oneExit ? ifRead : add(GREEDY, ifEmpty, exitIfEmpty);
    }
    for (int turn = 0; turn < node.least; turn++) prepend(part, ifEmpty, ifRead);
    return ifEmpty;
  }
  void prepend(int part, int& ifEmpty, int& ifRead) {
    const int afterReading = build(part, ifRead, ifRead);
    ifEmpty = ifEmpty == ifRead || !pattern.nodes[part].mayBeEmpty ? afterReading : build(part, ifEmpty, ifRead);
    ifRead = afterReading;
  }
};
