// Takes the place of threads.ts on edge hosts and in workers, where lanes take turns on one thread.

export const Thread = { acquire: (): undefined => undefined };
