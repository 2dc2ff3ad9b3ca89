// Who may talk to the server, and what a browser may do with its answers.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { Refusal } from "./refusal.js";

/** The headers of every answer. */
export const SAFETY_HEADERS: Readonly<Record<string, string>> = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-store",
};

/**
 * Refuses a request that is meant for another name, as after DNS rebinding, or that another site's page sends. The port in
 * Host is free, since an SSH tunnel may change it, but Origin must agree with it.
 */
export function checkSender({ headers: { host = "", origin } }: IncomingMessage): void {
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i.test(host))
    throw new Refusal(403, "the editor answers only at 127.0.0.1 or localhost");
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, "the editor answers only its own page");
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Digests are compared, so the time taken says nothing of the token. */
export function checkToken(given: string | null | undefined, token: string): void {
  if (!timingSafeEqual(digest(given ?? ""), digest(token)))
    throw new Refusal(401, 'the token is missing or wrong: open the whole address that "seamm edit" printed');
}
