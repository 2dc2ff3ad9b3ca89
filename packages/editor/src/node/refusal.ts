import { InputError } from "@seamm-ts/seamm-core";

/** A request that the server turns down, with its HTTP status. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The HTTP status for an error. */
export function statusOf(error: unknown): number {
  if (error instanceof InputError) return 400;
  const { code = "", status } = Object(error) as { code?: string; status?: unknown };
  if (typeof status === "number" && status >= 400 && status < 600) return status;
  return { ENOENT: 404, ENOTDIR: 404, EACCES: 403, EROFS: 403, ENAMETOOLONG: 400 }[code] ?? 500;
}
