import { h, isValidElement, render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** @import { ComponentChildren, VNode } from "preact" */

/**
 * An element named as in CSS, such as `td.number`. A string among its children is always text.
 * @param {string} selector
 * @param {...ComponentChildren} parts its attributes, if it has any, and then its children
 * @returns {VNode}
 */
export function el(selector, ...parts) {
  const [tag = "div", ...classes] = selector.split(".");
  const [first, ...rest] = parts;
  const given = typeof first === "object" && first !== null && !Array.isArray(first) && !isValidElement(first);
  const attributes = { class: classes.join(" ").trim() || undefined, ...(given ? first : {}) };
  return /** @type {VNode} */ (h(tag, attributes, ...(given ? rest : parts)));
}

/** @param {ComponentChildren} page */
export function show(page) {
  const root = document.getElementById("root") ?? document.body;
  root.replaceChildren();
  render(page, root);
}

/**
 * The size of the element that is given the reference.
 * @returns {[import("preact").RefObject<HTMLElement>, number, number]}
 */
export function useSize() {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = () => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, size.width, size.height];
}

/**
 * A listener for an input or a select.
 * @param {(value: string) => void} take
 */
export const onValue = (take) => (/** @type {{ currentTarget: HTMLInputElement }} */ event) =>
  take(event.currentTarget.value);
