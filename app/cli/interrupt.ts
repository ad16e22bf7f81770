import { constants } from 'node:os';

let graceful: AbortController | undefined;

/** Exiting from a handler lets synchronous writes finish and temporary folders be removed. */
export function handleSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (signal === 'SIGINT' && graceful && !graceful.signal.aborted) graceful.abort();
      else process.exit(128 + constants.signals[signal]);
    });
  }
}

/** From now on the first Ctrl-C only raises this signal. A second one exits. */
export function interruptSignal(): AbortSignal {
  return (graceful ??= new AbortController()).signal;
}
