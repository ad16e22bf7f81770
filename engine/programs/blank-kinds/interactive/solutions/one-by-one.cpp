// Wrong: it asks too often for a large secret.
#include <iostream>
#include <string>

int main() {
    int n, x = 0;
    std::cin >> n;
    std::string reply;
    do std::cout << "? " << ++x << std::endl;
    while (std::cin >> reply && reply == "no");
    std::cout << "! " << x << std::endl;
}
