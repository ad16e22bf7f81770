#include <stdio.h>

int main(void) {
    int value;
    return scanf("%d", &value) != 1 || printf("%d\n", 2 * value) < 0;
}
