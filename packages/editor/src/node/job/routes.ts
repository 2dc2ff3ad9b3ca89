type Route = (query: URLSearchParams, resolve: (relative: string) => string) => Promise<unknown>;

/** What the job view asks of the server, by route. */
export const jobRoutes: Record<string, Route> = {};
