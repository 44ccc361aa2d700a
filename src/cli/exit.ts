export const EXIT_FEASIBLE = 0;
export const EXIT_NOT_FEASIBLE = 1;
export const EXIT_BAD_INPUT = 2;
export const EXIT_INTERRUPTED = 130;
/** As a shell reports a program that SIGPIPE ended. */
export const EXIT_READER_LEFT = 141;
