// Sequences, entries, slots, and the types of values.
import { expectString } from "../../kernel/arguments.js";
import { flatArguments } from "../../kernel/calls.js";
import { domainOf } from "../../kernel/domains.js";
import { readPath } from "../../kernel/indexing.js";
import { defineTopic } from "../../kernel/registry.js";
import { readSlot, withSlot } from "../../kernel/slots.js";
import { hasType, plainVerdict, typeOf } from "../../kernel/types.js";
import { Element } from "../../values/domain.js";
import { NULL, sequenceOf } from "../../values/expression.js";

defineTopic("core/structure", {
  _exprseq: {
    arity: [0, Infinity],
    overloadable: false,
    help: "a, b, ...: a sequence.",
    run: (_, args) => sequenceOf(args),
  },
  null: { arity: [0, Infinity], overloadable: false, help: "null(): the empty sequence.", run: () => NULL },
  id: {
    arity: [0, Infinity],
    overloadable: false,
    help: "id(x, ...): its arguments.",
    run: (_, args) => sequenceOf(args),
  },
  _index: {
    arity: [1, Infinity],
    keepsSequences: true,
    overloadable: false,
    help: "x[i, ...]: an entry of a container, evaluated.",
    run: (kernel, args) => readPath(kernel, args[0], [flatArguments(kernel, args.slice(1))], undefined),
  },
  slot: {
    arity: [2, 3],
    keepsSequences: true,
    overloadable: false,
    help: 'slot(d, "name"), d::name: a slot of a domain or function; a third argument sets it.',
    run(kernel, args) {
      const name = expectString(kernel, args[1]);
      return args.length === 2 ? readSlot(kernel, args[0], name) : withSlot(kernel, args[0], name, args[2]);
    },
  },
  domtype: {
    arity: 1,
    keepsSequences: true,
    borrows: true,
    help: "domtype(x): the domain that x belongs to.",
    run: (kernel, args) => domainOf(kernel, args[0]),
    shortcut: (kernel, value, more) =>
      more === undefined && !(value instanceof Element) ? domainOf(kernel, value) : undefined,
  },
  type: {
    arity: 1,
    keepsSequences: true,
    borrows: true,
    help: 'type(x): as domtype, but a string such as "_plus" for an expression.',
    run: (kernel, args) => typeOf(kernel, args[0]),
    shortcut: (kernel, value, more) =>
      more === undefined && !(value instanceof Element) ? typeOf(kernel, value) : undefined,
  },
  testtype: {
    arity: 2,
    keepsSequences: true,
    borrows: true,
    overloadable: false,
    help: 'testtype(x, T): whether x has the type T: a domain, a string such as "_plus", or a Type:: object.',
    run: (kernel, args) => hasType(kernel, args[0], args[1]),
    shortcut: (kernel, value, type, more) =>
      type !== undefined && more === undefined ? plainVerdict(kernel, value, type) : undefined,
  },
});
