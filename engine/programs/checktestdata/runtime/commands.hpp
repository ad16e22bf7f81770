bool ISEOF() { return position == input.size(); }
bool MATCH(const Value& bytes) { return !ISEOF() && neededText(bytes).find(input[position]) != std::string::npos; }
Value STRLEN(const Value& value) { return (long long)neededText(value).size(); }

bool skip(int byte) {
  if (byteAt(position) != byte) return false;
  position++;
  return true;
}

void SPACE() {
  if (!skip(' ')) failExpecting("a space");
}
void NEWLINE() {
  if (!skip('\n')) failExpecting("a newline");
}
void END_OF_FILE() {
  if (!ISEOF()) failExpecting("the end of the input");
}
void STRING(const Value& value) {
  const std::string& wanted = neededText(value);
  if (input.compare(position, wanted.size(), wanted)) failExpecting(shown(value));
  position += wanted.size();
}

std::string purposeOf(const Cell& into) { return into.variable ? " for " + into.name() : ""; }

void failNumber(size_t start, const Cell& into, const std::string& fault) {
  const std::string number = shortened(input.substr(start, position - start));
  failAt(start, (into.variable ? into.name() + " = " : "") + number + " " + fault);
}

// Returns how many digits it has read, at least one.
size_t readDigits(const char* wanted, const Cell& into) {
  const size_t start = position;
  while (isDigit(byteAt(position))) position++;
  if (position == start) failExpecting(wanted + purposeOf(into));
  return position - start;
}

void readWholePart(size_t start, const char* wanted, const Cell& into) {
  const size_t count = readDigits(wanted, into);
  if (count > 1 && input[position - count] == '0') failNumber(start, into, "has a leading zero");
}

void keepNumber(size_t start, Value::Kind kind, const Value& least, const Value& most, const Cell& into) {
  const Value value = parsedNumber(input.data() + start, input.data() + position, kind);
  if (value < least || value > most)
    failNumber(start, into, "is not in [" + shown(least) + ", " + shown(most) + "]");
  SET(into, value);
}

const Cell NOWHERE;

void INT(const Value& least, const Value& most, const Cell& into = NOWHERE) {
  needInteger(least), needInteger(most);
  const size_t start = position;
  const bool negative = skip('-');
  readWholePart(start, "an integer", into);
  if (negative && input[start + 1] == '0') failNumber(start, into, "is zero with a sign");
  keepNumber(start, Value::INTEGER, least, most, into);
}

// Shows those of the named variables that have a value without indices.
void failAssertion(const char* condition, const Tuple& named) {
  std::string values;
  for (size_t i = 0; i < named.columns.size(); i++) {
    const Variable& variable = *named.columns[i];
    if (variable.plain >= 0) values += (values.empty() ? " with " : ", ") + variable.name() + " = " + shown(variable);
  }
  fail(condition + (" does not hold" + values));
}
