// Writes the input as the validator asks for it. Where a text is given, it takes each value from that instead.
namespace roads_reversal {
class Writer {
    // A word and a loop without a count have sites of their own for their parts, numbered after theirs.
    enum { LENGTH_PART = 1, LETTER_PART = 2 };
    Chooser chooser;
    std::string source;
    size_t at = 0;
    std::unordered_map<std::string, Shape> shapes;

    // Digits in a name are mostly an index, as in a[7].
    Place& placeOf(unsigned number, Kind kind, const std::string& name) {
        Bits key = number * 8 + kind;
        for (char letter : name) key = letter >= '0' && letter <= '9' ? key : key * 131 + letter;
        Place& place = chooser.placeOf((unsigned)mixed(key) << 2 | 4, kind, name);
        Site& site = *place.site;
        if (site.hasIndex || name.size() >= sizeof site.name || name == site.name) return place;
        site.hasIndex = true;
        char* end = site.name;
        for (char letter : name)
            if (letter < '0' || letter > '9') *end++ = letter;
            else if (end == site.name || end[-1] != 'i') *end++ = 'i';
        return *end = 0, place;
    }

    Place& partOf(const Place& whole, int part) {
        Place& place = chooser.placeOf(whole.site->id + part, part == LETTER_PART ? LETTER : LENGTH, whole.site->name);
        place.isLoose = whole.isLoose;
        return place;
    }

    Whole drawnPart(Place& part, Range range) {
        const Whole value = chooser.drawn(part, range);
        part.site->isOpen |= range.most == UNBOUNDED;
        chooser.note(part, range, value);
        return value;
    }

    std::string takenUpTo(const char* ends) {
        const size_t start = at;
        at = std::min(source.size(), source.find_first_of(ends, at));
        return source.substr(start, at - start);
    }

    void spell(const Shape& shape, Place& place, Place& letters, bool hasSpaces) {
        if (shape.kind == Shape::SET) {
            const Range range = {!hasSpaces && shape.letters[0] == ' ', (Whole)shape.letters.size() - 1};
            write(shape.letters[range.size() == 1 ? range.least : drawnPart(letters, range)]);
        } else if (shape.kind == Shape::CHOICE) {
            if (shape.parts.size() > 1) letters.series.index += place.series.index;
            spell(shape.parts[drawnPart(letters, {0, (Whole)shape.parts.size() - 1})], place, letters, hasSpaces);
        } else if (shape.kind == Shape::REPEAT) {
            const Whole count = shape.count.size() == 1 ? shape.count.least : drawnPart(partOf(place, LENGTH_PART), shape.count);
            letters.series.expectedCount = std::max(1LL, count);
            for (Whole done = 0; done < count; done++) spell(shape.parts[0], place, letters, hasSpaces);
        } else
            for (const Shape& part : shape.parts) spell(part, place, letters, hasSpaces);
    }

    void write(char byte) {
        if (record->size == wish.mostBytes) overrun();
        record->text[record->size++] = byte;
        chooser.line += byte == '\n';
    }
    void write(const std::string& bytes) {
        for (char byte : bytes) write(byte);
    }

public:
    enum Extent { TOKEN, LINE, CHARACTER };

    Writer() {
        std::FILE* const file = wish.isReading ? std::fopen("text", "rb") : nullptr;
        static char block[1 << 16];
        while (const size_t size = file ? std::fread(block, 1, sizeof block, file) : 0) source.append(block, size);
    }

    void literal(char byte) {
        if (wish.isReading) {
            if (at == source.size() || source[at] != byte) reject();
            at++;
        }
        write(byte);
    }

    Whole number(unsigned number, Range range, const std::string& name, bool isOpen = false) {
        Place& place = placeOf(number, NUMBER, name);
        place.site->isOpen = isOpen;
        Whole value;
        if (wish.isReading) {
            char* end;
            value = std::strtoll(&source[at], &end, 10);
            if (end == &source[at] || value != range.clamped(value)) reject();
            at = end - &source[0];
        } else value = chooser.drawn(place, range);
        if (const Given* given = chooser.given(place)) value = range.clamped(given->value);
        char digits[24], *start = digits + sizeof digits;
        for (Bits rest = value < 0 ? -(Bits)value : value; start == digits + sizeof digits || rest; rest /= 10) *--start = '0' + rest % 10;
        if (value < 0) write('-');
        while (start < digits + sizeof digits) write(*start++);
        chooser.keep(place, range, value);
        return value;
    }

    // A real is chosen as a whole number of its last decimal.
    double real(unsigned number, double least, double most, Range decimals, const std::string& name, bool isOpen = false) {
        Place& place = placeOf(number, NUMBER, name);
        least = std::max(least, -1e17), most = std::min(most, 1e17);
        int digits = 0;
        Whole unit = 1;
        for (; digits < decimals.most && std::max(-least, most) * unit < 1e14 && digits < 15; digits++) unit *= 10;
        const Range range = {(Whole)std::ceil(least * unit - 1e-3), (Whole)std::floor(most * unit + 1e-3)};
        const Range wholes = {(Whole)std::ceil(least), (Whole)std::floor(most)};
        place.site->isOpen = isOpen, place.site->decimals = digits;
        std::string text = wish.isReading ? takenUpTo(" \n") : "";
        Whole value = std::llround(std::atof(text.c_str()) * unit);
        if (!wish.isReading) {
            const bool isWhole = isOpen || (wholes.size() > 2 && mixed(wish.seed) & 1);
            value = isWhole ? chooser.drawn(place, wholes) * unit : chooser.drawn(place, range);
            if (const Given* given = chooser.given(place)) value = range.clamped(given->value);
            std::string fraction = std::to_string(unit + std::llabs(value) % unit).substr(1);
            fraction.resize(std::max<size_t>(fraction.find_last_not_of('0') + 1, decimals.least), '0');
            text = (value < 0 ? "-" : "") + std::to_string(std::llabs(value) / unit) + (fraction.empty() ? "" : ".") + fraction;
        }
        write(text);
        chooser.keep(place, range, value);
        return std::atof(text.c_str());
    }

    // Without a shape, the order's pattern stands in.
    std::string word(unsigned number, const Shape* shape, const std::string& name, Extent extent) {
        Place& place = placeOf(number, WORD, name);
        const size_t start = record->size;
        place.site->isOpen = !shape;
        if (wish.isReading) {
            write(extent == CHARACTER ? source.substr(std::min(at++, source.size()), 1) : takenUpTo(extent == LINE ? "\n" : " \n"));
            if (shape && shape->kind == Shape::REPEAT && shape->parts[0].kind == Shape::SET && shape->count.most != UNBOUNDED)
                chooser.note(partOf(place, LENGTH_PART), shape->count, record->size - start);
        } else if (const Given* given = chooser.given(place)) write(given->word);
        else {
            Place& letters = partOf(place, LETTER_PART);
            if (extent != CHARACTER && mixed(wish.seed + 1) % 4) chooser.restart(letters, 1);
            if (!shape) shape = &shapeOf(place.order.pattern.empty() ? "[a-z]+" : place.order.pattern);
            spell(extent == CHARACTER && shape->kind == Shape::REPEAT ? shape->parts[0] : *shape, place, letters, extent != TOKEN);
        }
        const std::string text(record->text + start, record->size - start);
        chooser.keep(place, {0, 0}, 0, text.size());
        if (extent != LINE && (text.empty() || (extent == CHARACTER && text.size() > 1))) reject();
        return text;
    }

    const Shape& shapeOf(const std::string& pattern) {
        if (!shapes.count(pattern)) shapes[pattern] = PatternReader(pattern).choice();
        return shapes[pattern];
    }

    // Whether a loop without a count goes on. In a given text `holds` tells that from what is left of it.
    template <class Holds> bool goesOn(unsigned number, Holds holds) {
        Place& place = placeOf(number, MORE, "");
        bool more;
        if (wish.isReading) more = holds(source.c_str() + std::min(at, source.size()));
        else {
            Place& rounds = partOf(place, LENGTH_PART);
            if (place.series.index == 0) drawnPart(rounds, {0, UNBOUNDED});
            // Else they would learn that the empty input is the safest.
            place.site->lastLine = rounds.site->lastLine = 0;
            const Given* given = chooser.given(place);
            more = given ? given->value : !wish.given.empty() && retry == 0 ? false : place.series.index < rounds.series.last;
        }
        chooser.keep(place, {0, 1}, more);
        if (!more) chooser.restart(place, 1);
        return more;
    }

    // For a validator that passes over blanks. Two tokens need one between them.
    void skipBlanks(const char* blanks, char separator) {
        if (wish.isReading)
            while (at < source.size() && std::strchr(blanks, source[at])) write(source[at++]);
        else if (record->size > 0 && !std::strchr(" \n", record->text[record->size - 1])) write(separator);
    }
};

inline Writer& writer() {
    static Writer* const only = (serve(), new Writer);
    return *only;
}

// Bounds of any arithmetic type. An unsigned one is cut to what a Whole holds.
template <class Number> Whole whole(Number number) { return number > 0 && (Bits)number > LLONG_MAX ? LLONG_MAX : (Whole)number; }
}  // namespace roads_reversal
