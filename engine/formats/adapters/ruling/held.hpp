// What the program writes for its judge is held back, so that it can be read at the end and said in this judge's way.
// It is held in memory where that can be done, since UOJ lets a program write no file.
enum { ROADS_MESSAGES, ROADS_SCORE, ROADS_SHARE, ROADS_OUTPUT, ROADS_HELD_FILES };

static struct { FILE* file; char* text; size_t size; } roads_held[ROADS_HELD_FILES];

static FILE* roads_hold(int which) {
    if (roads_held[which].file) return roads_held[which].file;
#ifdef __GLIBC__
    return roads_held[which].file = open_memstream(&roads_held[which].text, &roads_held[which].size);
#else
    return roads_held[which].file = tmpfile();
#endif
}

static char* roads_text(int which) {
    FILE* file = roads_hold(which);
    fflush(file);
#ifndef __GLIBC__
    roads_held[which].size = ftell(file);
    roads_held[which].text = (char*)calloc(roads_held[which].size + 1, 1);
    rewind(file);
    fread(roads_held[which].text, 1, roads_held[which].size, file);
    fseek(file, 0, SEEK_END);
#endif
    return roads_held[which].text;
}

// The file that stands in for this path, or none where the path is to be opened as it is.
static FILE* roads_stand_in(const char* path, int writes);

static FILE* roads_fopen(const char* path, const char* mode) {
    FILE* held = roads_stand_in(path, mode[0] != 'r');
    return held ? held : fopen(path, mode);
}

static int roads_fclose(FILE* file) {
    int which;
    for (which = 0; which < ROADS_HELD_FILES; which++) {
        if (file == roads_held[which].file) return 0;
    }
    return fclose(file);
}

#ifdef __cplusplus
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>

struct roads_buffer : std::streambuf {
    FILE* file;
    explicit roads_buffer(FILE* given = 0) : file(given) {}
    int overflow(int byte) { return byte == EOF ? 0 : fputc(byte, file); }
    int uflow() { return fgetc(file); }
    int underflow() { return ungetc(fgetc(file), file); }
    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode) {
        const int origin = from == std::ios::beg ? SEEK_SET : from == std::ios::cur ? SEEK_CUR : SEEK_END;
        return fseek(file, offset, origin) == 0 ? ftell(file) : -1;
    }
    pos_type seekpos(pos_type place, std::ios::openmode mode) { return seekoff(place, std::ios::beg, mode); }
};

template <class Stream, int WRITES> class roads_stream : public Stream {
    typedef std::ios_base::openmode Mode;
    roads_buffer held;
    static Mode usual() { return WRITES == 2 ? std::ios::in | std::ios::out : WRITES ? std::ios::out : std::ios::in; }

public:
    roads_stream() {}
    explicit roads_stream(const std::string& path, Mode mode = usual()) { open(path, mode); }
    void open(const std::string& path, Mode mode = usual()) {
        held.file = roads_stand_in(path.c_str(), WRITES == 1 || (mode & std::ios::out));
        if (held.file) std::ios::rdbuf(&held);
        else Stream::open(path.c_str(), mode);
    }
    bool is_open() { return held.file || Stream::is_open(); }
    void close() {
        if (!held.file) Stream::close();
    }
};

typedef roads_stream<std::ifstream, 0> roads_ifstream;
typedef roads_stream<std::ofstream, 1> roads_ofstream;
typedef roads_stream<std::fstream, 2> roads_fstream;
static roads_buffer roads_messages(roads_hold(ROADS_MESSAGES));
static std::ostream roads_cerr(&roads_messages);
namespace std {
using ::roads_ifstream; using ::roads_ofstream; using ::roads_fstream;
using ::roads_cerr; using ::roads_fopen; using ::roads_fclose;
}
#endif
