match_word = re.compile(b"[ \n]|[^ \n]{0,61}").match
match_integer = re.compile(b"-?[1-9][0-9]*|0(?![0-9])").match
match_float = re.compile(rb"-?([0-9]*)(?:\.([0-9]*))?(?:[eE][-+]?([0-9]*))?").match
match_fixed = re.compile(rb"-?([0-9]*)(?:\.([0-9]*))?").match


def fail_expecting(wanted, into=None, key=None, place=None):
    word = match_word(data, position if place is None else place).group()
    purpose = "" if into is None else " for " + into.name(key)
    fail("expected %s%s, found %s" % (wanted, purpose, shown(word) if word else "the end of the input"), place)


def fail_number(end, into, key, fault):
    name = "" if into is None else into.name(key) + " = "
    fail("%s%s %s" % (name, shortened(data[position:end].decode()), fault))


def fail_range(end, into, key, least, most):
    fail_number(end, into, key, "is not in [%s, %s]" % (shown(least), shown(most)))


def need_whole_part(match, group, wanted, into, key):
    digits = match.group(group)
    if not digits:
        fail_expecting(wanted, into, key, match.start(group))
    if digits[0] == ord("0") and len(digits) > 1:
        fail_number(match.end(group), into, key, "has a leading zero")


def ISEOF():
    return position == len(data)


def MATCH(allowed):
    return position < len(data) and data[position] in allowed


def SPACE():
    global position
    if data[position : position + 1] != b" ":
        fail_expecting("a space")
    position += 1


def NEWLINE():
    global position
    if data[position : position + 1] != b"\n":
        fail_expecting("a newline")
    position += 1


def EOF():
    if not ISEOF():
        fail_expecting("the end of the input")


def STRING(wanted):
    global position
    if not data.startswith(string(wanted), position):
        fail_expecting(shown(wanted))
    position += len(wanted)


def INT(least, most, into=None, key=None):
    global position
    if not type(least) is type(most) is int:
        whole(least), whole(most)
    match = match_integer(data, position)
    if not match:
        need_whole_part(match_fixed(data, position), 1, "an integer", into, key)
        fail_number(position + 2, into, key, "is zero with a sign")
    end = match.end()
    if end - position <= 640:
        value = int(match.group())
    elif end - position > max(abs(least), abs(most)).bit_length() // 3 + 2:
        # Converting millions of digits would take minutes.
        fail_range(end, into, key, least, most)
    else:
        value = integer(match.group())
    if not least <= value <= most:
        fail_range(end, into, key, least, most)
    if into is not None:
        SET(into, key, value)
    position = end


def FLOAT(least, most, into=None, key=None, notation=None, decimals=None):
    global position
    match = (match_fixed if notation == "FIXED" else match_float)(data, position)
    end, fraction, has_exponent = match.end(), match.group(2), match.lastindex == 3
    need_whole_part(match, 1, "a number", into, key)
    if fraction == b"":
        fail_expecting("a digit after the point", into, key, match.end(2))
    if has_exponent:
        need_whole_part(match, 3, "an exponent", into, key)
    elif notation == "SCIENTIFIC":
        fail_number(end, into, key, "has no exponent")
    if decimals:
        if has_exponent and not (fraction and len(match.group(1)) == 1 and match.group(1) != b"0"):
            fail_number(end, into, key, "must start with one digit from 1 to 9 and a point")
        if not decimals[0] <= len(fraction or b"") <= decimals[1]:
            fail_number(end, into, key, "must have %s to %s decimals" % tuple(map(shown, decimals)))
    value = decimal(match.group())
    if value < number(least) or value > number(most):
        fail_range(end, into, key, least, most)
    if into is not None:
        SET(into, key, value)
    position = end


def FLOATP(least, most, least_decimals, most_decimals, into=None, key=None, notation=None):
    if whole(least_decimals) < 0 or whole(most_decimals) >= 2**31 - 1:
        fail("the script's number of decimals is out of range")
    FLOAT(least, most, into, key, notation, (least_decimals, most_decimals))
