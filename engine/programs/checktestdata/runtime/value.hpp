const long long MOST_SMALL = 9223372036854775807LL, MOST_EXPONENT = 2000000000;

// What does not fit in a Value itself; its copies share it.
struct Shared {
  int owners;
  Shared() : owners(1) {}
  virtual ~Shared() {}
};
template <class Content> struct SharedAs : Shared {
  Content content;
  explicit SharedAs(const Content& given) : content(given) {}
};
void release(Shared* shared) {
  if (--shared->owners == 0) delete shared;
}

// A string, or the number mantissa * 10^exponent. An integer has the exponent 0.
// The mantissa is in `small` whenever its magnitude is at most MOST_SMALL.
struct Value {
  enum Kind { INTEGER, DECIMAL, TEXT } kind;
  int exponent;
  long long small;
  Shared* shared;

  Value(long long mantissa = 0, Kind ofKind = INTEGER, int scale = 0)
      : kind(ofKind), exponent(scale), small(mantissa), shared(0) {}
  Value(const Value& other)
      : kind(other.kind), exponent(other.exponent), small(other.small), shared(other.shared) {
    if (shared) shared->owners++;
  }
  Value& operator=(const Value& other) {
    Shared* const old = shared;
    kind = other.kind, exponent = other.exponent, small = other.small, shared = other.shared;
    if (shared) shared->owners++;
    if (old) release(old);
    return *this;
  }
  ~Value() {
    if (shared) release(shared);
  }
  const Big& big() const { return static_cast<SharedAs<Big>*>(shared)->content; }
  const std::string& bytes() const { return static_cast<SharedAs<std::string>*>(shared)->content; }
  Big mantissa() const { return shared ? big() : Big(small); }
  int sign() const { return shared ? (big().negative ? -1 : 1) : (small > 0) - (small < 0); }
};

Value textOf(const char* bytes, size_t size) {
  Value value(0, Value::TEXT);
  value.shared = new SharedAs<std::string>(std::string(bytes, size));
  return value;
}
template <size_t SIZE> Value text(const char (&literal)[SIZE]) { return textOf(literal, SIZE - 1); }

int checkedExponent(long long exponent) {
  if (exponent > MOST_EXPONENT || exponent < -MOST_EXPONENT) fail("the exponent of a result is too large");
  return exponent;
}

Value numberOf(const Big& mantissa, Value::Kind kind, long long exponent = 0) {
  Value value(0, kind, checkedExponent(exponent));
  const long long low = mantissa.limb(1) * Big::BASE + mantissa.limb(0), unit = 1000000000000000000LL;
  if (mantissa.limbs.size() > 3 || mantissa.limb(2) > (MOST_SMALL - low) / unit)
    value.shared = new SharedAs<Big>(mantissa);
  else value.small = (mantissa.limb(2) * unit + low) * (mantissa.negative ? -1 : 1);
  return value;
}

// The number in [from, to), which is well formed. Exponents beyond 10^9 count as 10^9.
Value parsedNumber(const char* from, const char* to, Value::Kind kind) {
  const bool negative = *from == '-';
  const char *const first = from + negative, *stop = first, *point = 0;
  unsigned long long small = 0;
  for (; stop < to && (isDigit(*stop) || *stop == '.'); stop++) {
    if (*stop == '.') point = stop;
    else small = small * 10 + (*stop - '0');
  }
  long long exponent = 0;
  for (const char* digit = stop; digit < to; digit++) {
    if (isDigit(*digit)) exponent = exponent * 10 + (*digit - '0');
    if (exponent > MOST_EXPONENT / 2) exponent = MOST_EXPONENT / 2;
  }
  if (stop < to && stop[1] == '-') exponent = -exponent;
  if (point) exponent -= stop - point - 1;
  if (stop - first <= 19 && small <= (unsigned long long)MOST_SMALL)
    return Value(negative ? -(long long)small : (long long)small, kind, exponent);
  std::string digits(first, stop);
  if (point) digits.erase(point - first, 1);
  return numberOf(Big(negative, digits), kind, exponent);
}
template <size_t SIZE> Value integer(const char (&literal)[SIZE]) {
  return parsedNumber(literal, literal + SIZE - 1, Value::INTEGER);
}
template <size_t SIZE> Value decimal(const char (&literal)[SIZE]) {
  return parsedNumber(literal, literal + SIZE - 1, Value::DECIMAL);
}

std::string shown(const Value& value) {
  if (value.kind == Value::TEXT) return inQuotes(value.bytes());
  std::string digits = value.sign() ? digitsOf(value.mantissa()) : "0", suffix;
  if (value.exponent < 0 && value.exponent > -40) {
    const size_t decimals = -value.exponent;
    if (digits.size() <= decimals) digits = std::string(decimals + 1 - digits.size(), '0') + digits;
    digits = digits.substr(0, digits.size() - decimals) + '.' + digits.substr(digits.size() - decimals);
  } else if (value.kind == Value::DECIMAL) suffix = value.exponent ? 'e' + written(value.exponent) : ".0";
  return (value.sign() < 0 ? "-" : "") + shortened(digits) + suffix;
}

void needInteger(const Value& value) {
  if (value.kind != Value::INTEGER) fail("the script needs an integer in place of " + shown(value));
}
void needNumber(const Value& value) {
  if (value.kind == Value::TEXT) fail("the script needs a number in place of " + shown(value));
}
const std::string& neededText(const Value& value) {
  if (value.kind != Value::TEXT) fail("the script needs a string in place of " + shown(value));
  return value.bytes();
}

// Computes a constant when it is first needed, and keeps it.
template <int ID> struct Constant { static const Value* value; };
template <int ID> const Value* Constant<ID>::value = 0;
#define ONCE_AS(id, made) (*(Constant<id>::value ? Constant<id>::value : Constant<id>::value = new Value(made)))
#define ONCE(made) ONCE_AS(__COUNTER__, made)
