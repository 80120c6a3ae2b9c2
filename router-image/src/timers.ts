/** Node takes a longer delay for one millisecond. */
export const MAX_TIMER_MILLIS = 2 ** 31 - 1;
