// Reads an input on stdin. "--group 1" adds the constraints of subtask 1. The double braces are constants of problem.json.
#include "testlib.h"

int main(int argc, char** argv) {
    registerValidation(argc, argv);
    const bool isSmall = validator.group() == "1";

    const int n = inf.readInt(1, isSmall ? {{smallN}} : {{maxN}}, "n");
    inf.readEoln();
    for (int i = 0; i < n; i++) {
        if (i > 0) inf.readSpace();
        inf.readInt(0, isSmall ? {{smallValue}} : {{maxValue}}, "a_i");
    }
    inf.readEoln();
    inf.readEof();
}
