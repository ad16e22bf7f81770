# Calls the program above as it expects, holds back what it writes for its judge, and says its ruling in this judge's way.
# A ruling is a share of the test from 0 to 1, or FAILED for a fault of the jury. UOJ lets a program write no file.
import builtins
import io
import os
import re
import sys
import time
import traceback

FAILED, REJECTIONS, HELD_OUTPUT = -1, (1, 2, 4, 8), 'interactor-output'
plain_open, held = open, {}


class Held(io.BytesIO):
    def close(self):
        pass


def hold(name, mode='w'):
    file = held.setdefault(name, Held())
    return file if 'b' in mode else io.TextIOWrapper(file, errors='replace', write_through=True)


def text_in(name):
    return held.get(name, Held()).getvalue().decode(errors='replace').strip()


def marked_subtask():
    """The first line of the answer file may name the test's subtask, and is hidden from the program."""
    with plain_open(ANSWER, 'rb') as file:
        mark = re.match(rb'roads-subtask (\d+)\n', file.readline(32))
    return mark and mark.group(1).decode()


def share_on(curve, points):
    for (start, low), (end, high) in zip(curve, curve[1:]):
        if start < points <= end:
            return low + (high - low) * (points - start) / (end - start)
    return curve[0 if points <= curve[0][0] else -1][1]


def holding_open(file, mode='r', *args, **options):
    if isinstance(file, int) or 'r' in mode:
        if file == HELD_OUTPUT:
            copy = io.BytesIO(held.get(file, Held()).getvalue())
        elif CURVES and str(file) == ANSWER and marked_subtask():
            with plain_open(file, 'rb') as marked:
                copy = io.BytesIO(marked.read().split(b'\n', 1)[1])
        else:
            return plain_open(file, mode, *args, **options)
        return copy if 'b' in mode else io.TextIOWrapper(copy, options.get('encoding'), options.get('errors'))
    name = os.path.basename(file)
    return hold('messages' if name == 'judgemessage.txt' else name, mode)


def run(lines, args):
    held.pop('messages', None)
    sys.argv[1:], stderr, os._exit = args, sys.stderr, sys.exit
    os.mkdir = os.makedirs = lambda *args, **options: None
    sys.stderr, builtins.open, io.open = hold('messages'), holding_open, holding_open
    try:
        source = '\n'.join(lines).encode('latin-1')
        # An adapter of an earlier export may run inside this one, and cannot copy the output to a file itself.
        names = {'__name__': '__main__', '__file__': sys.argv[0], 'ADAPTED_OUTPUT': OUTPUT}
        exec(compile(source, 'main.py', 'exec', optimize=0), names)
        return 0
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    except Exception:
        traceback.print_exc(limit=0)
        return 3
    finally:
        sys.stderr, builtins.open, io.open = stderr, plain_open, plain_open


def share_of(text, is_points=True):
    full = FULL if is_points else 1
    number = re.match(r'\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?', text)
    share = float(number.group()) / full if number and full else FAILED
    if not 0 <= share <= 1 + 1e-9:
        return FAILED, text
    if is_points and CURVES:
        # A test of no subtask gets the best share that any would give.
        subtask = marked_subtask()
        share = max(share_on(curve, float(number.group())) for key, curve in CURVES.items() if subtask in (None, key))
    return 1 if share >= 1 - 1e-9 else share, text[number.end():]


def ruling(convention, status):
    said = text_in('messages')
    word = (said.split() + [''])[0]
    rest = re.sub(r'^(ok|points|FAIL|wrong answer)\b', '', said)
    if convention == 'icpc':
        share, points = text_in('score_multiplier.txt'), text_in('score.txt')
        if status == 42 and FULL and (share or points):
            return (share_of(share, False) if share else share_of(points))[0], said
        return {42: 1, 43: 0}.get(status, FAILED), said
    if convention == 'exit-code':
        return share_of(rest) if status == 7 else (1 if status == 0 else 0 if status in REJECTIONS else FAILED, rest)
    if status == 3 or word in ('', 'FAIL', 'partially'):
        return FAILED, rest
    if word == 'points':
        return (FAILED, said) if status in REJECTIONS else share_of(rest)
    if word == 'ok':
        return 1 if status == 0 else FAILED, rest
    return 0 if status in REJECTIONS or word == 'wrong' else FAILED, rest


def say(share, said):
    if (WHOLE or '--whole' in FLAGS) and 0 < share < 1:
        share = 0
    if JUDGE != 'icpc':
        points = 'points %.15g' % (share * (100 if JUDGE == 'polygon' else 1))
        word, code = {1: ('ok', 0), 0: ('wrong answer', 1), FAILED: ('FAIL', 3)}.get(share, (points, 7))
        print(word, said.strip(), file=sys.stderr)
        return code
    with open(os.path.join(FEEDBACK, 'judgemessage.txt'), 'w', errors='replace') as file:
        file.write(said)
    if share > 0 and FULL:
        worth = [float(flag[8:]) for flag in FLAGS if flag.startswith('--worth=')] + [1]
        with open(os.path.join(FEEDBACK, 'score.txt'), 'w') as file:
            file.write('%.15g\n' % (share * worth[0]))
    return 42 if share > 0 else 43 if share == 0 else 3


def check():
    global OUTPUT
    if not OUTPUT:
        OUTPUT = os.path.join(FEEDBACK, 'output.tmp')
        with open(OUTPUT, 'wb') as copy:
            copy.write(sys.stdin.buffer.read())
    if OWN == 'icpc':
        sys.stdin = open(OUTPUT)
        os.dup2(sys.stdin.fileno(), 0)
    return say(*ruling(OWN, run(SOURCE, ([INPUT, ANSWER, './'] if OWN == 'icpc' else [INPUT, OUTPUT, ANSWER]) + ARGS)))


def interact():
    if JUDGE == 'uoj':
        # UOJ ends a program that sleeps, and an interactor that does so only delays its reply.
        time.sleep = lambda seconds: None
    middle = {'icpc': [ANSWER, './'], 'uoj': ['/dev/stdin', ANSWER], 'testlib': [HELD_OUTPUT, ANSWER]}[OWN]
    status = run(SOURCE, [INPUT] + middle + ARGS)
    # Polygon reads only the exit code of its interactors, so one may end without a word.
    is_wordless = OWN == 'testlib' and not re.match(r'(ok|wrong|points|partially|FAIL)(\s|$)', text_in('messages'))
    share, said = ruling('exit-code' if is_wordless else OWN, status)
    if share == 1 and CHECKER:
        share, said = ruling(CHECKER, run(CHECKER_SOURCE, [INPUT, HELD_OUTPUT, ANSWER]))
    if JUDGE != 'polygon':
        return say(share, said)
    # On Polygon only a checker gives points, so they are left for the one that is packaged with this.
    is_passed_on = 0 < share < 1 and not WHOLE
    with open(OUTPUT, 'w') as file:
        file.write('%.15g\n' % (100 * share) if is_passed_on else '')
    return say(1 if is_passed_on else share, said)


if JUDGE == 'icpc':
    (INPUT, ANSWER, FEEDBACK), OUTPUT, FLAGS = sys.argv[1:4], globals().get('ADAPTED_OUTPUT'), sys.argv[4:]
else:
    (INPUT, OUTPUT, ANSWER), FLAGS = (sys.argv[1:4] + sys.argv[1:2])[:3], []
sys.exit(interact() if ROLE == 'interactor' else check())
