# The solution and the interactor, joined by bare pipes.
set -euo pipefail
rm -f replies
mkfifo replies
./solution < replies | ./interactor "$1" > replies
