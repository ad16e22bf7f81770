// The main solution: its outputs are the answers.
#include "guess.h"

int findSecret(int n) {
    int low = 1, high = n;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (isAtMost(middle)) high = middle;
        else low = middle + 1;
    }
    return low;
}
