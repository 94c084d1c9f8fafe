/** What the page hears from a worker that has died or could not start. */
export const crashMessage = '{"kind":"crash"}';
