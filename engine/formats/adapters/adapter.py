# Runs the program above with the arguments that it expects and with its asserts on, and translates its reply.
import builtins
import io
import os
import sys
import traceback

REJECTIONS = 1, 2, 4, 8


class Messages(io.StringIO):
    def close(self):
        pass


def run(args):
    sys.argv[1:] = args + ARGS
    os._exit = sys.exit
    try:
        source = '\n'.join(SOURCE).encode('latin-1')
        exec(compile(source, 'main.py', 'exec', optimize=0), {'__name__': '__main__', '__file__': sys.argv[0]})
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    except Exception:
        # An exception is a validator's way to reject, but a checker's fault.
        print('FAIL ', end='', file=sys.stderr)
        traceback.print_exc(limit=0)
        return 3
    return 0


def run_with_messages(args):
    sys.stderr = messages = Messages()
    status = run(args)
    sys.stderr = sys.__stderr__
    return status, messages.getvalue()


def validate(given):
    args = []
    while given:
        word = given.pop(0)
        if word == '--group' and given and given[0] in GROUPS:
            args += GROUPS[given.pop(0)]
        elif JUDGE_ICPC or not OWN_ICPC:
            args.append(word)
    valid = run(args) == (42 if OWN_ICPC else 0)
    return (42 if valid else 43) if JUDGE_ICPC else (0 if valid else 3)


def check_for_icpc(test, answer, feedback):
    output = os.path.join(feedback, 'output.tmp')
    with open(output, 'wb') as copy:
        copy.write(sys.stdin.buffer.read())
    status, said = run_with_messages([test, output, answer])
    os.remove(output)
    with open(os.path.join(feedback, 'judgemessage.txt'), 'w', errors='replace') as message:
        message.write(said)
    if BY_EXIT_CODE:
        return 42 if status == 0 else 43 if status in REJECTIONS else 3
    word = (said.split() + ['FAIL'])[0]
    if word == 'ok':
        return 42 if status == 0 else 3
    if status == 3 or word in ('FAIL', 'points', 'partially'):
        return 3
    return 43 if status in REJECTIONS or word == 'wrong' else 3


def check_for_testlib(test, output, answer):
    os.dup2(os.open(output, os.O_RDONLY), 0)
    plain_open = open

    # UOJ ends a checker that opens a file for writing, so feedback joins the messages.
    def reading_open(file, mode='r', *args, **options):
        if 'r' in mode or isinstance(file, int):
            return plain_open(file, mode, *args, **options)
        return io.BytesIO() if 'b' in mode else sys.stderr

    builtins.open = io.open = reading_open
    status, said = run_with_messages([test, output, answer] if BY_EXIT_CODE else [test, answer, './'])
    accepts, rejects = (status == 0, status in REJECTIONS) if BY_EXIT_CODE else (status == 42, status == 43)
    word, code = ('ok', 0) if accepts else ('wrong answer', 1) if rejects else ('FAIL', 3)
    print(word, said, file=sys.stderr)
    return code


if not IS_CHECKER:
    sys.exit(validate(sys.argv[1:]))
elif OWN_ICPC == JUDGE_ICPC and not BY_EXIT_CODE:
    sys.exit(run(sys.argv[1:4]))
else:
    sys.exit((check_for_icpc if JUDGE_ICPC else check_for_testlib)(*sys.argv[1:4]))
