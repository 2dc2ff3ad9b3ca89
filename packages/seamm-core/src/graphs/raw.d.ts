/** A file as text. Vitest understands the suffix, and tsup.config.ts teaches it to the build. */
declare module "*?raw" {
  const text: string;
  export default text;
}
