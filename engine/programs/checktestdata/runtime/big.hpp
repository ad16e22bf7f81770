// A whole number of any size, in base 10^9 from the lowest limb up. No limb at the top is zero.
struct Big {
  enum { BASE = 1000000000, WIDTH = 9 };
  bool negative;
  std::vector<int> limbs;

  explicit Big(long long number = 0) : negative(number < 0) {
    for (number = negative ? -number : number; number > 0; number /= BASE) limbs.push_back(number % BASE);
  }
  Big(bool isNegative, const std::string& digits) : negative(isNegative), limbs(digits.size() / WIDTH + 1) {
    for (size_t i = 0; i < digits.size(); i++) {
      int& limb = limbs[(digits.size() - 1 - i) / WIDTH];
      limb = limb * 10 + (digits[i] - '0');
    }
    trim();
  }
  void trim() {
    while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
    if (limbs.empty()) negative = false;
  }
  long long limb(size_t place) const { return place < limbs.size() ? limbs[place] : 0; }
};

long long digitCount(const Big& a) {
  if (a.limbs.empty()) return 0;
  long long count = (a.limbs.size() - 1) * Big::WIDTH;
  for (int top = a.limbs.back(); top > 0; top /= 10) count++;
  return count;
}

std::string digitsOf(const Big& a) {
  std::string digits(digitCount(a), '0');
  for (size_t i = 0; i < a.limbs.size(); i++) {
    size_t place = digits.size() - i * Big::WIDTH;
    for (int limb = a.limbs[i]; limb > 0; limb /= 10) digits[--place] += limb % 10;
  }
  return digits;
}

int compareMagnitudes(const Big& a, const Big& b) {
  if (a.limbs.size() != b.limbs.size()) return a.limbs.size() < b.limbs.size() ? -1 : 1;
  for (size_t i = a.limbs.size(); i-- > 0;)
    if (a.limbs[i] != b.limbs[i]) return a.limbs[i] < b.limbs[i] ? -1 : 1;
  return 0;
}

Big sum(const Big& a, const Big& b) {
  if (compareMagnitudes(a, b) < 0) return sum(b, a);
  Big result = a;
  result.limbs.push_back(0);
  long long carry = 0;
  for (size_t i = 0; i < result.limbs.size(); i++) {
    const long long limb = a.limb(i) + (a.negative == b.negative ? b.limb(i) : -b.limb(i)) + carry;
    carry = limb < 0 ? -1 : limb >= Big::BASE;
    result.limbs[i] = limb - carry * Big::BASE;
  }
  result.trim();
  return result;
}

Big product(const Big& a, const Big& b) {
  Big result;
  result.negative = a.negative != b.negative;
  result.limbs.resize(a.limbs.size() + b.limbs.size());
  for (size_t i = 0; i < a.limbs.size(); i++) {
    long long carry = 0;
    for (size_t j = 0; j <= b.limbs.size(); j++) {
      carry += result.limbs[i + j] + a.limbs[i] * b.limb(j);
      result.limbs[i + j] = carry % Big::BASE;
      carry /= Big::BASE;
    }
  }
  result.trim();
  return result;
}

Big withZeros(const Big& a, long long count) {
  return count == 0 ? a : Big(a.negative, digitsOf(a).append(count, '0'));
}

// Rounds toward zero. Scaled so, the divisor's top limb makes each guess at most two too high.
Big quotient(const Big& a, const Big& b) {
  const Big scale(Big::BASE / (b.limbs.back() + 1));
  const Big dividend = product(a, scale);
  Big divisor = product(b, scale), rest, result = dividend;
  divisor.negative = false;
  const size_t size = divisor.limbs.size();
  for (size_t i = dividend.limbs.size(); i-- > 0;) {
    rest.limbs.insert(rest.limbs.begin(), dividend.limbs[i]);
    rest.trim();
    long long guess = (rest.limb(size) * Big::BASE + rest.limb(size - 1)) / divisor.limbs.back();
    if (guess >= Big::BASE) guess = Big::BASE - 1;
    if (guess > 0) rest = sum(rest, product(Big(-guess), divisor));
    for (; rest.negative; guess--) rest = sum(rest, divisor);
    result.limbs[i] = guess;
  }
  result.negative = a.negative != b.negative;
  result.trim();
  return result;
}
