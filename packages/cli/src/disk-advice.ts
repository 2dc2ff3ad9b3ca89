const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/\bENOSPC\b|No space left on device|disk that holds .* is full/, "Free some space, or use another disk"],
  [/\bEDQUOT\b|Disk quota exceeded/, "Free some of your quota, or use another disk"],
  [/\bEFBIG\b|\bSIGXFSZ\b/, 'Raise the limit on the size of a file ("ulimit -f"), or use another disk'],
  [
    /\bEROFS\b|(write|start a job in) .*\b(EACCES|EPERM)\b|\b(EACCES|EPERM|ENOENT)\b.*, mkdir/,
    "Choose a folder that you may write to",
  ],
];

/** The way out, if a message tells of a disk that is full or may not be written. */
export function diskAdvice(message: string): string | undefined {
  return ADVICE.find(([pattern]) => pattern.test(message))?.[1];
}
