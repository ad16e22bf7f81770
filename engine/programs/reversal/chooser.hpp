// Makes each choice of one attempt: as it is given, or else by the habit of its site.
namespace roads_reversal {
[[noreturn]] inline void reject() { _exit(3); }
[[noreturn]] inline void overrun() { record->isOverlong = true, _exit(3); }

struct Place {
    Site* site;
    Order order;
    Series series;
    Whole outerCount, rounds, turn;
    bool isLoose;
};

class Chooser {
    std::unordered_map<unsigned, Place> places;
    // Where each site first stands among the given choices, and how many of those are used up.
    std::unordered_map<unsigned, size_t> firstGiven;
    size_t givenUsed = 0;
    Whole turn = 0, previous = 0, partner = 0, partnerLine = 0, lastVertex = 0;

    Place* find(unsigned id) {
        const auto found = places.find(id);
        return found == places.end() ? nullptr : &found->second;
    }

    Range narrowed(const Order& order, Range range) {
        range = {range.clamped(order.guessedLeast), range.clamped(order.guessedMost)};
        if (const Place* divisor = find(order.divisor))
            range.most = range.clamped(range.most / std::max(1LL, divisor->series.last));
        return order.span > 0 ? range.nearZero(order.span) : range;
    }

    Whole endOfEdge(Place& place, Range range) {
        const Series::Edge edge = nextEdge(place.order.habit, place.series, range, dice);
        // Where u < v is asked for, the range of u lacks the last vertex.
        lastVertex = place.series.index + 1 == range.size() ? range.most + 1 : LLONG_MIN;
        partner = edge.second, partnerLine = line;
        return edge.first;
    }

public:
    Dice dice = {mixed(wish.seed + retry)};
    Whole line = 1;

    Chooser() {
        for (size_t at = wish.given.size(); at-- > 0;) firstGiven[wish.given[at].site] = at;
    }

    Place& placeOf(unsigned id, Kind kind, const std::string& name) {
        Place* place = find(id);
        if (!place) {
            if (record->siteCount == Record::MOST_SITES) reject();
            place = &places[id];
            *(place->site = record->sites + record->siteCount++) = Site();
            place->site->id = id, place->site->kind = kind;
            name.copy(place->site->name, sizeof place->site->name - 1);
            if (wish.orders.count(id)) place->order = wish.orders[id];
            else if (kind != LETTER) place->order.span = wish.span;
            place->isLoose = loosened.count(id);
            restart(*place, 1);
        }
        place->site->lastLine = line;
        const Place* outer = find(place->order.outer);
        if (outer && outer->site->count != place->outerCount) {
            place->outerCount = outer->site->count;
            restart(*place, outer->series.last);
        }
        return *place;
    }

    void restart(Place& place, Whole expectedCount) {
        place.series = Series();
        place.series.salt = mixed(mixed(wish.seed + place.site->id) + place.rounds++);
        place.series.expectedCount = Range{1, UNBOUNDED}.clamped(expectedCount);
    }

    Whole drawn(Place& place, Range range) {
        if (range.least > range.most) reject();
        const bool isPartner = partnerLine == line && place.site->kind == NUMBER;
        const Range usual = narrowed(place.order, range);
        const Place* copied = place.order.habit == COPY ? find(place.order.copied) : nullptr;
        partnerLine = 0;
        if (place.isLoose) return dice.in(dice.oneIn(2) ? usual : dice.oneIn(2) ? usual.nearZero(3) : usual.around(previous, 2));
        if (isPartner) return range.most == lastVertex ? lastVertex : range.clamped(partner);
        if (copied) return range.clamped(copied->series.last);
        if (place.order.habit >= TREE) return range.clamped(endOfEdge(place, usual));
        return byHabit(place.order.habit, place.series, usual, previous, dice);
    }

    // After a count is lowered, the rest of its loop is passed over. After one is raised, the next test is left whole.
    const Given* given(const Place& place) {
        const auto first = firstGiven.find(place.site->id);
        for (size_t at = givenUsed; first != firstGiven.end() && at < wish.given.size(); at++) {
            const unsigned site = wish.given[at].site;
            if (site == place.site->id) {
                givenUsed = at + 1;
                return &wish.given[at];
            }
            const Place* other = find(site);
            if (firstGiven[site] < first->second && !(other && other->turn > place.turn)) break;
        }
        return nullptr;
    }

    void note(Place& place, Range range, Whole value) {
        Site& site = *place.site;
        site.least = site.count ? std::min(site.least, range.least) : range.least;
        site.most = site.count ? std::max(site.most, range.most) : range.most;
        site.reachesLeast |= value == range.least, site.reachesMost |= value == range.most;
        site.largest = std::max(site.largest, std::fabs((double)value));
        site.count++, site.total += value;
        place.series.index++, place.series.last = value, place.turn = ++turn;
        if (site.kind == NUMBER) previous = value;
    }

    // As `note`, for a choice that can be given again.
    void keep(Place& place, Range range, Whole value, size_t wordSize = 0) {
        note(place, range, value);
        if (mostChoices() == 1) return;
        if (record->choiceCount == mostChoices()) overrun();
        record->choices[record->choiceCount++] = {place.site->id, range.least, range.most, value, record->size - wordSize, wordSize};
    }
};
}  // namespace roads_reversal
