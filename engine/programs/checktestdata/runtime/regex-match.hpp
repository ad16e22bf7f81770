// Finds the match that checktestdata finds, which is not always the longest: a repeat gives back a turn
// only where there is no match otherwise. The forks are kept on the heap, and each is explored once.
class Matcher {
  struct Fork {
    unsigned offset, state : 31, onOther : 1;
  };
  enum Outcome { UNKNOWN, FAILED, MATCHED };
  const std::vector<Automaton::State>& states;
  std::vector<Fork> forks;
  // So many forks, from the first, have led to a match. So many LONGER forks have a way left to try.
  size_t matchedForks, openChoices;
  // Two bits for each finished fork, in words of 32 offsets.
  typedef std::map<unsigned long long, unsigned long long> Outcomes;
  Outcomes outcomes;
  long long longest;

  static unsigned long long wordOf(const Fork& fork) { return (unsigned long long)fork.state << 32 | fork.offset / 32; }
  Outcome outcomeOf(const Fork& fork) const {
    const Outcomes::const_iterator word = outcomes.find(wordOf(fork));
    return word == outcomes.end() ? UNKNOWN : Outcome(word->second >> fork.offset % 32 * 2 & 3);
  }
  bool walk(int number, unsigned offset) {
    for (;;) {
      const Automaton::State& state = states[number];
      const int byte = byteAt(position + offset);
      if (!state.opening[byte]) return false;
      if (state.kind == Automaton::ACCEPT) {
        longest = larger(longest, offset);
        return true;
      }
      if ((state.kind == Automaton::START && offset > 0) || (state.kind == Automaton::END && byte != NO_BYTE))
        return false;
      if (state.kind == Automaton::BYTE) offset++;
      else if (!states[state.next].opening[byte]) {
        number = state.other;
        continue;
      } else if (state.next != state.other && states[state.other].opening[byte]) {
        const Fork fork = {offset, (unsigned)number, 0};
        if (const Outcome known = outcomeOf(fork)) return known == MATCHED;
        forks.push_back(fork);
        openChoices += state.kind == Automaton::LONGER;
      }
      number = state.next;
    }
  }

 public:
  explicit Matcher(const Automaton& automaton)
      : states(automaton.states), matchedForks(0), openChoices(0), longest(-1) {}

  // The length of the match at the current position, or -1.
  long long lengthFrom(int entry) {
    if (walk(entry, 0)) matchedForks = forks.size();
    while (!forks.empty() && (openChoices > 0 || matchedForks < forks.size())) {
      const Fork fork = forks.back();
      const bool matched = matchedForks == forks.size(), isChoice = states[fork.state].kind == Automaton::LONGER;
      if (!fork.onOther && (isChoice || !matched)) {
        forks.back().onOther = 1;
        openChoices -= isChoice;
        if (walk(states[fork.state].other, fork.offset)) matchedForks = forks.size();
        continue;
      }
      outcomes[wordOf(fork)] |= (unsigned long long)(matched ? MATCHED : FAILED) << fork.offset % 32 * 2;
      forks.pop_back();
      matchedForks -= matched;
    }
    return longest;
  }
};

void REGEX(const Value& pattern, const Cell& into = NOWHERE) {
  static std::map<std::string, const Automaton*> compiled;
  const Automaton*& automaton = compiled[neededText(pattern)];
  if (!automaton) automaton = new Automaton(pattern.bytes());
  const long long length = Matcher(*automaton).lengthFrom(automaton->entry);
  if (length < 0) failExpecting("a match of " + shown(pattern) + purposeOf(into));
  if (into.variable) SET(into, textOf(input.data() + position, length));
  position += length;
}
