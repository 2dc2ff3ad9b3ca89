// Requests to PUG REST, within its limits: https://pubchem.ncbi.nlm.nih.gov/docs/pug-rest

export interface PubChemOptions {
  /** The address of PUG REST, up to but without `/compound`. PubChem's own by default. */
  readonly baseUrl?: string;
  /** The most ms for one request and its reply: 35,000 by default, since PubChem gives up after 30 s. */
  readonly timeout?: number;
  /** How often to ask again when PubChem is busy or has not finished: 5 by default. */
  readonly retries?: number;
  /** The ms before the first of those, which doubles each time: 1000 by default. */
  readonly retryDelay?: number;
}

/** PubChem could not be reached, or gave no answer. Its having no such compound is an answer. */
export class PubChemError extends Error {
  override readonly name = "PubChemError";

  constructor(
    message: string,
    /** The HTTP status, if there was a reply. */
    readonly status?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export interface Request {
  /** The namespace and, unless there is a form, the identifier: `cid/2244`. */
  readonly input: string;
  /** Such as `cids/JSON`. */
  readonly output: string;
  /** Sent as the body of a POST. */
  readonly form?: Readonly<Record<string, string>>;
}

const PUBCHEM = "https://pubchem.ncbi.nlm.nih.gov/rest/pug";
/** The ms between requests at each colour of `X-Throttling-Control`. Green stays under 5 a second. */
const SPACING = { green: 210, yellow: 1000, red: 3000, black: 15_000 };
const LONGEST_PAUSE = 60_000;
const LARGEST_REPLY = 16 * 2 ** 20;

/** The limits are for the machine, so all clients of one address share a pace. */
const paces = new Map<string, { last: number; spacing: number }>();

function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", stop);
      resolve();
    }, ms);
    signal?.addEventListener("abort", stop, { once: true });
  });
}

/** The spacing for the worse of the two readings that are the caller's own. */
function spacingFor(header: string): number {
  const readings = header.toLowerCase().matchAll(/request (?:count|time) status: *(green|yellow|red|black)/g);
  return Math.max(
    SPACING.green,
    ...Array.from(readings, ([, colour]) => SPACING[colour as keyof typeof SPACING]),
  );
}

async function readText({ body }: Response): Promise<string> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let text = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text += decoder.decode(part.value, { stream: true });
    if (text.length <= LARGEST_REPLY) continue;
    await reader?.cancel();
    throw new Error("the reply is larger than 16 MiB");
  }
  return text + decoder.decode();
}

/** The code and message of a fault, which comes as JSON or as plain text, and never the HTML of an error page. */
function faultOf(text: string): string {
  const field = (name: string): string | undefined =>
    new RegExp(`\\b${name}"?: *"?([^"\\n]{1,200})`).exec(text)?.[1];
  return field("Code")?.startsWith("PUGREST")
    ? ` (${[field("Code"), field("Message")].filter(Boolean).join(": ")})`
    : "";
}

export class Connection {
  readonly #base: string;
  readonly #timeout: number;
  readonly #retries: number;
  readonly #retryDelay: number;

  constructor({ baseUrl = PUBCHEM, timeout = 35_000, retries = 5, retryDelay = 1000 }: PubChemOptions) {
    if (!/^https?:\/\/[^\s?#@]+$/i.test(baseUrl) || !URL.canParse(baseUrl)) {
      throw new RangeError(
        `PubChem's address must be an http or https URL such as ${PUBCHEM}, with no query or password`,
      );
    }
    for (const [name, value] of Object.entries({ timeout, retries, retryDelay })) {
      if (!(value >= 0 && value < 2 ** 31))
        throw new RangeError(`${name}: expected a number of 0 or more, not ${value}`);
    }
    this.#base = baseUrl.replace(/\/+$/, "");
    this.#timeout = timeout;
    this.#retries = retries;
    this.#retryDelay = retryDelay;
  }

  /** The text of the reply, or undefined if PubChem has no such record. */
  async ask(first: Request, signal: AbortSignal | undefined): Promise<string | undefined> {
    let request = first;
    for (let attempt = 0; ; attempt++) {
      const [{ status, headers }, text] = await this.#send(request, signal);
      if (status === 200) return text;
      // A 404 from a web server that is not PUG REST says nothing about the compound.
      if (status === 404 && !/^\s*<(!doctype|html)/i.test(text)) return undefined;
      if (status !== 202 && status !== 503)
        throw this.failure(`answered with status ${status}${faultOf(text)}`, status);
      if (attempt >= this.#retries) {
        const state = status === 202 ? "had not finished" : "was busy";
        throw this.failure(`${state} at each of ${attempt + 1} tries. Try again later`, status);
      }
      const listKey = status === 202 ? /ListKey"?: *"?(\d+)/.exec(text)?.[1] : undefined;
      if (listKey) request = { input: `listkey/${listKey}`, output: first.output };
      const asked = 1000 * Number(headers.get("Retry-After")) || 0;
      await pause(Math.min(LONGEST_PAUSE, Math.max(asked, this.#retryDelay * 2 ** attempt)), signal);
    }
  }

  failure(what: string, status?: number, cause?: unknown): PubChemError {
    return new PubChemError(`PubChem at ${this.#base} ${what}.`, status, { cause });
  }

  async #send(
    { input, output, form }: Request,
    signal: AbortSignal | undefined,
  ): Promise<[Response, string]> {
    const pace = paces.get(this.#base) ?? { last: -Infinity, spacing: SPACING.green };
    paces.set(this.#base, pace);
    const wait = (): number => pace.last + pace.spacing - performance.now();
    while (wait() > 0) await pause(wait(), signal);
    signal?.throwIfAborted();
    pace.last = performance.now();

    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const timer = setTimeout(stop, this.#timeout);
    signal?.addEventListener("abort", stop, { once: true });
    try {
      const response = await fetch(`${this.#base}/compound/${input}/${output}`, {
        signal: controller.signal,
        ...(form && {
          method: "POST",
          headers: { "Content-Type": "application/x-www-form-urlencoded" },
          body: Object.entries(form)
            .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
            .join("&"),
        }),
      });
      const throttling = response.headers.get("X-Throttling-Control");
      if (throttling) pace.spacing = spacingFor(throttling);
      return [response, await readText(response)];
    } catch (error) {
      signal?.throwIfAborted();
      if (controller.signal.aborted)
        throw this.failure(`did not answer within ${this.#timeout / 1000} s`, undefined, error);
      // Node's fetch says only "fetch failed", and keeps the reason in the cause.
      const { message, cause } = error as Error;
      throw this.failure(
        `could not be read: ${(cause as Error | undefined)?.message || message}`,
        undefined,
        error,
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    }
  }
}
