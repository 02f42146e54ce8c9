/*
 * V8 treats a top-level name as a constant only if it is a `const` that is neither imported nor exported. esbuild
 * writes `var` and `function`, so each call and each `instanceof` would first load and check its target.
 */
import { parse, type AnyNode, type ModuleDeclaration, type Statement } from "acorn";

function* nodesIn(root: object): Generator<AnyNode> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    if ("type" in value) yield value as AnyNode;
    for (const child of Object.values(value)) pending.push(child);
  }
}

function targetOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "UpdateExpression") return node.argument;
  const assigns = ["AssignmentExpression", "ForOfStatement", "ForInStatement"].includes(node.type);
  return assigns && "left" in node ? node.left : undefined;
}

/** In whatever scope, which errs on the safe side. */
function assignedNames(program: object): Set<string> {
  const names = new Set<string>();
  for (const node of nodesIn(program)) {
    const target = targetOf(node);
    if (target === undefined || target.type === "MemberExpression" || target.type === "VariableDeclaration")
      continue;
    for (const part of nodesIn(target)) if (part.type === "Identifier") names.add(part.name);
  }
  return names;
}

/** Rewrites a chunk from esbuild. No chunk may export a variable that changes. */
export function withConstantBindings(code: string): string {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const assigned = assignedNames(program);
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const hoisted: string[] = [];

  function rewritten(statement: Statement | ModuleDeclaration): string {
    if (statement.type === "FunctionDeclaration" && !assigned.has(statement.id.name)) {
      const { start, end, id } = statement;
      hoisted.push(`const ${id.name} = ${code.slice(start, id.start)}${code.slice(id.end, end)};`);
      return "";
    }
    if (statement.type === "VariableDeclaration" && statement.kind === "var") {
      const isConstant = statement.declarations.every(
        ({ id, init }) => init && id.type === "Identifier" && !assigned.has(id.name),
      );
      if (isConstant) return textOf(statement).replace("var", "const");
    }
    if (statement.type === "ImportDeclaration" && String(statement.source.value).startsWith(".")) {
      const specifiers = statement.specifiers.map((specifier) => {
        if (specifier.type !== "ImportSpecifier") throw new Error(`Unexpected: ${textOf(statement)}`);
        const { name } = specifier.local;
        hoisted.push(`const ${name} = ${name}$in;`);
        return `${textOf(specifier.imported)} as ${name}$in`;
      });
      return `import { ${specifiers.join(", ")} } from ${textOf(statement.source)};`;
    }
    if (statement.type === "ExportNamedDeclaration" && !statement.declaration && !statement.source) {
      return statement.specifiers
        .map(({ local, exported }) => {
          const copy = `${textOf(exported)}$out`;
          return `const ${copy} = ${textOf(local)};\nexport { ${copy} as ${textOf(exported)} };`;
        })
        .join("\n");
    }
    return textOf(statement);
  }

  const statements = program.body.map(rewritten).filter((text) => text !== "");
  const shebang = /^#!.*/.exec(code) ?? [];
  return `${[...shebang, ...hoisted, ...statements].join("\n")}\n`;
}
