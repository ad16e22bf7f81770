class Variable(dict):
    """A key is None without indices, the index itself for one, and a tuple for more."""

    __slots__ = "label", "is_text", "ever_held"

    def __init__(self, label, searched):
        self.label, self.is_text = label, None
        # For INARRAY. As in checktestdata, a value stays here when it is overwritten.
        self.ever_held = set() if searched else None

    def __missing__(self, key):
        fail(self.name(key) + " is not set")

    def name(self, key):
        if key is None:
            return self.label
        return "%s[%s]" % (self.label, ",".join(map(shown, key if type(key) is tuple else [key])))

    def need_set(self):
        if not self:
            self.__missing__(None)

    def need_comparable(self, value):
        if self and self.is_text is not (type(value) is bytes):
            fail("the script mixes strings and numbers in " + self.label)


def SET(variable, key, value):
    if variable.is_text is not (type(value) is bytes):
        variable.need_comparable(value)
        variable.is_text = type(value) is bytes
    variable[key] = value
    if variable.ever_held is not None:
        variable.ever_held.add(value)


def UNSET(*variables):
    for variable in variables:
        variable.clear()
        if variable.ever_held:
            variable.ever_held.clear()


def INARRAY(value, variable):
    variable.need_set()
    variable.need_comparable(value)
    return value in variable.ever_held


def UNIQUE(*columns):
    """As in checktestdata, this is never false: a repeat rejects the input, even under ! or IF."""
    first = columns[0]
    for column in columns:
        column.need_set()
        if column is not first and column.keys() != first.keys():
            fail("%s and %s have different indices" % (first.label, column.label))
    rows = zip(*[map(column.get, first) for column in columns]) if columns[1:] else first.values()
    seen = {}
    for key, row in zip(first, rows):
        if seen.setdefault(row, key) is not key:
            cells = ", ".join("%s = %s" % (column.name(key), shown(column[key])) for column in columns)
            fail("%s is not unique: it repeats %s" % (cells, first.name(seen[row])))
    return True


def fail_assertion(condition, named):
    values = ", ".join("%s = %s" % (each.label, shown(each[None])) for each in named if None in each)
    fail(condition + " does not hold" + (values and " with " + values))
