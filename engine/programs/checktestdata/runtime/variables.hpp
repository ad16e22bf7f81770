struct Variable;

// A variable with its indices, or with none. Without a variable, it is where a value that nobody keeps goes.
struct Cell {
  Variable* variable;
  std::string key;

  explicit Cell(Variable* of = 0) : variable(of) {}
  Cell operator[](const Value& subscript) const;
  operator Value() const;
  std::string name() const;
};

enum Use { PLAIN, SEARCHED };

struct Variable : Cell {
  const char* label;
  Use use;
  Keys indices;
  std::vector<Value> values;
  // Where `values` has the one without indices, or -1.
  int plain;
  // For INARRAY. As in checktestdata, a value stays here when it is overwritten.
  Keys everHeld;

  explicit Variable(const char* called, Use how = PLAIN) : Cell(this), label(called), use(how), plain(-1) {}
  int find(const std::string& wanted) const { return wanted.empty() ? plain : indices.find(wanted); }
  void needSet() const {
    if (values.empty()) fail(std::string(label) + " is not set");
  }
  void needComparable(const Value& value) const {
    if (!values.empty() && (values[0].kind == Value::TEXT) != (value.kind == Value::TEXT))
      fail("the script mixes strings and numbers in " + std::string(label));
  }
};

Cell Cell::operator[](const Value& subscript) const {
  needInteger(subscript);
  Cell cell = *this;
  appendKey(cell.key, subscript);
  return cell;
}

std::string Cell::name() const { return variable->label + shownIndices(key); }

Cell::operator Value() const {
  const int number = variable->find(key);
  if (number < 0) fail(name() + " is not set");
  return variable->values[number];
}

void SET(const Cell& cell, const Value& value) {
  if (!cell.variable) return;
  Variable& variable = *cell.variable;
  variable.needComparable(value);
  const int number = cell.key.empty() && variable.plain >= 0 ? variable.plain : variable.indices.add(cell.key);
  if (cell.key.empty()) variable.plain = number;
  if (number < (int)variable.values.size()) variable.values[number] = value;
  else variable.values.push_back(value);
  if (variable.use != SEARCHED) return;
  std::string key;
  appendKey(key, value);
  variable.everHeld.add(key);
}

void UNSET(Variable& variable) {
  variable.indices.clear(), variable.values.clear(), variable.everHeld.clear();
  variable.plain = -1;
}

bool INARRAY(const Value& value, const Variable& variable) {
  if (variable.use != SEARCHED) fail("declare " + std::string(variable.label) + " as SEARCHED for INARRAY");
  variable.needSet();
  variable.needComparable(value);
  std::string key;
  appendKey(key, value);
  return variable.everHeld.find(key) >= 0;
}

// Written as Tuple().with(x).with(y), since C++03 has no lists in braces.
struct Tuple {
  std::vector<const Variable*> columns;

  Tuple& with(const Variable& next) {
    columns.push_back(&next);
    return *this;
  }
};

void failRepeated(const Tuple& tuple, int earlier, int later) {
  const Keys& indices = tuple.columns[0]->indices;
  std::string cause;
  for (size_t i = 0; i < tuple.columns.size(); i++) {
    const Variable& column = *tuple.columns[i];
    cause += (i ? ", " : "") + (column.label + shownIndices(indices.keyOf(later))) + " = ";
    cause += shown(column.values[column.find(indices.keyOf(later))]);
  }
  fail(cause + " is not unique: it repeats " + tuple.columns[0]->label + shownIndices(indices.keyOf(earlier)));
}

// As in checktestdata, this is never false: a repeat rejects the input, even under ! or IF.
bool UNIQUE(const Tuple& tuple) {
  for (size_t i = 0; i < tuple.columns.size(); i++) tuple.columns[i]->needSet();
  const Variable& first = *tuple.columns[0];
  Keys seen;
  std::string key;
  for (int row = 0; row < (int)first.values.size(); row++) {
    key.clear();
    appendKey(key, first.values[row]);
    for (size_t i = 1; i < tuple.columns.size(); i++) {
      const Variable& column = *tuple.columns[i];
      const int number = column.find(first.indices.keyOf(row));
      if (number < 0 || column.values.size() != first.values.size())
        fail(std::string(first.label) + " and " + column.label + " have different indices");
      appendKey(key, column.values[number]);
    }
    const int earlier = seen.add(key);
    if (earlier != row) failRepeated(tuple, earlier, row);
  }
  return true;
}
