// One side of an interactive run. The two programs share pipes, so no byte passes a launcher unless it is recorded.
#pragma once
#include <initializer_list>

#include "blocked.hpp"
#include "link.hpp"
#include "relay.hpp"

// In the order of SIDES in execution.ts.
enum Side { ALONE, SOLUTION, RECORDED_SOLUTION, INTERACTOR };

class Dialogue {
    static const int LOOK_INTERVAL_MS = 50;
    // What UOJ's relay holds with its two pipes.
    static const int PIPE_BYTES = 1 << 17;

    const Side side;
    DialogueLog log;
    Relay asking{'>'}, replying{'<'};
    // The launcher keeps the reading end of the program's output. As on UOJ, a last write to a partner that has
    // gone then succeeds, whichever of the two was faster.
    int spare = -1;
    bool drains = false;
    ino_t inputPipe = 0, outputPipe = 0;
    Blocked blocked;
    long nextLook = 0;
    // The number of the first question since the program last moved, or 0.
    uint32_t firstQuestion = 0;

    // The other sandbox has another user, and an interactor may open /dev/stdin by name.
    static void openPipe(int (&ends)[2]) {
        if (pipe(ends) != 0) fail("pipe");
        for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
        fchmod(ends[0], 0666);
    }

    static ino_t inodeOf(int fd) {
        struct stat info;
        return fstat(fd, &info) == 0 ? info.st_ino : 0;
    }

    void makePipes() {
        int asks[2], replies[2];
        openPipe(asks);
        openPipe(replies);
        sendPipes(asks[0], replies[1], replies[0]);
        close(replies[1]);
        spare = asks[0];
        input = replies[0];
        output = asks[1];
        if (side == RECORDED_SOLUTION) return insertRelays();
#ifdef F_SETPIPE_SZ
        for (const int end : {input, output}) fcntl(end, F_SETPIPE_SZ, PIPE_BYTES);
#endif
    }

    void insertRelays() {
        int said[2], heard[2];
        openPipe(said);
        openPipe(heard);
        asking.join(said[0], output);
        replying.join(input, heard[1]);
        input = heard[0];
        output = said[1];
    }

    Blocked blockedNow(pid_t program) const {
        Blocked now = blockedOn(program, inputPipe, outputPipe);
        if (now.mark) now.mark += asking.moves + replying.moves;
        return now;
    }

    // An interactor is never made to fail by a solution that has gone. A solution that writes on and on is.
    void unblockWriter() {
        if (side == INTERACTOR) drains = true;
        else closeEnd(spare);
    }

public:
    static const int EVENTS = 4;
    // The program's own ends.
    int input = -1, output = -1;

    Dialogue(Side side, int logFile, long logBytes) : side(side), log{logFile, logBytes} {
        if (side == ALONE) return;
        if (side == INTERACTOR) receivePipes(input, output, spare);
        else makePipes();
        inputPipe = inodeOf(input);
        outputPipe = inodeOf(output);
    }

    // As on UOJ and Kattis the launcher holds the output open, so the partner's input ends only with the program.
    void onStart(bool endsAtClose) {
        if (endsAtClose) closeEnd(output);
    }

    bool hasPartnerGone() const {
        pollfd event = {input, 0, 0};
        return poll(&event, 1, 0) > 0;
    }

    void listEvents(pollfd* events) const {
        events[0] = {side == ALONE ? -1 : LINK, POLLIN, 0};
        events[1] = {drains ? spare : -1, POLLIN, 0};
        events[2] = asking.event();
        events[3] = replying.event();
    }

    // The solution's launcher asks while its program is blocked, and the other replies only if its own is too.
    // If the first has not moved by then, both were blocked at once, and neither will ever go on.
    const char* stopFor(const pollfd* events, pid_t program, long nowMs) {
        if (side == ALONE) return nullptr;
        if (events[0].revents & ~POLLIN) return "abandoned";
        if (events[1].revents && read(spare, buffer, sizeof buffer) <= 0) drains = false;
        if (events[0].revents || events[2].revents) asking.pump(log);
        if (events[0].revents || events[3].revents) replying.pump(log);
        const uint32_t number = events[0].revents ? latestNumber() : 0;
        if (number && side == INTERACTOR && blockedNow(program).mark) sendNumber(number);
        if (firstQuestion && number >= firstQuestion && blockedNow(program).mark == blocked.mark) {
            return blocked.isWriting ? "unread" : "unflushed";
        }
        if (nowMs < nextLook) return nullptr;
        const Blocked before = blocked;
        blocked = nextLook ? blockedNow(program) : Blocked();
        nextLook = nowMs + LOOK_INTERVAL_MS;
        static uint32_t questions = 0;
        if (!blocked.mark || blocked.mark != before.mark) firstQuestion = 0;
        else if (hasPartnerGone()) unblockWriter();
        else if (side != INTERACTOR) {
            sendNumber(++questions);
            if (!firstQuestion) firstQuestion = questions;
        }
        return nullptr;
    }

    // After the program's end. What it wrote last is still passed on, for which the interactor's limits bound the wait.
    void finish() {
        closeEnd(output);
        closeEnd(input);
        closeEnd(spare);
        replying.stop();
        while (asking.isOpen()) {
            pollfd events[] = {{STDIN_FILENO, POLLIN, 0}, asking.event()};
            if (poll(events, 2, -1) > 0 && events[0].revents) return;
            asking.pump(log);
        }
    }
};
