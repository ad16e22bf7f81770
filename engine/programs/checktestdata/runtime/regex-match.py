def by_re(pattern):
    """A matcher for a row of repeated bytes. With | or a repeated group, `re` finds another match or none in time."""
    branches, pieces, steps = pattern.root[2], [], 0
    repeats, may_go_on, overlaps = 0, set(), False
    for index, node in enumerate(branches[0][2]):
        (kind, _, held), least, most = node[2] if node[0] == REPEAT else (node, 1, 1)
        steps += (most or least) + 2
        if kind == BYTE and held:
            repeats += least != most
            overlaps |= bool(may_go_on & held)
            may_go_on = (set() if least else may_go_on) | (held if least != most else set())
            members = "".join(map("\\x{:02x}".format, held))
            pieces.append("[%s]{%d,%s}" % (members, least, "" if most is None else most))
        elif kind == END:
            pieces.append(r"\Z")
        elif kind != START or index > 0:
            return None
    # Repeats that compete for the same bytes, as in a*a*b, take `re` quadratic time or more.
    if len(branches) > 1 or steps > 9 * MOST_COUNT or (overlaps and repeats > 1):
        return None
    match = re.compile("".join(pieces).encode()).match

    def match_end():
        found = match(data, position)
        return found.end() if found else -1

    return match_end


class Automaton:
    """The graph of regex-states.hpp. A state is [kind, next, other, what the input may go on with]."""

    def __init__(self, pattern):
        self.pattern, self.steps, self.states = pattern, 0, [[ACCEPT, 0, 0, ANY_BYTE | {256}]]
        self.entry = self.build(pattern.root, 0, 0)
        states, shared, changed = self.states, {}, True
        while changed:
            changed = False
            for state in states:
                if state[0] > BYTE:
                    opening = frozenset(states[state[1]][3] | states[state[2]][3])
                    changed |= opening != state[3]
                    state[3] = shared.setdefault(opening, opening)

    def add(self, kind, first, other, opening=frozenset()):
        self.states.append([kind, first, other, opening])
        return len(self.states) - 1

    def build(self, node, if_empty, if_read):
        self.steps += 1
        self.pattern.need(self.steps < 10 * MOST_COUNT, "is too large")
        kind, may_be_empty, content = node
        if kind in (START, END):
            return self.add(kind, if_empty, if_empty)
        if kind == BYTE:
            return self.add(BYTE, if_read, if_read, content)
        if kind == CHOICE:
            state = self.build(content[0], if_empty, if_read)
            for part in content[1:]:
                state = self.add(LONGER, state, self.build(part, if_empty, if_read))
            return state
        if not may_be_empty:
            if_empty = if_read
        if kind == SEQUENCE:
            parts = reversed(content)
        else:
            (part, least, most), empty_exit, read_exit = content, if_empty, if_read
            parts, one_exit = [part] * least, if_empty == if_read
            if most is None:
                if_empty = if_read = self.add(GREEDY, 0, read_exit)
                self.states[if_read][1] = self.build(part, read_exit, if_read)
                if not one_exit:
                    if_empty = self.add(GREEDY, self.build(part, empty_exit, if_read), empty_exit)
            for _ in range(least, most or 0):
                if_empty, if_read = self.prepend(part, if_empty, if_read)
                if_read = self.add(GREEDY, if_read, read_exit)
                if_empty = if_read if one_exit else self.add(GREEDY, if_empty, empty_exit)
        for part in parts:
            if_empty, if_read = self.prepend(part, if_empty, if_read)
        return if_empty

    def prepend(self, part, if_empty, if_read):
        after = self.build(part, if_read, if_read)
        return after if if_empty == if_read or not part[1] else self.build(part, if_empty, if_read), after

    def match_end(self):
        """LONGER tries both ways. GREEDY tries `other` only where `next` finds no match."""
        states, count, size = self.states, len(self.states), len(data)
        state, place, longest, forks, outcomes, open_choices = self.entry, position, -1, [], {}, 0
        while True:
            kind, first, other, opening = states[state]
            byte = data[place] if place < size else 256
            if byte not in opening or (kind == START and place > position) or (kind == END and byte < 256):
                matched = False
            elif kind == ACCEPT:
                matched, longest = True, max(longest, place)
            elif kind == BYTE:
                state, place = first, place + 1
                continue
            elif byte not in states[first][3]:
                state = other
                continue
            # Now and then a repeat with one way on counts as a fork, or a*a*b would walk the same run again and again.
            elif first == other or (byte not in states[other][3] and (kind == LONGER or place % 31)):
                state = first
                continue
            else:
                matched = outcomes.get(place * count + state)
                if matched is None:
                    forks += place * count + state, None
                    open_choices += kind == LONGER
                    state = first
                    continue
            while forks and (open_choices or not matched):
                first_matched, fork = forks.pop(), forks.pop()
                place, state = divmod(fork, count)
                if first_matched is None and (states[state][0] == LONGER or not matched):
                    forks += fork, matched
                    open_choices -= states[state][0] == LONGER
                    state = states[state][2]
                    break
                matched = outcomes[fork] = first_matched or matched
            else:
                return longest


matchers = {}


def REGEX(source, into=None, key=None):
    global position
    if string(source) not in matchers:
        try:
            pattern = Pattern(source)
            matchers[source] = by_re(pattern) or Automaton(pattern).match_end
        except RecursionError:
            fail("the script's pattern %s is nested too deeply" % shown(source))
    end = matchers[source]()
    if end < 0:
        fail_expecting("a match of " + shown(source), into, key)
    if into is not None:
        SET(into, key, data[position:end])
    position = end
