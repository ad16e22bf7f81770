// The socket between the launchers of a solution and its interactor, which are in different sandboxes.
// A message is one number. It either brings the pipes of a run, or asks or tells whether a program is blocked.
#pragma once
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

#include "wire.hpp"

const int LINK = 3;

struct LinkMessage {
    uint32_t number = 0;
    iovec part = {&number, sizeof number};
    alignas(cmsghdr) char control[CMSG_SPACE(3 * sizeof(int))] = {};
    msghdr header = {};

    LinkMessage() {
        header.msg_iov = &part;
        header.msg_iovlen = 1;
        header.msg_control = control;
        header.msg_controllen = sizeof control;
    }
};

inline void sendPipes(int input, int output, int spare) {
    LinkMessage message;
    cmsghdr* rights = CMSG_FIRSTHDR(&message.header);
    rights->cmsg_level = SOL_SOCKET;
    rights->cmsg_type = SCM_RIGHTS;
    rights->cmsg_len = CMSG_LEN(3 * sizeof(int));
    const int ends[] = {input, output, spare};
    memcpy(CMSG_DATA(rights), ends, sizeof ends);
    pollfd room = {LINK, POLLOUT, 0};
    while (poll(&room, 1, -1) < 0) {}
    if (sendmsg(LINK, &message.header, 0) < 0) fail("cannot reach the interactor's launcher");
}

// Passes over the questions that an earlier run has left.
inline void receivePipes(int& input, int& output, int& spare) {
    for (;;) {
        pollfd events[] = {{STDIN_FILENO, POLLIN, 0}, {LINK, POLLIN, 0}};
        if (poll(events, 2, -1) < 0) continue;
        LinkMessage message;
        if (events[0].revents || recvmsg(LINK, &message.header, 0) <= 0) _exit(0);
        const cmsghdr* rights = CMSG_FIRSTHDR(&message.header);
        if (!rights) continue;
        int ends[3];
        memcpy(ends, CMSG_DATA(rights), sizeof ends);
        for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
        input = ends[0];
        output = ends[1];
        spare = ends[2];
        return;
    }
}

inline void sendNumber(uint32_t number) { send(LINK, &number, sizeof number, MSG_DONTWAIT); }

// The latest number that has come, or 0.
inline uint32_t latestNumber() {
    uint32_t latest = 0;
    for (uint32_t number; recv(LINK, &number, sizeof number, MSG_DONTWAIT) == sizeof number;) latest = number;
    return latest;
}
