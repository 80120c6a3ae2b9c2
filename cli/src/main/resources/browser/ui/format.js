import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { el } from "tandem/ui/dom.js";

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {number | undefined} value */
export const number = (value) => (value === undefined ? "–" : (Math.abs(value) >= 100 ? WHOLE : SMALL).format(value));

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** @type {(items: string[], limit: number) => string} */
export const firstOf = (items, limit) =>
  items.slice(0, limit).join(", ") + (items.length > limit ? ` and ${items.length - limit} more` : "");

/** @param {string} name such as RolledBack */
export const words = (name) => name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** @param {number} millis */
export function span(millis) {
  const seconds = Math.round(Math.abs(millis) / 1000);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} days`;
}

/** @param {string} at */
export const dateText = (at) => DATE.format(new Date(at));

/** @param {string} at */
export const date = (at) => el("time", { dateTime: at, title: at }, dateText(at));

/** The time, anew each second. */
export function useNow() {
  const [now, setNow] = useState(Date.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** @param {{ at: string }} props */
function Ago({ at }) {
  const passed = useNow() - Date.parse(at);
  return el(
    "time",
    { dateTime: at, title: dateText(at) },
    passed < -5000 ? `in ${span(passed)}` : `${span(passed)} ago`,
  );
}

/** @param {string} at */
export const ago = (at) => h(Ago, { at });

/** @param {string} text in which commands stand in backticks */
export const withCode = (text) => text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? el("code", part) : part));
