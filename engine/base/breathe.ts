import { setImmediate } from 'node:timers/promises';

const LONGEST_MS = 50;
let last = 0;

/** Lets a pending Ctrl-C be handled. Signals are read between two turns of the event loop, so one may not do. */
export async function takeSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
  last = performance.now();
}

/** For each step of a long loop that otherwise never waits. It costs nothing on most steps. */
export async function breathe(): Promise<void> {
  if (performance.now() - last > LONGEST_MS) await takeSignals();
}
