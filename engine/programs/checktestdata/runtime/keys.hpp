// Values as bytes: equal values, such as 2 and 2.0, get equal keys, and no key is the start of another.
void appendSmallKey(std::string& key, long long number) {
  key += number < 0 ? '-' : '+';
  for (number = larger(number, -number); number > 127; number >>= 7) key += (char)(number | 128);
  key += (char)number;
}

void appendKey(std::string& key, const Value& value) {
  if (value.kind == Value::TEXT) {
    key += '"';
    appendSmallKey(key, value.bytes().size());
    key += value.bytes();
    return;
  }
  if (!value.shared && (value.exponent == 0 || value.small == 0)) return appendSmallKey(key, value.small);
  std::string digits = digitsOf(value.mantissa());
  const size_t kept = digits.find_last_not_of('0') + 1;
  const long long exponent = value.exponent + (long long)(digits.size() - kept);
  digits.resize(kept);
  if (exponent >= 0 && kept + exponent <= 19) {
    const Value whole = numberOf(withZeros(Big(value.sign() < 0, digits), exponent), Value::INTEGER);
    if (!whole.shared) return appendSmallKey(key, whole.small);
  }
  key += value.sign() < 0 ? "(-" : "(";
  key.append(digits).append("e").append(written(exponent)).append(")");
}

// The key of a list of integers, as "[1,2]".
std::string shownIndices(const std::string& key) {
  std::string list;
  for (size_t i = 0; i < key.size(); i++) {
    list += i ? ',' : '[';
    if (key[i] == '(') {
      const size_t end = key.find(')', i);
      list += shortened(key.substr(i + 1, end - i - 1));
      i = end;
      continue;
    }
    if (key[i] == '-') list += '-';
    long long number = 0;
    for (int shift = 0; shift == 0 || (key[i] & 128); shift += 7) number |= (key[++i] & 127LL) << shift;
    list += written(number);
  }
  return key.empty() ? list : list + ']';
}

// Numbers distinct keys from 0, in the order of their arrival.
class Keys {
  std::string bytes;
  std::vector<int> ends;
  // An open hash table, at most half full. Slot s has a key's number plus 1 at 2s, and its hash at 2s + 1.
  std::vector<int> table;

  // Byte 1 holds the low bits of a number. Three of them stay unmixed, so that neighbours share a cache line.
  static int hashOf(const std::string& key) {
    unsigned long long hash = 0;
    for (size_t i = 0; i < key.size(); i++) {
      hash = (hash + (key[i] & (i == 1 ? 248 : 255)) + 1) * 0x9E3779B97F4A7C15ULL;
      hash ^= hash >> 29;
    }
    return hash >> 33 ^ (key.size() > 1 ? key[1] & 7 : 0);
  }
  int startOf(int number) const { return number ? ends[number - 1] : 0; }
  size_t slotFor(const std::string& key, int hash) const {
    for (size_t probe = 2 * (size_t)hash;; probe += 2) {
      const size_t slot = probe & (table.size() - 1);
      const int number = table[slot] - 1;
      if (number < 0) return slot;
      if (table[slot + 1] == hash && !bytes.compare(startOf(number), ends[number] - startOf(number), key))
        return slot;
    }
  }
  void grow() {
    std::vector<int> grown(table.empty() ? 16 : 2 * table.size());
    for (size_t old = 0; old < table.size(); old += 2) {
      if (!table[old]) continue;
      size_t slot = 2 * (size_t)table[old + 1];
      while (grown[slot &= grown.size() - 1]) slot += 2;
      grown[slot] = table[old], grown[slot + 1] = table[old + 1];
    }
    table.swap(grown);
  }

 public:
  std::string keyOf(int number) const { return bytes.substr(startOf(number), ends[number] - startOf(number)); }
  int find(const std::string& key) const { return table.empty() ? -1 : table[slotFor(key, hashOf(key))] - 1; }
  int add(const std::string& key) {
    if (4 * ends.size() >= table.size()) grow();
    const int hash = hashOf(key);
    const size_t slot = slotFor(key, hash);
    if (!table[slot]) {
      ends.push_back(bytes.append(key).size());
      table[slot] = ends.size(), table[slot + 1] = hash;
    }
    return table[slot] - 1;
  }
  void clear() { bytes.clear(), ends.clear(), table.clear(); }
};
