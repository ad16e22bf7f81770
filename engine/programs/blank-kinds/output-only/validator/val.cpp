// Exits 0 if stdin is one line with n from 1 to 100000, written plainly.
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>

int main() {
    const std::string text((std::istreambuf_iterator<char>(std::cin)), std::istreambuf_iterator<char>());
    long long n = 0;
    std::istringstream given(text);
    given >> n;
    std::ostringstream plain;
    plain << n << '\n';
    if (text == plain.str() && 1 <= n && n <= 100000) return 0;
    std::cerr << "FAIL expected one line with n from 1 to 100000\n";
    return 3;
}
