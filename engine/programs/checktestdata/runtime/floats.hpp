enum Notation { EITHER, FIXED, SCIENTIFIC };

struct Spelling {
  long long decimals;
  // No exponent, or one after exactly one digit from 1 to 9 and a point.
  bool isNormal;
};

Spelling readFloat(const Cell& into, Notation notation) {
  const size_t start = position;
  skip('-');
  const size_t first = position;
  readWholePart(start, "a number", into);
  Spelling spelling = {0, true};
  if (skip('.')) spelling.decimals = readDigits("a digit after the point", into);
  if (notation != FIXED && (skip('e') || skip('E'))) {
    if (!skip('-')) skip('+');
    readWholePart(start, "an exponent", into);
    spelling.isNormal = input[first] != '0' && input[first + 1] == '.';
  } else if (notation == SCIENTIFIC) failNumber(start, into, "has no exponent");
  return spelling;
}

void FLOAT(const Value& least, const Value& most, const Cell& into = NOWHERE, Notation notation = EITHER) {
  const size_t start = position;
  readFloat(into, notation);
  keepNumber(start, Value::DECIMAL, least, most, into);
}

void FLOATP(const Value& least, const Value& most, const Value& leastDecimals, const Value& mostDecimals,
            const Cell& into = NOWHERE, Notation notation = EITHER) {
  needInteger(leastDecimals), needInteger(mostDecimals);
  if (leastDecimals < 0 || mostDecimals >= 2147483647) fail("the script's number of decimals is out of range");
  const size_t start = position;
  const Spelling spelling = readFloat(into, notation);
  if (!spelling.isNormal) failNumber(start, into, "must start with one digit from 1 to 9 and a point");
  if (spelling.decimals < leastDecimals || spelling.decimals > mostDecimals)
    failNumber(start, into, "must have " + shown(leastDecimals) + " to " + shown(mostDecimals) + " decimals");
  keepNumber(start, Value::DECIMAL, least, most, into);
}
