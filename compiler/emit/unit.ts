// The state of emitting one procedure or top-level statement.
import type * as ES from "estree";
import { lineOf, type Place } from "../../runtime/values/source.js";
import type { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import type { NumberHints } from "../analyse/number-hints.js";
import type { Storage } from "../analyse/storage.js";
import { isHelper, isSpellable } from "./names.js";
import type { Region } from "./regions.js";
import { js, jsStatements, literal, mentionedNames, name } from "./templates.js";

/** A JavaScript label, which is printed only if a jump uses it. */
export class Label {
  private isUsed = false;
  constructor(private readonly name: ES.Identifier) {}

  /** Goes to the end of what is labelled. */
  jump(): ES.Statement {
    this.isUsed = true;
    return { type: "BreakStatement", label: this.name };
  }

  around(statements: ES.Statement[]): ES.Statement[] {
    if (!this.isUsed) return statements;
    const isLoop = statements.length === 1 && statements[0].type === "WhileStatement";
    const body: ES.Statement = isLoop ? statements[0] : { type: "BlockStatement", body: statements };
    return [{ type: "LabeledStatement", label: this.name, body }];
  }
}

/** How to leave the innermost loop or `case`. */
export interface Exits {
  readonly break: () => ES.Statement[];
  readonly next: () => ES.Statement[];
}

/** The kernel's flags, each of which implies those before it. */
export const ASSUMPTIONS = ["pristine", "inlining", "doubles"] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

/** What the functions of one factory share. */
export class Links {
  readonly cells = new Set<ES.Identifier>();
  readonly nodePositions = new Map<Value, number>();
  readonly constants = new Map<unknown, { name: ES.Identifier; value: ES.Expression }>();
  /** The distances of the enclosing scopes that the code reads. */
  readonly outerDistances = new Set<number>();

  constructor(
    nodes: readonly Value[],
    readonly origin: Place | undefined,
  ) {
    nodes.forEach((node, position) => this.nodePositions.set(node, position));
  }
}

export class Unit {
  /** The own variables that are sure to have a value at the point being emitted. */
  assigned = new Set<number>();
  exits: Exits | undefined = undefined;
  readonly bodyLabel = new Label(name("$body"));
  /** How often a statement has left a container that a variable owns as its value. */
  borrowedValues = 0;
  /** Inside a loop that has a version. */
  region: Region | undefined = undefined;
  /** How many points the regions so far have taken. */
  pointsTaken = 0;
  /** Variables that the function must declare besides its temporaries. */
  readonly workingNames = new Set<string>();

  private block: ES.Statement[] = [];
  private liveTemporaries = 0;
  private temporaries = 0;
  private labels = 0;

  /** @param variableNames none for a top-level statement */
  constructor(
    readonly links: Links,
    readonly hints: NumberHints,
    readonly storage: Storage,
    readonly variableNames: readonly string[] = [],
    readonly parameterCount = 0,
  ) {}

  /** What marks a container as that of one of the JavaScript variables. */
  get owner(): ES.Expression {
    return js`frame`;
  }

  /** The tests that a fast path must start with. */
  assuming(assumption: Assumption): ES.Expression[] {
    return [js`kernel.${name(assumption)} === true`];
  }

  emit(statements: ES.Statement | readonly ES.Statement[]): void {
    for (const statement of [statements].flat()) this.block.push(statement);
  }

  /** What `action` emits, and what it returns. */
  capture<Result>(action: () => Result): [ES.Statement[], Result] {
    const outer = this.block;
    const block = (this.block = []);
    try {
      return [block, action()];
    } finally {
      this.block = outer;
    }
  }

  /** Like `capture`, for code that may not run: what it assigns does not count afterwards. */
  branch<Result>(action: () => Result): [ES.Statement[], Result] {
    const { assigned } = this;
    this.assigned = new Set(assigned);
    try {
      return this.capture(action);
    } finally {
      this.assigned = assigned;
    }
  }

  /** Good until the end of the innermost `statement`. */
  temporary(): ES.Identifier {
    this.temporaries = Math.max(this.temporaries, ++this.liveTemporaries);
    return name(`$${this.liveTemporaries}`);
  }

  statement(action: () => void): void {
    const { liveTemporaries } = this;
    action();
    this.liveTemporaries = liveTemporaries;
  }

  /** Computes a value now, for use later or more than once. */
  keep(value: ES.Expression): ES.Expression {
    if (value.type === "Literal" || (value.type === "Identifier" && /^\$(\d|node)/.test(value.name)))
      return value;
    const temporary = this.temporary();
    this.emit(jsStatements`${temporary} = ${value};`);
    return temporary;
  }

  label(): Label {
    return new Label(name(`$label${++this.labels}`));
  }

  /** A value that is made once, when the unit is linked. */
  constant(key: unknown, stem: string, value: ES.Expression): ES.Identifier {
    let constant = this.links.constants.get(key);
    if (constant === undefined) {
      constant = { name: name(stem.startsWith("$") ? stem + this.links.constants.size : stem), value };
      this.links.constants.set(key, constant);
    }
    return constant.name;
  }

  cell(identifier: Identifier): ES.Identifier {
    const stem = isSpellable(identifier.name) ? `${identifier.name}$` : "$cell";
    const cell = this.constant(`cell ${identifier.name}`, stem, js`kernel.cellNamed(${identifier.name})`);
    this.links.cells.add(cell);
    return cell;
  }

  /** Notes that the unit computes this function itself, so that rebinding it must switch that off. */
  inline({ name }: Identifier): void {
    this.constant(`inlined ${name}`, "$inlined", js`inlinedCell(kernel, ${name})`);
  }

  /** A piece of the unit's code, as a value. */
  node(code: Value): ES.Expression {
    if (typeof code === "number" || typeof code === "boolean") return literal(code);
    if (typeof code === "string" && code.length < 1000) return literal(code);
    const position = this.links.nodePositions.get(code);
    if (position === undefined) throw new TypeError("The emitter asked for a node that is not in its unit.");
    return this.constant(position, "$node", js`nodes[${position}]`);
  }

  /** The offset that an error in this code points to. */
  at(code: { readonly place?: Place }): ES.Expression {
    const place = code.place?.source === this.links.origin?.source ? code.place : this.links.origin;
    return this.located(literal(place?.offset ?? 0), place);
  }

  /** Marks a node for the source map. */
  located<Node extends ES.Node>(node: Node, place: Place | undefined): Node {
    if (place === undefined || place.source !== this.links.origin?.source) return node;
    const { index, start } = lineOf(place);
    const position = { line: index + 1, column: place.offset - start };
    return { ...node, loc: { start: position, end: position } };
  }

  /**
   * Copies the kernel and the cells into variables of the running function. Where V8 optimises a loop in
   * mid-call, it would otherwise fetch them from the closure, and check them, in each round.
   */
  localCopies(): ES.Statement[] {
    const copied = [name("kernel"), ...this.links.cells];
    return declaration(
      "const",
      copied.map((id) => [id, this.constant(`linked ${id.name}`, "$linked", id)]),
    );
  }

  /** A variable that lasts as long as the function. */
  working(text: string): ES.Identifier {
    this.workingNames.add(text);
    return name(text);
  }

  temporaryNames(): ES.Identifier[] {
    const temporaries = Array.from({ length: this.temporaries }, (_, position) => `$${position + 1}`);
    return [...temporaries, ...this.workingNames].map(name);
  }

  /** The function that links the finished unit to a kernel. */
  factory(unit: ES.Expression): ES.Expression {
    const constants = [...this.links.constants.values()].flatMap(
      ({ name, value }) => jsStatements`const ${name} = ${value};`,
    );
    const used = [...mentionedNames([unit, ...constants])].filter(isHelper).sort();
    const imports = declaration(
      "const",
      used.map((helper) => [name(helper), js`runtime.${name(helper)}`]),
    );
    return js`function (kernel, runtime, nodes) { ${imports}; ${constants}; return ${unit}; }`;
  }
}

export function declaration(
  kind: "const" | "let",
  variables: readonly (readonly [ES.Identifier, ES.Expression?])[],
): ES.Statement[] {
  const declarations = variables.map(([id, init]) => ({ type: "VariableDeclarator" as const, id, init }));
  return variables.length === 0 ? [] : [{ type: "VariableDeclaration", kind, declarations }];
}
