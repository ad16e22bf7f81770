// How a site draws its values. Only exact arithmetic is used, so that a seed gives the same input everywhere.
namespace roads_reversal {
inline Bits mixed(Bits bits) {
    bits += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL;
    return bits ^ bits >> 31;
}

struct Range {
    Whole least, most;

    Wide size() const { return (Wide)most - least + 1; }
    Whole clamped(Wide value) const { return value < least ? least : value > most ? most : (Whole)value; }
    Whole at(Bits offset) const { return least + (size() >> 64 ? offset : offset % (Bits)size()); }
    Range around(Whole middle, Wide reach) const { return {clamped(middle - reach), clamped(middle + reach)}; }
    Range nearZero(Wide reach) const { return around(clamped(0), reach); }
};

struct Dice {
    Bits state;
    Bits roll() { return mixed(state++); }
    Whole in(Range range) { return range.at(roll()); }
    bool oneIn(int sides) { return roll() % sides == 0; }
    template <class Item> void shuffle(std::vector<Item>& items) {
        for (size_t left = items.size(); left > 1; left--) std::swap(items[left - 1], items[roll() % left]);
    }
};

// The values of one site in one run of its loop.
struct Series {
    typedef std::pair<Whole, Whole> Edge;
    Bits salt;
    Whole index = 0, last = 0, expectedCount = 1, depth = 0;
    std::unordered_set<Bits> used;
    std::vector<Edge> tree;

    // A property of the whole series, such as whether its labels are shuffled.
    bool has(int trait) const { return mixed(salt + trait) & 1; }
};

inline Whole parentOf(int habit, Whole vertex, Whole count, Dice& dice) {
    switch (habit) {
        case STAR: return 0;
        case PATH: return vertex - 1;
        case BINARY: return (vertex - 1) / 2;
        case BROOM: return vertex <= count / 2 ? vertex - 1 : dice.oneIn(2) ? count / 2 : dice.in({0, count / 2});
        default: return dice.in({0, vertex - 1});
    }
}

// From the salt alone, so that an attempt which has backed up goes on with the same tree.
inline void plantTree(int habit, Series& series, Range range) {
    Dice dice = {series.salt};
    std::vector<Whole> labels(range.size());
    for (size_t vertex = 0; vertex < labels.size(); vertex++) labels[vertex] = range.least + vertex;
    if (series.has(1)) dice.shuffle(labels);
    for (size_t vertex = 1; vertex < labels.size(); vertex++)
        series.tree.emplace_back(labels[parentOf(habit, vertex, labels.size(), dice)], labels[vertex]);
    if (series.has(1) && series.has(2)) dice.shuffle(series.tree);
}

// A tree first, and then pairs that have not come yet: so a connected graph with no loop and no edge twice.
inline Series::Edge nextEdge(int habit, Series& series, Range range, Dice& dice) {
    const Whole MOST_VERTICES = 2000000, MOST_TRIES = 300;
    const auto keyOf = [](Series::Edge edge) { return mixed(edge.first) + mixed(edge.second); };
    if (series.index == 0 && habit != PAIRS && range.size() <= MOST_VERTICES) plantTree(habit, series, range);
    Series::Edge edge;
    if (series.index < (Whole)series.tree.size()) edge = series.tree[series.index];
    else {
        if (series.used.empty())
            for (Series::Edge earlier : series.tree) series.used.insert(keyOf(earlier));
        const bool isFull = range.size() < INT_MAX && series.index >= range.size() * (range.size() - 1) / 2;
        for (int tries = isFull ? 1 : MOST_TRIES; tries > 0; tries--) {
            edge.first = dice.in(range), edge.second = dice.in(range);
            if (edge.first != edge.second && series.used.insert(keyOf(edge)).second) break;
        }
    }
    if (series.has(3) ? edge.first > edge.second : series.has(4) && dice.oneIn(2)) std::swap(edge.first, edge.second);
    return edge;
}

inline Whole ofAnyMagnitude(Range range, Dice& dice) {
    int bits = 0;
    while (range.size() >> bits) bits++;
    return dice.in(range.nearZero((Wide)1 << dice.in({0, bits})));
}

inline Whole unused(Series& series, Range range, Dice& dice) {
    Whole value = dice.in(range);
    while (series.used.size() < range.size() && !series.used.insert(value).second) value = dice.in(range);
    return value;
}

// The least value opens a bracket, and the next one closes it.
inline Whole bracket(Series& series, Range range, Dice& dice) {
    const Whole left = series.expectedCount - series.index % series.expectedCount;
    const bool opens = series.depth == 0 || (series.depth < left && (series.has(1) || dice.oneIn(2)));
    series.depth += opens ? 1 : -1;
    return range.at(!opens);
}

// `previous` is the number that stands before this one, of whatever site.
inline Whole byHabit(int habit, Series& series, Range range, Whole previous, Dice& dice) {
    const Whole index = series.index, stride = std::min<Wide>(range.size() / series.expectedCount, LLONG_MAX);
    const auto constant = [&](Bits number) { return range.at(mixed(series.salt + 10 + number)); };
    const Bits few = 2 + mixed(series.salt) % 4;
    switch (habit) {
        case LEAST: return range.least;
        case GREATEST: return range.most;
        case TINY: return dice.in(range.nearZero(series.has(1) ? 1 : 2));
        case MAGNITUDE: return ofAnyMagnitude(range, dice);
        case NEAR_GREATEST: return dice.in(range.around(range.most, series.has(1) ? 2 : range.size() / 10));
        case EXTREMES: return dice.oneIn(6) ? range.clamped(0) : dice.oneIn(2) ? range.least : range.most;
        case POWERS: {
            Wide power = 1;
            for (const Whole limit = dice.oneIn(2) ? range.most : ofAnyMagnitude(range, dice); 2 * power <= limit;) power *= 2;
            return range.clamped(power + (series.has(1) ? dice.in({-1, 1}) : 0));
        }
        case SAME: return constant(0);
        case FEW: return constant(dice.roll() % few);
        case MOSTLY:
            if (dice.roll() % (series.expectedCount + 2) < 2) return dice.in(range);
            return series.has(1) ? constant(0) : series.has(2) ? range.least : range.most;
        case PERIODIC: return constant(index % few);
        case COUNT_UP: return range.at(index + (series.has(1) && series.has(2)));
        case COUNT_DOWN: return range.most - (range.at(index) - range.least);
        case DISTINCT: return unused(series, range, dice);
        case BELOW_INDEX: return dice.in(range.around(range.least, index));
        case RISING: return range.clamped((Wide)(index ? series.last : range.least) + dice.in({0, std::max(stride, 1LL)}));
        case INCREASING: return range.clamped((index ? series.last : range.least - (Wide)1) + dice.in({1, std::max(stride, 1LL)}));
        case FALLING: return range.clamped((index ? series.last : range.most + (Wide)1) - dice.in({series.has(1), std::max(stride, 1LL)}));
        case ABOVE: return dice.in({range.clamped((Wide)previous + series.has(1)), range.most});
        case BELOW: return dice.in({range.least, range.clamped((Wide)previous - series.has(1))});
        case BALANCED: return bracket(series, range, dice);
        default: return dice.in(range);
    }
}
}  // namespace roads_reversal
