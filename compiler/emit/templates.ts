/*
 * ESTree from templates: js`typeof ${x} === "number"`. acorn parses each template once, and a hole takes
 * nodes or a literal value, never text. So nothing that a script contains can become code.
 */
import { parse } from "acorn";
import type { Expression, Identifier, Literal, Node, Statement } from "estree";

export type Hole = Node | readonly Node[] | number | string | boolean;

/** A part of a template that has holes. Parts without any are shared by all the code that is built. */
type Plan =
  | { readonly kind: "hole" | "statements"; readonly position: number }
  | {
      readonly kind: "node";
      readonly node: object;
      readonly keys: readonly string[];
      readonly plans: readonly Plan[];
    }
  | { readonly kind: "list"; readonly plans: readonly Plan[] }
  | { readonly kind: "fixed"; readonly part: unknown };

const HOLE = "$hole";
const plans = new WeakMap<TemplateStringsArray, Plan>();

export function name(text: string): Identifier {
  return { type: "Identifier", name: text };
}

export function literal(value: number | string | boolean): Expression {
  if (typeof value === "number" && value < 0) {
    return { type: "UnaryExpression", operator: "-", prefix: true, argument: literal(-value) };
  }
  return typeof value === "string" ? stringLiteral(value) : { type: "Literal", value };
}

/** Escapes what would end a script element or a line. */
function stringLiteral(value: string): Literal {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { type: "Literal", value, raw: JSON.stringify(value).replace(/[<\u2028\u2029]/g, escape) };
}

export function js(strings: TemplateStringsArray, ...holes: Hole[]): Expression {
  return build(planFor(strings, true), holes) as Expression;
}

/** A hole that stands as a statement takes statements. */
export function jsStatements(strings: TemplateStringsArray, ...holes: Hole[]): Statement[] {
  return build(planFor(strings, false), holes) as Statement[];
}

function planFor(strings: TemplateStringsArray, isExpression: boolean): Plan {
  let plan = plans.get(strings);
  if (plan === undefined) {
    const text = strings.reduce((start, part, position) => `${start}${HOLE}${position - 1}${part}`);
    const { body } = parse(isExpression ? `(${text})` : text, {
      ecmaVersion: 2022,
      allowReturnOutsideFunction: true,
    });
    const [first] = body;
    plan =
      isExpression && first.type === "ExpressionStatement"
        ? prepare(first.expression)
        : { kind: "list", plans: body.map(prepare) };
    plans.set(strings, plan);
  }
  return plan;
}

function holePosition(template: object): number | undefined {
  const node = template as Node;
  return node.type === "Identifier" && node.name.startsWith(HOLE)
    ? Number(node.name.slice(HOLE.length))
    : undefined;
}

function prepare(part: unknown): Plan {
  if (typeof part !== "object" || part === null) return { kind: "fixed", part };
  if (Array.isArray(part)) {
    const plans = part.map(prepare);
    return plans.every(({ kind }) => kind === "fixed") ? { kind: "fixed", part } : { kind: "list", plans };
  }
  const node = part as Node & Record<string, unknown>;
  const isStatement = node.type === "ExpressionStatement";
  const position = holePosition(isStatement ? node.expression : node);
  if (position !== undefined) return { kind: isStatement ? "statements" : "hole", position };
  const keys: string[] = [];
  const plans: Plan[] = [];
  for (const key in node) {
    const plan = typeof node[key] === "object" ? prepare(node[key]) : undefined;
    if (plan === undefined || plan.kind === "fixed") continue;
    keys.push(key);
    plans.push(plan);
  }
  return keys.length === 0 ? { kind: "fixed", part } : { kind: "node", node, keys, plans };
}

function build(plan: Plan, holes: readonly Hole[]): unknown {
  switch (plan.kind) {
    case "fixed":
      return plan.part;
    case "hole":
      return nodeFor(holes[plan.position]);
    case "statements":
      return statementsFor(holes[plan.position]);
    case "node": {
      const copy: Record<string, unknown> = { ...plan.node };
      for (let i = 0; i < plan.keys.length; i++) copy[plan.keys[i]] = build(plan.plans[i], holes);
      return copy;
    }
    case "list":
      return plan.plans.flatMap((item) => build(item, holes));
  }
}

function nodeFor(hole: Hole): Node | readonly Node[] {
  return typeof hole === "object" ? hole : literal(hole);
}

function statementsFor(hole: Hole): unknown {
  return Array.isArray(hole) ? hole : { type: "ExpressionStatement", expression: nodeFor(hole) };
}

export function inSequence(expressions: readonly Expression[]): Expression {
  return expressions.length === 1
    ? expressions[0]
    : { type: "SequenceExpression", expressions: [...expressions] };
}

export function allOf(tests: readonly Expression[]): Expression {
  return tests.length === 0 ? literal(true) : tests.reduce((left, right) => js`${left} && ${right}`);
}

export function anyOf(tests: readonly Expression[]): Expression {
  return tests.length === 0 ? literal(false) : tests.reduce((left, right) => js`${left} || ${right}`);
}

export function ifElse(test: Expression, consequent: Statement[], alternate: Statement[] = []): Statement {
  const isChain = alternate.length === 1 && alternate[0].type === "IfStatement";
  return {
    type: "IfStatement",
    test,
    consequent: { type: "BlockStatement", body: consequent },
    alternate: isChain
      ? alternate[0]
      : alternate.length > 0
        ? { type: "BlockStatement", body: alternate }
        : null,
  };
}

/** The names that the code mentions, properties aside. */
export function mentionedNames(root: Node | readonly Node[]): Set<string> {
  const names = new Set<string>();
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    const node = value as Node;
    if (node.type === "Identifier") names.add(node.name);
    else if (node.type === "MemberExpression" && !node.computed) pending.push(node.object);
    else if (node.type !== "Literal")
      for (const child of Object.values(value)) if (typeof child === "object") pending.push(child);
  }
  return names;
}
