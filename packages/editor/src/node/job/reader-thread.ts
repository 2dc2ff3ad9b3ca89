import { Worker } from "node:worker_threads";
import { builtPath } from "../built.js";
import { Refusal } from "../refusal.js";
import type { Question, Reply } from "./reader.js";

/** Answers the job view from a thread. A large database takes seconds to read, and saving or stopping a run must not wait. */
export class ReaderThread {
  #worker: Worker | undefined;
  #lastId = 0;
  readonly #waiting = new Map<number, (reply: Reply) => void>();

  constructor(private readonly folder: string) {}

  async ask(route: string, query: URLSearchParams): Promise<unknown> {
    const id = ++this.#lastId;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, route, query: `${query}` } satisfies Question);
    const reply = await new Promise<Reply>((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    if ("answer" in reply) return reply.answer;
    throw new Refusal(reply.status, reply.message);
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  /** A thread that ends, as for lack of memory, fails what it was asked. The next question starts another. */
  #start(): Worker {
    let message = "the editor has closed";
    return new Worker(builtPath("reader.js"), { workerData: this.folder, execArgv: [] })
      .on("message", (reply: Reply) => this.#waiting.get(reply.id)?.(reply))
      .on("error", (error) => {
        message = `the job could not be read: ${error.message}`;
      })
      .on("exit", () => {
        this.#worker = undefined;
        for (const [id, settle] of this.#waiting) settle({ id, status: 500, message });
      });
  }
}
