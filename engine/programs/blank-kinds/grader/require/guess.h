bool isAtMost(int x);
int findSecret(int n);
