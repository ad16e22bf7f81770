# An integer is an int, a decimal a Decimal, and a string is bytes.
import re
import sys
from decimal import MAX_EMAX, MIN_EMIN, ROUND_DOWN, Context, Decimal

data = sys.stdin.buffer.read()
position = script_line = 0
constants = {}
KEPT_DIGITS, MOST_EXPONENT, MOST_DIGITS_OF_POWER = 150, 2 * 10**9, 10**7


def fail(cause, place=None):
    place = position if place is None else place
    line, column = data.count(b"\n", 0, place) + 1, place - data.rfind(b"\n", 0, place)
    text = "%s (%s line %d)" % (cause, SCRIPT_NAME, script_line)
    text = text.replace("\n", "\\n").replace("\r", "\\r")
    text = re.sub("[^ -~]", lambda byte: "\\x%02x" % ord(byte.group()), text)
    sys.stderr.write("FAIL line %d, column %d: %s\n" % (line, column, text))
    sys.exit(3)


def shortened(text):
    return text[:57] + "..." if len(text) > 60 else text


def shown(value):
    if type(value) is bytes:
        return '"%s"' % shortened(value.decode("latin1"))
    if type(value) is int and value.bit_length() > 10**5:
        return "a number of %d bits" % value.bit_length()
    _, digits, exponent = Decimal(value).as_tuple()
    sign, digits = "-" * (value < 0), "".join(map(str, digits))
    if -40 < exponent < 0:
        digits = digits.zfill(1 - exponent)
        return sign + shortened(digits[:exponent] + "." + digits[exponent:])
    return sign + shortened(digits) + ("" if type(value) is int else "e%d" % exponent if exponent else ".0")


def fail_needing(wanted, value):
    fail("the script needs %s in place of %s" % (wanted, shown(value)))


def whole(value):
    return value if type(value) is int else fail_needing("an integer", value)


def number(value):
    return value if type(value) is not bytes else fail_needing("a number", value)


def string(value):
    return value if type(value) is bytes else fail_needing("a string", value)


def count_of(value):
    return value if 0 <= whole(value) < 2**64 else fail_needing("a count from 0 to 2^64 - 1", value)


def integer(digits):
    """Goes by halves, since int() may refuse more than 640 digits."""
    if len(digits) <= 640:
        return int(digits)
    half = len(digits) // 2
    high, low = integer(digits[:-half]) * 10**half, integer(digits[-half:])
    return high - low if digits.startswith(b"-") else high + low


def decimal(spelling):
    """Exponents beyond 10^9 count as 10^9."""
    mantissa, _, exponent = spelling.decode().lower().partition("e")
    if not exponent:
        return Decimal(mantissa)
    size = min(int(exponent.lstrip("+-0")[:11] or 0), MOST_EXPONENT // 2)
    return Decimal("%se%d" % (mantissa, -size if exponent[0] == "-" else size))


def compare(a, b):
    if type(a) is not type(b):
        (string if type(a) is bytes else number)(b)
    return (a > b) - (a < b)


def rounded(operation, a, b):
    """Keeps the digits that arithmetic.hpp keeps."""
    a, b = Decimal(number(a)), Decimal(number(b))
    kept = max(KEPT_DIGITS, len(a.as_tuple().digits), len(b.as_tuple().digits))
    if operation is Context.add and (not a or not b or abs(a.adjusted() - b.adjusted()) > 2 * kept):
        return a if a.copy_abs() > b.copy_abs() else b
    context = Context(kept, ROUND_DOWN, MIN_EMIN, MAX_EMAX, clamp=0, traps=[])
    result = context.normalize(operation(context, a, b))
    if abs(result.as_tuple().exponent) > MOST_EXPONENT:
        fail("the exponent of a result is too large")
    return result


def negate(a):
    return -a if type(a) is int else number(a).copy_negate()


def add(a, b):
    return a + b if type(a) is type(b) is int else rounded(Context.add, a, b)


def subtract(a, b):
    return a - b if type(a) is type(b) is int else rounded(Context.add, a, negate(b))


def multiply(a, b):
    return a * b if type(a) is type(b) is int else rounded(Context.multiply, a, b)


def divide(a, b):
    if not number(b):
        fail("the script divides %s by zero" % shown(a))
    if type(a) is type(b) is int:
        return a // b if (a < 0) == (b < 0) else -(-a // b)
    return rounded(Context.divide, a, b)


def remainder(a, b):
    return whole(a) - divide(a, whole(b)) * b


def power(base, exponent):
    rest = count_of(exponent)
    if type(number(base)) is int:
        if abs(base) > 1 and (Decimal(base).adjusted() or 0.3) * rest > MOST_DIGITS_OF_POWER:
            fail("%s ^ %d is too large" % (shown(base), rest))
        return base**rest
    result = Decimal(1)
    while rest:
        if rest % 2:
            result = multiply(result, base)
        if rest > 1:
            base = multiply(base, base)
        rest //= 2
    return result
