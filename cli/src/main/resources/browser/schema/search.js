/** @import { Schema } from "tandem/schema/model.js" */
/** @import { Member, Type } from "tandem/views" */
/** @typedef {{ type: Type, field?: Member }} Place */

/**
 * The types and fields whose coordinates hold each word, the closest match first.
 * @type {(schema: Schema, text: string) => Place[]}
 */
export function search(schema, text) {
  const whole = text.trim().toLowerCase();
  const words = whole.split(/\s+/);
  /** @type {{ place: Place, rank: number }[]} */
  const found = [];
  /** @type {(place: Place, name: string, coordinate: string) => void} */
  const consider = (place, name, coordinate) => {
    if (!words.every((word) => coordinate.includes(word))) return;
    const closeness =
      name === whole || coordinate === whole ? 0 : name.startsWith(whole) ? 1 : name.includes(whole) ? 2 : 3;
    // Every field of a type that matches would match too.
    if (closeness === 3 && words.length === 1 && !whole.includes(".")) return;
    found.push({ place, rank: closeness * 2000 + (place.field ? 1000 : 0) + coordinate.length });
  };
  for (const type of schema.view.types) {
    const typeName = type.name.toLowerCase();
    consider({ type }, typeName, typeName);
    for (const field of type.fields) {
      const name = field.name.toLowerCase();
      consider({ type, field }, name, `${typeName}.${name}`);
    }
  }
  return found.sort((a, b) => a.rank - b.rank).map(({ place }) => place);
}
