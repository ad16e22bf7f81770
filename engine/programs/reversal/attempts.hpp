// At the validator's first read this process turns into a server. It forks once for each attempt, and each child
// goes on as the validator. Where a child fails, the next one repeats its choices but for the last few.
namespace roads_reversal {
static Wish wish;
static Record* record;
static int retry;
// The sites whose habit has failed in this wish.
static std::unordered_set<unsigned> loosened;

template <class Item> Item* shared(size_t count) {
    void* const mapped = mmap(0, count * sizeof(Item), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON | MAP_NORESERVE, -1, 0);
    if (mapped == MAP_FAILED) _exit(1);
    return (Item*)mapped;
}

inline size_t mostChoices() { return wish.retries > 0 || wish.keepsChoices ? wish.mostBytes + 1 : 1; }

inline void becomeAttempt() {
    const itimerval limit = {{0, 0}, {(time_t)(1 + wish.mostBytes / 2000000), 0}};
    setitimer(ITIMER_PROF, &limit, 0);
#ifdef __GLIBC__
    // Freeing what the validator has built can take as long as building it.
    on_exit([](int status, void*) { _exit(status); }, 0);
#endif
}

inline std::vector<unsigned> sitesOfLastLine() {
    Whole line = 0;
    std::vector<unsigned> sites;
    for (size_t i = 0; i < record->siteCount; i++) line = std::max(line, record->sites[i].lastLine);
    for (size_t i = 0; i < record->siteCount; i++)
        if (record->sites[i].lastLine == line) sites.push_back(record->sites[i].id);
    return sites;
}

// The longer no attempt gets further, the more choices are taken back.
inline void backUp(int failuresHere) {
    const size_t count = record->choiceCount, reach = 1 << std::min(12, failuresHere / 2);
    const size_t kept = count - std::min(count, (size_t)(1 + mixed(wish.seed + retry) % reach));
    wish.given.clear();
    for (const Choice* choice = record->choices; choice < record->choices + count; choice++) {
        if (choice >= record->choices + kept) loosened.insert(choice->site);
        else wish.given.push_back({choice->site, choice->value, std::string(record->text + choice->wordStart, choice->wordSize)});
    }
}

// Returns only in a child.
inline void serve() {
    std::FILE* const wishes = std::fopen("wishes", "rb");
    std::FILE* const results = fdopen(dup(1), "wb");
    if (!wishes || !results) _exit(1);
    // What the validator prints is no part of the results.
    for (int stream : {1, 2}) dup2(open("/dev/null", O_WRONLY), stream);
    std::fputs("\nattempts\n", results);
    record = shared<Record>(1);
    // All are read first: a child that exits may move the place in a file that it shares.
    std::vector<Wish> all;
    while (readWish(wishes, wish)) all.push_back(wish);
    for (const Wish& next : all) {
        wish = next;
        loosened.clear();
        record->text = shared<char>(wish.mostBytes + 1), record->choices = shared<Choice>(mostChoices());
        std::vector<unsigned> blamed;
        size_t furthest = 0;
        int status = 0, failuresHere = 0;
        bool isValid;
        for (retry = 0;; retry++) {
            record->isOverlong = false, record->siteCount = record->size = record->choiceCount = 0;
            std::fflush(results);
            const pid_t child = fork();
            if (child == 0) return becomeAttempt();
            if (child < 0 || waitpid(child, &status, 0) < 0) _exit(1);
            isValid = WIFEXITED(status) && (WEXITSTATUS(status) == 0 || WEXITSTATUS(status) == 42);
            if (!isValid && !record->isOverlong && retry == 0) blamed = sitesOfLastLine();
            if (isValid || record->isOverlong || retry == wish.retries) break;
            failuresHere = record->choiceCount > furthest ? 0 : failuresHere + 1;
            furthest = std::max(furthest, record->choiceCount);
            backUp(failuresHere);
        }
        writeAttempt(results, wish, *record, isValid, blamed);
        munmap(record->text, wish.mostBytes + 1), munmap(record->choices, mostChoices() * sizeof(Choice));
    }
    std::fflush(results);
    _exit(0);
}
}  // namespace roads_reversal
