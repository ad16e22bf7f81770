// The main solution. std::endl flushes each line, without which the interactor would never see it.
#include <iostream>
#include <string>

int main() {
    int low = 1, high = 0;
    std::cin >> high;
    while (low < high) {
        const int middle = (low + high) / 2;
        std::cout << "? " << middle << std::endl;
        std::string reply;
        std::cin >> reply;
        if (reply == "yes") high = middle;
        else low = middle + 1;
    }
    std::cout << "! " << low << std::endl;
}
