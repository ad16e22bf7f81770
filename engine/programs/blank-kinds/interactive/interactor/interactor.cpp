// interactor INPUT OUTPUT ANSWER talks to a solution on stdin and stdout, and rules on stderr as a checker does.
// One that is written with testlib's registerInteraction works as well.
#include <fstream>
#include <iostream>

int reject(const char* reason) {
    std::cerr << "wrong answer " << reason << std::endl;
    return 1;
}

int main(int, char** argv) {
    int n = 0, secret = 0, x;
    std::ifstream input(argv[1]);
    input >> n >> secret;
    std::cout << n << std::endl;
    char sign;
    for (int questions = 0; std::cin >> sign >> x; questions++) {
        if (sign == '!') {
            if (x != secret) return reject("that is not the secret");
            std::cerr << "ok " << questions << " questions" << std::endl;
            return 0;
        }
        if (sign != '?') break;
        if (questions == 20) return reject("too many questions");
        std::cout << (secret <= x ? "yes" : "no") << std::endl;
    }
    return reject("expected ? or !, and a number");
}
