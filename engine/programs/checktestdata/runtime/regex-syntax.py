ACCEPT, BYTE, START, END, LONGER, GREEDY, SEQUENCE, CHOICE, REPEAT = range(9)
MOST_DEPTH, MOST_COUNT, ANY_BYTE = 200, 100000, frozenset(range(256))
CLASSES = {
    b"alnum": b"0-9A-Za-z", b"alpha": b"A-Za-z", b"blank": b" \t", b"cntrl": b"\0-\x1f\x7f", b"digit": b"0-9",
    b"graph": b"!-~", b"lower": b"a-z", b"print": b" -~", b"punct": rb"!-/:-@\[-`{-~", b"space": b" \t-\r",
    b"upper": b"A-Z", b"xdigit": b"0-9A-Fa-f", b"d": b"0-9", b"s": b" \t-\r", b"w": b"0-9A-Za-z_",
}


class Pattern:
    """Reads what regex-syntax.hpp reads. A node is (kind, may be empty, content)."""

    def __init__(self, source):
        self.source, self.place = source, 0
        self.root = self.choice(0)
        self.need(self.place == len(source), "has a stray )")

    def need(self, holds, fault):
        return holds or fail("the script's pattern %s %s" % (shown(self.source), fault))

    def sees(self, *words):
        return self.source.startswith(words, self.place)

    def takes(self, expression):
        match = re.compile(expression, re.S).match(self.source, self.place)
        self.place = match.end() if match else self.place
        return match

    def take(self):
        return ord(self.need(self.takes(b"."), "ends too early").group())

    def choice(self, depth):
        branches = []
        while not branches or self.takes(rb"\|"):
            terms = []
            while self.place < len(self.source) and not self.sees(b"|", b")"):
                terms.append(self.term(depth))
            branches.append((SEQUENCE, all(term[1] for term in terms), terms))
        return CHOICE, any(branch[1] for branch in branches), branches

    def term(self, depth):
        if self.sees(b"^", b"$"):
            return START if self.take() == ord("^") else END, True, None
        self.need(not self.sees(b"*", b"+", b"?", b"{"), "repeats nothing")
        node = self.atom(depth)
        while self.sees(b"*", b"+", b"?", b"{"):
            depth += 1
            self.need(depth < MOST_DEPTH, "is nested too deeply")
            least, most = {"*": (0, None), "+": (1, None), "?": (0, 1)}.get(chr(self.take())) or self.counts()
            node = REPEAT, least == 0 or node[1], (node, least, most)
        return node

    def counts(self):
        match = self.need(self.takes(rb"(\d+)(?:,(\d*))?}"), "has a bad count")
        least, most = [integer(digits) if digits else None for digits in match.groups(match.group(1))]
        self.need(max(least, most or 0) <= MOST_COUNT, "is too large")
        self.need(most is None or most >= least, "has a bad count")
        return least, most

    def atom(self, depth):
        if self.takes(rb"\("):
            self.need(depth < MOST_DEPTH, "is nested too deeply")
            inner = self.choice(depth + 1)
            self.need(self.takes(rb"\)"), "lacks a )")
            return inner
        if self.takes(rb"\."):
            return BYTE, False, ANY_BYTE - {0}
        if self.takes(rb"\["):
            return BYTE, False, ANY_BYTE - self.bracket() if self.takes(rb"\^") else self.bracket()
        self.takes(rb"\\")
        return BYTE, False, {self.take()}

    def bracket(self):
        """A backslash is an ordinary byte in here, and ranges compare signed bytes."""
        held = set()
        while not held or not self.takes(b"]"):
            self.need(not self.sees(b"[.", b"[="), "has a collating element, which is not supported")
            if self.takes(rb"\[:"):
                name = self.need(self.takes(b"(.*?):]"), "ends too early").group(1).lower()
                ranges = self.need(CLASSES.get(name), "has an unknown class")
                held.update(map(ord, re.findall(b"[%s]" % ranges, bytes(range(128)))))
                continue
            self.need(not held or not self.sees(b"-") or self.sees(b"-]"), "has a bad range")
            low = high = self.take() ^ 128
            if self.takes(b"-(?!])"):
                self.need(not self.sees(b"[:", b"[.", b"[="), "has a bad range")
                high = self.take() ^ 128
                self.need(high >= low, "has a bad range")
            held.update(byte ^ 128 for byte in range(low, high + 1))
        return held
