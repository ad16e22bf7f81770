// A program's stderr. Past its size the middle is dropped: a compiler's first error and a traceback's last line stay.
#pragma once
#include "wire.hpp"

class ErrorLog {
    const size_t half;
    // The head, then a ring that holds the tail, then room for the note between them.
    char* const bytes;
    size_t total = 0;
    static const size_t NOTE_BYTES = 64;

    size_t next() const { return total < half ? total : half + (total - half) % half; }

public:
    explicit ErrorLog(size_t size) : half(size / 2), bytes(static_cast<char*>(malloc(3 * half + NOTE_BYTES))) {}
    ErrorLog(const ErrorLog&) = delete;
    ~ErrorLog() { free(bytes); }

    // Returns what read() did.
    ssize_t drain(int fd) {
        const ssize_t got = read(fd, bytes + next(), 2 * half - next());
        if (got > 0) total += got;
        return got;
    }

    void send() {
        if (total <= 2 * half) return sendFrame(bytes, total);
        char note[NOTE_BYTES];
        const size_t noteBytes = snprintf(note, sizeof note, "\n[%zu bytes left out]\n", total - 2 * half);
        // The newest part of the ring moves behind the oldest, and the whole tail then moves to follow the note.
        memcpy(bytes + 2 * half, bytes + half, next() - half);
        memmove(bytes + half + noteBytes, bytes + next(), half);
        memcpy(bytes + half, note, noteBytes);
        sendFrame(bytes, 2 * half + noteBytes);
    }
};
