import { InputError } from "../../errors.js";

const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };
const WITH_UNIT = /^(\d+\.?\d*|\.\d+) ?(s|sec|seconds?|m|min|minutes?|h|hr|hours?|d|days?)?$/i;
const CLOCK = /^(?:(\d+)-)?(\d+):(\d\d):(\d\d)$/;

/** The seconds in a time such as `90`, `90 s`, `10 min`, `1.5 h`, `2 d` or `1:30:00`. */
export function parseDuration(text: string): number {
  const [, number, unit = "s"] = WITH_UNIT.exec(text.trim()) ?? [];
  const [, days = 0, hours, minutes, seconds] = CLOCK.exec(text.trim()) ?? [];
  const total = number
    ? Number(number) * SECONDS[unit[0]!.toLowerCase()]!
    : ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  if (total > 0) return total;
  throw new InputError(`"${text}" is not a length of time: write, for example, 90 s, 10 min, 2 h or 1:30:00`);
}

export function overTimeLimit(program: string, seconds: number, log: string): Error {
  return new Error(
    `${program} was stopped at its time limit of ${seconds} s. Its output so far is in ${log}. ` +
      `If it needs longer, raise --time-limit, or "time-limit" in ${program}.ini`,
  );
}

/** A timer cannot be set for longer, which is over 24 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Does work with a signal that also aborts, for the reason given, once the time is up. */
export async function withinTime<T>(
  seconds: number | undefined,
  signal: AbortSignal | undefined,
  reason: (seconds: number) => Error,
  work: (signal: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  if (seconds === undefined || 1000 * seconds > LONGEST_TIMER_MS) return work(signal);
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(reason(seconds)), 1000 * seconds);
  try {
    return await work(signal ? AbortSignal.any([signal, late.signal]) : late.signal);
  } finally {
    clearTimeout(timer);
  }
}
