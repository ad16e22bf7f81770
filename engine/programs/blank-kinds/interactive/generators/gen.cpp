// gen WORDS prints its arguments as one line, which is all that a test of this problem holds.
#include <cstdio>

int main(int argc, char** argv) {
    for (int i = 1; i < argc; i++) std::printf("%s%c", argv[i], i + 1 < argc ? ' ' : '\n');
}
