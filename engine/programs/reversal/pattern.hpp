// A pattern as testlib documents it: sets, counts, groups and choices, with spaces ignored unless they are escaped.
namespace roads_reversal {
const Whole UNBOUNDED = 10000000;

struct Shape {
    enum { SET, SEQUENCE, CHOICE, REPEAT } kind;
    std::string letters;
    std::vector<Shape> parts;
    Range count;
};

class PatternReader {
    std::string source;
    size_t at = 0;

    bool takes(char sign) { return source[at] == sign && ++at; }
    char letter() { return takes('\\'), at < source.size() ? source[at++] : 0; }
    Whole number() {
        char* end;
        const Whole value = std::strtoll(&source[at], &end, 10);
        return at = end - &source[0], value;
    }

    Shape set() {
        const bool isNegated = takes('^');
        std::vector<bool> held(256);
        while (at < source.size() && !takes(']')) {
            const unsigned char first = letter(), last = source[at] && source[at + 1] != ']' && takes('-') ? letter() : first;
            for (int code = first; code <= last; code++) held[code] = true;
        }
        Shape shape = {Shape::SET, "", {}, {1, 1}};
        for (int code = ' '; code < 256; code++)
            if (isNegated ? !held[code] && code <= '~' : held[code]) shape.letters += (char)code;
        return shape;
    }

    Shape term() {
        const Shape atom = takes('(') ? choice() : takes('[') ? set() : Shape{Shape::SET, std::string(1, letter()), {}, {1, 1}};
        Range count = {1, 1};
        if (takes('{')) {
            count.least = count.most = number();
            if (takes(',')) count.most = source[at] == '}' ? UNBOUNDED : number();
            takes('}');
        } else if (takes('?')) count = {0, 1};
        else if (takes('*')) count = {0, UNBOUNDED};
        else if (takes('+')) count = {1, UNBOUNDED};
        else return atom;
        return {Shape::REPEAT, "", {atom}, count};
    }

public:
    explicit PatternReader(const std::string& pattern) {
        for (size_t i = 0; i < pattern.size(); i++) {
            if (pattern[i] == '\\' && i + 1 < pattern.size()) {
                source += pattern.substr(i, 2);
                i++;
            } else if (pattern[i] != ' ') {
                source += pattern[i];
            }
        }
    }

    Shape choice() {
        Shape all = {Shape::CHOICE, "", {}, {1, 1}};
        do {
            Shape branch = {Shape::SEQUENCE, "", {}, {1, 1}};
            while (at < source.size() && source[at] != '|' && source[at] != ')') branch.parts.push_back(term());
            all.parts.push_back(branch.parts.size() == 1 ? branch.parts[0] : branch);
        } while (takes('|'));
        takes(')');
        return all.parts.size() == 1 ? all.parts[0] : all;
    }
};
}  // namespace roads_reversal
