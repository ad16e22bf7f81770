// Exits 0 if stdin is one line with n from 1 to 1000000 and the secret from 1 to n, written plainly.
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>

int main() {
    const std::string text((std::istreambuf_iterator<char>(std::cin)), std::istreambuf_iterator<char>());
    long long n = 0, secret = 0;
    std::istringstream given(text);
    given >> n >> secret;
    std::ostringstream plain;
    plain << n << ' ' << secret << '\n';
    if (text == plain.str() && 1 <= secret && secret <= n && n <= 1000000) return 0;
    std::cerr << "FAIL expected one line with n from 1 to 1000000 and the secret from 1 to n\n";
    return 3;
}
