// A computed decimal keeps this many digits, or as many as its longer operand. checktestdata keeps about 100.
const long long KEPT_DIGITS = 150, MOST_DIGITS_OF_POWER = 10000000;

long long larger(long long a, long long b) { return a > b ? a : b; }
bool productFits(long long a, long long b) { return (double)a * b < 9e18 && (double)a * b > -9e18; }

Value::Kind kindOfResult(const Value& a, const Value& b) {
  needNumber(a), needNumber(b);
  return a.kind == b.kind ? a.kind : Value::DECIMAL;
}

// Brings two small mantissas to the lower exponent, where they stay small.
bool alignSmall(const Value& a, const Value& b, long long& left, long long& right) {
  if (a.shared || b.shared) return false;
  left = a.small, right = b.small;
  long long& scaled = a.exponent > b.exponent ? left : right;
  const long long gap = (long long)a.exponent - b.exponent;
  for (long long steps = larger(gap, -gap); steps > 0 && scaled != 0; steps--) {
    if (!productFits(scaled, 10)) return false;
    scaled *= 10;
  }
  return true;
}

int lowerExponent(const Value& a, const Value& b) { return a.exponent < b.exponent ? a.exponent : b.exponent; }
Big aligned(const Value& a, const Value& other) {
  return withZeros(a.mantissa(), (long long)a.exponent - lowerExponent(a, other));
}
long long mantissaDigits(const Value& a) { return a.shared ? digitCount(a.big()) : digitCount(Big(a.small)); }
long long orderOf(const Value& a) { return mantissaDigits(a) + a.exponent; }
long long precisionFor(const Value& a, const Value& b) {
  return larger(KEPT_DIGITS, larger(mantissaDigits(a), mantissaDigits(b)));
}

Value resultOf(const Value& a, const Value& b, const Big& mantissa, long long exponent) {
  if (kindOfResult(a, b) == Value::INTEGER) return numberOf(mantissa, Value::INTEGER);
  const std::string digits = digitsOf(mantissa);
  const size_t kept = digits.find_last_not_of('0', precisionFor(a, b) - 1) + 1;
  exponent += digits.size() - kept;
  return numberOf(Big(mantissa.negative, digits.substr(0, kept)), Value::DECIMAL, exponent);
}

int compare(const Value& a, const Value& b) {
  long long left, right;
  if (alignSmall(a, b, left, right)) return (left > right) - (left < right);
  if (a.kind == Value::TEXT) return a.bytes().compare(neededText(b));
  needNumber(b);
  if (a.sign() != b.sign()) return a.sign() - b.sign();
  if (a.exponent == b.exponent)
    return a.sign() * (!a.shared ? -1 : !b.shared ? 1 : compareMagnitudes(a.big(), b.big()));
  const long long gap = orderOf(a) - orderOf(b);
  return a.sign() * (gap ? (gap > 0 ? 1 : -1) : compareMagnitudes(aligned(a, b), aligned(b, a)));
}
bool operator<(const Value& a, const Value& b) { return compare(a, b) < 0; }
bool operator>(const Value& a, const Value& b) { return compare(a, b) > 0; }
bool operator<=(const Value& a, const Value& b) { return compare(a, b) <= 0; }
bool operator>=(const Value& a, const Value& b) { return compare(a, b) >= 0; }
bool operator==(const Value& a, const Value& b) { return compare(a, b) == 0; }
bool operator!=(const Value& a, const Value& b) { return compare(a, b) != 0; }

Value operator-(const Value& a) {
  needNumber(a);
  if (!a.shared) return Value(-a.small, a.kind, a.exponent);
  return numberOf(product(Big(-1), a.big()), a.kind, a.exponent);
}

Value operator+(const Value& a, const Value& b) {
  const Value::Kind kind = kindOfResult(a, b);
  long long left, right;
  if (alignSmall(a, b, left, right) && (right > 0 ? left <= MOST_SMALL - right : left >= -MOST_SMALL - right))
    return Value(left + right, kind, lowerExponent(a, b));
  if (kind == Value::DECIMAL) {
    // A term far below the kept digits is dropped, since aligning it could take all memory.
    const long long gap = orderOf(a) - orderOf(b), reach = 2 * precisionFor(a, b);
    if (!b.sign() || (a.sign() && gap > reach)) return numberOf(a.mantissa(), kind, a.exponent);
    if (!a.sign() || -gap > reach) return numberOf(b.mantissa(), kind, b.exponent);
  }
  return resultOf(a, b, sum(aligned(a, b), aligned(b, a)), lowerExponent(a, b));
}

Value operator-(const Value& a, const Value& b) { return a + -b; }

Value operator*(const Value& a, const Value& b) {
  const Value::Kind kind = kindOfResult(a, b);
  const long long exponent = (long long)a.exponent + b.exponent;
  if (!a.shared && !b.shared && productFits(a.small, b.small))
    return Value(a.small * b.small, kind, checkedExponent(exponent));
  return resultOf(a, b, product(a.mantissa(), b.mantissa()), exponent);
}

Value operator/(const Value& a, const Value& b) {
  const Value::Kind kind = kindOfResult(a, b);
  if (!b.sign()) fail("the script divides " + shown(a) + " by zero");
  if (kind == Value::INTEGER && !a.shared && !b.shared) return a.small / b.small;
  const long long zeros = kind == Value::INTEGER ? 0 : precisionFor(a, b) + mantissaDigits(b);
  return resultOf(a, b, quotient(withZeros(a.mantissa(), zeros), b.mantissa()), a.exponent - zeros - b.exponent);
}

Value operator%(const Value& a, const Value& b) {
  needInteger(a), needInteger(b);
  return a - a / b * b;
}

// An exponent, or the count of a loop: both are unsigned 64-bit numbers to checktestdata.
unsigned long long countOf(const Value& value) {
  needInteger(value);
  if (value < 0 || (value.shared && value > integer("18446744073709551615")))
    fail("the script needs a count from 0 to 2^64 - 1 in place of " + shown(value));
  return value.shared ? 2ULL * (value / 2).small + (value % 2).small : value.small;
}

Value power(const Value& base, const Value& exponent) {
  needNumber(base);
  unsigned long long rest = countOf(exponent);
  if (base.kind == Value::INTEGER && (base > 1 || base < -1)) {
    const double leastDigits = (mantissaDigits(base) > 1 ? mantissaDigits(base) - 1 : 0.3) * rest;
    if (leastDigits > MOST_DIGITS_OF_POWER) fail(shown(base) + " ^ " + shown(exponent) + " is too large");
    if (rest > 18 && base == 10) return numberOf(withZeros(Big(1), rest), Value::INTEGER);
  }
  Value result(1, base.kind), square = base;
  for (; rest > 0; rest /= 2) {
    if (rest % 2) result = result * square;
    if (rest > 1) square = square * square;
  }
  return result;
}
