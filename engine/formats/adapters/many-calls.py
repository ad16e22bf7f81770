# A judge runs one validator once, so each call runs here in fresh globals, with its asserts on and stdin rewound.
import gc
import os
import sys
import traceback

leave = os._exit
os._exit = sys.exit
streams = [os.dup(number) for number in range(3)]
finders = sys.meta_path[:]
calls_made = []


def rewind():
    # Modules that were joined into a validator are loaded anew, since they may hold its arguments or its stdin.
    joined = [finder for finder in sys.meta_path if finder not in finders]
    for name, module in list(sys.modules.items()):
        if getattr(module, '__loader__', None) in joined:
            del sys.modules[name]
    sys.meta_path[:] = finders
    sys.stdin = None
    gc.collect()
    for number, stream in enumerate(streams):
        os.dup2(stream, number)
    os.lseek(0, 0, os.SEEK_SET)
    sys.stdin = sys.__stdin__ = open(0, encoding='utf-8', newline='\n', closefd=False)


def passes(validator, valid, args):
    if calls_made:
        rewind()
    calls_made.append(validator)
    sys.argv[1:] = args
    try:
        source = '\n'.join(SOURCES[validator]).encode('latin-1')
        exec(compile(source, 'main.py', 'exec', optimize=0), {'__name__': '__main__', '__file__': sys.argv[0]})
    except SystemExit as stop:
        if isinstance(stop.code, str):
            print(stop.code, file=sys.stderr)
        return (stop.code or 0) == valid
    except Exception:
        traceback.print_exc(limit=0)
        return False
    return valid == 0


# The input is valid if it passes every call of one way: of the group that the judge names, or else of any.
named = [GROUPS[name] for flag, name in zip(sys.argv, sys.argv[1:]) if READS_GROUP and flag == '--group' and name in GROUPS]
is_valid = any(all(passes(*call) for call in way) for way in named or WAYS)
sys.stderr.flush()
leave((42 if is_valid else 43) if JUDGE_ICPC else (0 if is_valid else 3))
