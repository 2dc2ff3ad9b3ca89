/** The largest database, in bytes. All of it is in memory, and saving it takes a second copy. */
export const MAX_DATABASE_BYTES: number = 2 ** 30;
