import type { IncomingMessage } from "node:http";
import { Refusal } from "./refusal.js";

/** Room for the largest flowchart, with its quotes and line ends escaped. */
const MAX_BODY_BYTES = 16 * 2 ** 20;

/** A request's JSON object, whose members are checked as they are taken. */
export class Body {
  private constructor(private readonly members: Readonly<Record<string, unknown>>) {}

  static async read(request: IncomingMessage): Promise<Body> {
    if (!/^application\/json\b/i.test(request.headers["content-type"] ?? ""))
      throw new Refusal(415, "the request must be application/json");
    const tooLarge = new Refusal(413, `the request is larger than ${MAX_BODY_BYTES / 2 ** 20} MiB`);
    if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) throw tooLarge;
      chunks.push(chunk);
    }
    try {
      return new Body({ ...JSON.parse(Buffer.concat(chunks).toString()) });
    } catch {
      throw new Refusal(400, "the request is not valid JSON");
    }
  }

  text(name: string): string {
    const value = this.members[name];
    if (typeof value !== "string") throw new Refusal(400, `"${name}" must be text`);
    return value;
  }

  optionalText(name: string): string | undefined {
    return (this.members[name] ?? undefined) === undefined ? undefined : this.text(name);
  }

  flag(name: string): boolean {
    return this.members[name] === true;
  }

  /** An object whose values are lists of text. */
  lists(name: string): Map<string, string[]> {
    const entries = Object.entries(this.members[name] ?? {});
    const isList = (value: unknown): boolean =>
      Array.isArray(value) && value.every((item) => typeof item === "string");
    if (!entries.every(([, value]) => isList(value)))
      throw new Refusal(400, `"${name}" must hold lists of text`);
    return new Map(entries as [string, string[]][]);
  }
}
