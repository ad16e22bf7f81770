# The solution above was written for files, which are standard input and output here.
import builtins
import io
import os
import sys

plain_open = open
answer = []
# Held back, so that what is printed before the output file is opened can still be dropped.
sys.stdout = open(1, 'w', buffering=1 << 20, closefd=False)


def open_on_streams(file, mode='r', *args, **options):
    name = None if isinstance(file, int) else os.path.basename(os.fsdecode(file))
    if name == INPUT and 'r' in mode:
        os.lseek(0, 0, os.SEEK_SET)
        file = os.dup(0)
    elif name == OUTPUT and 'r' not in mode:
        # Once the output file is open, what goes to stdout itself is no part of the answer.
        if not answer:
            answer.append(os.dup(1))
            os.dup2(os.open('/dev/null', os.O_WRONLY), 1)
        file = os.dup(answer[0])
    elif name and 'r' not in mode:
        file = os.dup(2)
    return plain_open(file, mode, *args, **options)


builtins.open = io.open = open_on_streams
program = {'__name__': '__main__', '__file__': sys.argv[0]}
try:
    exec(compile('\n'.join(SOURCE).encode('latin-1'), 'main.py', 'exec'), program)
finally:
    for value in list(program.values()):
        if isinstance(value, io.IOBase) and not value.closed:
            value.flush()
