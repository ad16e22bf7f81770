// Stands between the runtime of a checktestdata script and its commands. Each command that reads first has its text
// written, and then reads that as usual.
namespace roads_reversal {
inline void catchUp() { input.append(record->text + input.size(), record->size - input.size()); }

inline std::string nameOf(const Cell& into) {
    return !into.variable ? "" : into.variable->label + std::string(into.key.empty() ? "" : "[i]");
}

inline Whole boundOf(const Value& value) { return value.shared ? value.sign() * LLONG_MAX : value.small; }

inline double realOf(const Value& value) {
    return value.sign() * std::atof(("0" + digitsOf(value.mantissa()) + "e" + written(value.exponent)).c_str());
}

inline void writeText(const std::string& bytes) {
    for (char byte : bytes) writer().literal(byte);
    if (!bytes.empty()) catchUp(), position = input.size();
}

inline void writeInt(unsigned site, const Value& least, const Value& most, const Cell& into = NOWHERE) {
    writer().number(site, {boundOf(least), boundOf(most)}, nameOf(into));
    catchUp(), INT(least, most, into);
}

inline bool writeMatch(unsigned site, const std::string& bytes) {
    return writer().goesOn(site, [&](const char* rest) { return *rest && bytes.find(*rest) != bytes.npos; });
}

#ifdef ROADS_HAS_FLOATS
inline void writeFloatP(unsigned site, const Value& least, const Value& most, const Value& fewest, const Value& longest,
                        const Cell& into = NOWHERE, Notation notation = EITHER) {
    writer().real(site, realOf(least), realOf(most), {boundOf(fewest), boundOf(longest)}, nameOf(into));
    catchUp(), FLOAT(least, most, into, notation);
}

template <class... Rest> void writeFloat(unsigned site, const Value& least, const Value& most, const Rest&... rest) {
    writeFloatP(site, least, most, 0, 6, rest...);
}
#endif

#ifdef ROADS_HAS_REGEX
inline Shape shapeOf(const Pattern& pattern, int number) {
    const Pattern::Node& node = pattern.nodes[number];
    Shape shape = {Shape::SEQUENCE, "", {}, {node.least, node.most == Pattern::UNBOUNDED ? UNBOUNDED : node.most}};
    for (int code = ' '; code <= '~'; code++)
        if (node.bytes[code]) shape.letters += (char)code;
    for (int part : node.parts) shape.parts.push_back(shapeOf(pattern, part));
    if (node.kind == Pattern::REPEAT) shape.kind = Shape::REPEAT;
    else if (shape.parts.size() == 1) return shape.parts[0];
    else if (node.kind != Pattern::SEQUENCE && shape.parts.size() + shape.letters.size() > 0)
        shape.kind = node.kind == Pattern::BYTE ? Shape::SET : Shape::CHOICE;
    return shape;
}

inline void writeRegex(unsigned site, const Value& source, const Cell& into = NOWHERE) {
    static std::unordered_map<std::string, Shape> shapes;
    const std::string& text = neededText(source);
    if (!shapes.count(text)) {
        const Pattern pattern(text);
        shapes[text] = shapeOf(pattern, pattern.root);
    }
    const bool hasSpaces = text.find(' ') != text.npos && text.find("[^") == text.npos;
    writer().word(site, &shapes[text], nameOf(into), hasSpaces ? Writer::LINE : Writer::TOKEN);
    catchUp(), REGEX(source, into);
}
#endif
}  // namespace roads_reversal

#define SPACE() roads_reversal::writeText(" ")
#define NEWLINE() roads_reversal::writeText("\n")
#define STRING(value) roads_reversal::writeText(neededText(value))
#define INT(...) roads_reversal::writeInt(__COUNTER__, __VA_ARGS__)
#define FLOAT(...) roads_reversal::writeFloat(__COUNTER__, __VA_ARGS__)
#define FLOATP(...) roads_reversal::writeFloatP(__COUNTER__, __VA_ARGS__)
#define REGEX(...) roads_reversal::writeRegex(__COUNTER__, __VA_ARGS__)
#define MATCH(bytes) roads_reversal::writeMatch(__COUNTER__, neededText(bytes))
#define ISEOF() !roads_reversal::writer().goesOn(__COUNTER__, [](const char* rest) { return *rest != 0; })
