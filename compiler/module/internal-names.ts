// The property names that a standalone module may shorten: members of classes that nothing outside it can ask for.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import type { Node } from "estree";

/** Below `dist`: what a host sees or supplies. */
const PUBLIC_TYPES = [
  ...["api", "error", "facade", "float", "handle", "options"].map(
    (file) => `types/runtime/host/${file}.d.ts`,
  ),
  "types/runtime/kernel/file-access.d.ts",
];
/** The only code that uses Node's own names. */
const PROCESS_FOLDER = "bundler/runtime/host/process";

function publicWords(dist: string): string[] {
  const processFiles = readdirSync(join(dist, PROCESS_FOLDER)).map((file) => join(PROCESS_FOLDER, file));
  return [...PUBLIC_TYPES, ...processFiles].flatMap(
    (file) => readFileSync(join(dist, file), "utf8").match(/\w+/g) ?? [],
  );
}

function forEachNode(root: object, visit: (node: Node) => void): void {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    visit(value as Node);
    for (const child of Object.values(value)) pending.push(child);
  }
}

function declaredMember(node: Node): Node | undefined {
  if (node.type === "MethodDefinition" || node.type === "PropertyDefinition")
    return node.computed ? undefined : node.key;
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return undefined;
  return node.left.object.type === "ThisExpression" && !node.left.computed ? node.left.property : undefined;
}

/** A string, or a key of an object literal, may be looked up as text. terser keeps JavaScript's own names. */
export function internalNames(bundle: string, dist: string): RegExp {
  const members = new Set<string>();
  const kept = new Set<unknown>(publicWords(dist));
  forEachNode(parse(bundle, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    const member = declaredMember(node);
    if (member?.type === "Identifier") members.add(member.name);
    for (const property of node.type === "ObjectExpression" ? node.properties : [])
      if (property.type === "Property" && property.key.type === "Identifier") kept.add(property.key.name);
    if (node.type === "Literal") kept.add(node.value);
  });
  const names = [...members].filter((name) => /^\w+$/.test(name) && !kept.has(name));
  return new RegExp(`^(?:${names.join("|")})$`);
}
