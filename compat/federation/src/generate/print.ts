import { type Applied, has, type Member, type Subgraph, type Type } from "../../../composition/src/generate/model.ts";
import type { Source } from "../composer.ts";
import { type Draft, isResolved, KEYED } from "./draft.ts";

const IMPORTS = "key shareable external requires provides override inaccessible interfaceObject context fromContext";
const imports = JSON.stringify(IMPORTS.split(" ").map((name) => `@${name}`));
export const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ${imports})`;

/** Prints the subgraphs, with `@shareable` on each field that several of them resolve. */
export function print(draft: Draft): Source[] {
  const printType = (at: Subgraph, type: Type): string => {
    const head = `${type.extension ? "extend " : ""}${type.kind} ${type.name}`;
    if (type.kind === "scalar") return head;
    if (type.kind === "union") return `${head} = ${type.related.join(" | ")}`;
    const interfaces = type.related.length > 0 ? ` implements ${type.related.join(" & ")}` : "";
    const owners = has(type, "interfaceObject") ? (draft.possible.get(KEYED) ?? []) : [type.name];
    const isShared = (field: Member) =>
      type.kind === "type" &&
      isResolved(field) &&
      owners.some((owner) => draft.resolversOf(owner, field.name).some((other) => other !== at));
    const members = type.members.map((each) => `  ${printMember(each)}${isShared(each) ? " @shareable" : ""}\n`);
    return `${head}${interfaces}${printDirectives(type.directives)} {\n${members.join("")}}`;
  };
  return draft.state.subgraphs
    .filter(({ types }) => types.length > 0)
    .map((at) => ({ name: at.name, sdl: [LINK, ...at.types.map((type) => printType(at, type))].join("\n") }));
}

function printMember({ name, args, type, defaultValue, directives }: Member): string {
  const list = args.length > 0 ? `(${args.map(printMember).join(", ")})` : "";
  return `${name}${list}${type && `: ${type}`}${defaultValue ? ` = ${defaultValue}` : ""}${printDirectives(directives)}`;
}

const printDirectives = (all: Applied[]) => all.map(({ name, args }) => ` @${name}${args && `(${args})`}`).join("");
