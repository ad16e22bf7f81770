// Wrong: it asks too often for a large secret.
#include "guess.h"

int findSecret(int) {
    int x = 1;
    while (!isAtMost(x)) x++;
    return x;
}
