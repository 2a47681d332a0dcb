import { alertUser } from "./dom.js";

/**
 * Fetches for the newest key only, one request at a time: keys asked for in the meantime are
 * skipped, so that a slow machine falls behind by one answer at most.
 */
export function latest(fetchFor, use, signal) {
  let wanted = null;
  let fetched = null;
  let busy = false;
  return async (...key) => {
    wanted = key;
    if (busy) return;
    busy = true;
    try {
      while (String(fetched) !== String(wanted) && !signal.aborted) {
        const asked = wanted;
        use(await fetchFor(...asked), ...asked);
        fetched = asked;
      }
    } catch (problem) {
      if (!signal.aborted) alertUser(problem);
    } finally {
      busy = false;
    }
  };
}
