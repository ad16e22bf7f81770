// Compares tokens as text, like the stock wcmp. Polygon importers build a checker against their own
// testlib.h, which adapts it to their judge, so this package needs one that is written with testlib.
#include "testlib.h"

int main(int argc, char** argv) {
    registerTestlibCmd(argc, argv);
    for (int position = 1; !ans.seekEof(); position++) {
        const std::string expected = ans.readToken();
        if (ouf.seekEof()) quitf(_wa, "token %d is missing", position);
        if (ouf.readToken() != expected) quitf(_wa, "token %d should be %s", position, expected.c_str());
    }
    if (!ouf.seekEof()) quitf(_wa, "extra output after the answer");
    quitf(_ok, "the answer is right");
}
