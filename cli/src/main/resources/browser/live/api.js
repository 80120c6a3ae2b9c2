import { useEffect, useState } from "preact/hooks";
import { loading, notice } from "tandem/ui/parts.js";

/** @import { ComponentChildren as Children } from "preact" */
/** @import { LiveView } from "tandem/views" */

const RETRY_MILLIS = 1000;
const SILENCE_MILLIS = 10_000;

/**
 * The latest view, which stays while the connection is lost.
 * @param {string} url
 */
export function useLive(url) {
  const [view, setView] = useState(/** @type {LiveView | undefined} */ (undefined));
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    /** @type {EventSource | undefined} */
    let source;
    let timer = 0;
    const close = () => {
      source?.close();
      clearTimeout(timer);
    };
    const lost = () => {
      close();
      setConnected(false);
      timer = setTimeout(open, RETRY_MILLIS);
    };
    const heard = () => {
      clearTimeout(timer);
      setConnected(true);
      timer = setTimeout(lost, SILENCE_MILLIS);
    };
    // A browser allows six connections to one host, so a tab that is not seen gives its own up.
    const open = () => {
      close();
      if (document.hidden) return;
      source = new EventSource(url);
      timer = setTimeout(lost, SILENCE_MILLIS);
      source.addEventListener("error", lost);
      source.addEventListener("heartbeat", heard);
      source.addEventListener("message", (event) => {
        heard();
        setView((last) => successor(last, JSON.parse(event.data)));
      });
    };
    open();
    document.addEventListener("visibilitychange", open);
    return () => {
      close();
      document.removeEventListener("visibilitychange", open);
    };
  }, [url]);
  return { view, connected };
}

/**
 * A dashboard that has just started again knows less than the page does.
 * @type {(last: LiveView | undefined, next: LiveView) => LiveView}
 */
const successor = (last, next) =>
  last && !last.loading && (next.loading || (next.lost && !next.graph && next.graphs.length === 0))
    ? { ...last, lost: next.lost }
    : next;

/**
 * @template T
 * @typedef {{ data?: T, problem?: string, status?: number }} Fetched
 */

/**
 * @template T
 * @param {string} url
 * @param {RequestInit} options
 * @returns {Promise<Fetched<T>>}
 */
export async function request(url, options) {
  try {
    const response = await fetch(url, options);
    const body = await response.json();
    return response.ok ? { data: body } : { problem: sentence(body.message), status: response.status };
  } catch {
    return { problem: "The dashboard did not answer.", status: 502 };
  }
}

/** @param {string} message as the command line prints it after "error:" */
export const sentence = (message) => message.charAt(0).toUpperCase() + message.slice(1);

/**
 * Reads a view, and again when its version changes. What was read stays meanwhile.
 * @template T
 * @param {string | undefined} url none yet, if it is too early to ask
 * @param {string} [version]
 * @returns {Fetched<T>}
 */
export function useFetched(url, version) {
  const [state, setState] = useState(/** @type {Fetched<T> & { url?: string }} */ ({}));
  useEffect(() => {
    if (!url) return;
    const abort = new AbortController();
    let timer = 0;
    const read = async () => {
      /** @type {Fetched<T>} */
      const answer = await request(url, { signal: abort.signal });
      if (abort.signal.aborted) return;
      const passing = answer.status === 502;
      setState((last) => (passing && last.url === url && last.data ? last : { ...answer, url }));
      if (passing) timer = setTimeout(read, 3 * RETRY_MILLIS);
    };
    read();
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [url, version]);
  return !url || state.url === url ? state : {};
}

/** @type {<T>(fetched: Fetched<T>, what: string, draw: (data: T) => Children) => Children} */
export const whenRead = ({ data, problem, status }, what, draw) => {
  if (data) return draw(data);
  if (!problem) return loading(what);
  return notice("WAITING", status === 403 ? `You are forbidden to read ${what}` : `Could not read ${what}`, problem);
};
