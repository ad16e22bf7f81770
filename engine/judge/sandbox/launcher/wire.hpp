// The launcher's protocol on stdin and stdout. A message is a list of frames, each a 32-bit
// little-endian length and its bytes, closed by END_OF_MESSAGE in place of a length.
#pragma once
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const uint32_t END_OF_MESSAGE = 0xFFFFFFFF;

[[noreturn]] inline void fail(const char* what) {
    perror(what);
    _exit(1);
}

// A closed channel means that roads has gone. No program is running while these are in use.
inline void transfer(bool sending, int fd, void* data, size_t size) {
    for (char* at = static_cast<char*>(data); size > 0;) {
        const ssize_t done = sending ? write(fd, at, size) : read(fd, at, size);
        if (done <= 0) _exit(0);
        at += done;
        size -= done;
    }
}

inline uint32_t receiveLength() {
    uint32_t length;
    transfer(false, STDIN_FILENO, &length, sizeof length);
    return length;
}

// A frame as a string that the caller frees, or null at the end of the message.
inline char* receiveText() {
    const uint32_t length = receiveLength();
    if (length == END_OF_MESSAGE) return nullptr;
    char* text = static_cast<char*>(calloc(length + 1, 1));
    transfer(false, STDIN_FILENO, text, length);
    return text;
}

// Frames up to `count` or the end of the message, as a list closed by null.
struct Texts {
    char** items = nullptr;
    size_t size = 0;

    explicit Texts(size_t count = SIZE_MAX) {
        for (;; size++) {
            items = static_cast<char**>(realloc(items, (size + 1) * sizeof *items));
            if (!(items[size] = size < count ? receiveText() : nullptr)) break;
        }
    }
    Texts(const Texts&) = delete;
    ~Texts() {
        for (char* text : *this) free(text);
        free(items);
    }
    char** begin() const { return items; }
    char** end() const { return items + size; }
};

// Small, because a program's peak memory starts from the launcher's own.
static char buffer[1 << 16];
// Bytes of a response that wait in the buffer. Each write wakes roads, so a short response takes just one.
static size_t pending;

inline void receiveFile(int fd) {
    for (size_t size = receiveLength(); size > 0;) {
        const size_t part = size < sizeof buffer ? size : sizeof buffer;
        transfer(false, STDIN_FILENO, buffer, part);
        for (size_t stored = 0; stored < part;) {
            const ssize_t done = write(fd, buffer + stored, part - stored);
            if (done <= 0) fail("cannot store a test for the program");
            stored += done;
        }
        size -= part;
    }
    lseek(fd, 0, SEEK_SET);
}

inline void flush() {
    transfer(true, STDOUT_FILENO, buffer, pending);
    pending = 0;
}

// The next `size` bytes of the response, for the caller to fill. `size` is at most that of the buffer.
inline char* reserve(size_t size) {
    if (pending + size > sizeof buffer) flush();
    pending += size;
    return buffer + pending - size;
}

inline void sendLength(uint32_t length) { memcpy(reserve(sizeof length), &length, sizeof length); }

inline void sendFrame(const char* data, size_t size) {
    sendLength(size);
    for (size_t part; size > 0; data += part, size -= part) {
        part = size < sizeof buffer ? size : sizeof buffer;
        memcpy(reserve(part), data, part);
    }
}

inline void sendFile(int fd, size_t size) {
    sendLength(size);
    for (lseek(fd, 0, SEEK_SET); size > 0;) {
        const size_t part = size < sizeof buffer ? size : sizeof buffer;
        transfer(false, fd, reserve(part), part);
        size -= part;
    }
}

inline void endMessage() {
    sendLength(END_OF_MESSAGE);
    flush();
}
