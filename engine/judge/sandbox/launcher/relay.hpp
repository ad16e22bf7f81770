// Passes one direction of a dialogue on, and logs it. Only a run that is recorded pays for this.
#pragma once
#include <errno.h>
#include <fcntl.h>
#include <poll.h>

#include "wire.hpp"

inline void closeEnd(int& fd) {
    if (fd >= 0) close(fd);
    fd = -1;
}

// Each piece is a sign, "<" to the solution or ">" from it, a 32-bit length and the bytes. It ends where room does.
struct DialogueLog {
    int file;
    long room;

    void add(char sign, const char* data, uint32_t size) {
        char head[1 + sizeof size] = {sign};
        memcpy(head + 1, &size, sizeof size);
        room -= sizeof head + size;
        if (room < 0) return;
        if (write(file, head, sizeof head) < 0 || write(file, data, size) < 0) room = 0;
    }
};

class Relay {
    const char sign;
    int from = -1, to = -1;
    char held[4096];
    ssize_t start = 0, end = 0;

public:
    long moves = 0;

    explicit Relay(char sign) : sign(sign) {}
    ~Relay() { stop(); }

    void join(int source, int target) {
        fcntl(from = source, F_SETFL, O_NONBLOCK);
        fcntl(to = target, F_SETFL, O_NONBLOCK);
    }

    bool isOpen() const { return from >= 0; }
    pollfd event() const { return start < end ? pollfd{to, POLLOUT, 0} : pollfd{from, POLLIN, 0}; }

    void stop() {
        closeEnd(from);
        closeEnd(to);
    }

    void pump(DialogueLog& log) {
        if (!isOpen()) return;
        if (start == end) {
            const ssize_t got = read(from, held, sizeof held);
            if (got < 0 && errno == EAGAIN) return;
            moves++;
            if (got <= 0) return stop();
            log.add(sign, held, got);
            start = 0;
            end = got;
        }
        const ssize_t done = write(to, held + start, end - start);
        if (done < 0 && errno == EAGAIN) return;
        moves++;
        if (done < 0) return stop();
        start += done;
    }
};
