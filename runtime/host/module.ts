// What a compiled module hands to the runtime. Modules outlive releases, so this description only ever grows.
import "../library/core.js";
import { FORMAT, precompiled, type UnitTable } from "../kernel/compiled/precompiled.js";
import type { Kernel as Machine } from "../kernel/kernel.js";
import { bundledScripts } from "../kernel/script-files.js";
import { runScript } from "../kernel/script.js";
import type { Cell } from "../kernel/cell.js";
import type { Source } from "../values/source.js";
import type { Value } from "../values/value.js";
import type { HostFunction, Kernel, KernelOptions } from "./api.js";
import { facadeOf } from "./facade.js";
import { callerOf } from "./functions.js";
import { Session } from "./session.js";

interface CompiledScript extends Source {
  readonly units: UnitTable;
}

export interface ModuleDescription {
  /** Says which helpers the units expect. */
  readonly format: number;
  /** Where the module lies, if it may be run as a program. */
  readonly url?: string;
  /** The script, then the files that it reads. */
  readonly scripts: readonly CompiledScript[];
}

/** What an exported name stood for when it was last called. */
interface Binding {
  cell: Cell | undefined;
  value: Value | undefined;
  caller: HostFunction;
}

export class CompiledModule {
  private shared: Session | undefined;
  private hasWarned = false;

  constructor(private readonly description: ModuleDescription) {}

  /** The default export. */
  readonly load = (options: KernelOptions = {}): Kernel => facadeOf(this.start(options));

  /** A named export. It follows the identifier, should the script assign it anew. */
  procedure(name: string): HostFunction {
    const rebind: HostFunction = (...args) => {
      const session = (this.shared ??= this.start({}));
      const cell = session.kernel.cellNamed(name);
      bound.caller = callerOf(session, session.enter(() => session.kernel.evaluate(cell.name)) ?? cell.name);
      bound.cell = cell;
      bound.value = cell.value;
      return bound.caller(...args);
    };
    const bound: Binding = { cell: undefined, value: undefined, caller: rebind };
    // No `let`, and one call for both cases: either would be an exit from the host's loop (see `emitHostFormula`).
    const exported: HostFunction = (...args) =>
      (bound.cell?.value === bound.value ? bound.caller : rebind)(...args);
    return Object.defineProperty(exported, "name", { value: name });
  }

  runIn(kernel: Machine, echo: boolean): void {
    const { format, scripts } = this.description;
    for (const script of scripts) {
      kernel.state(bundledScripts).set(script.name, script);
      if (format === FORMAT) kernel.unitSources.push(precompiled(script, script.units));
    }
    if (format !== FORMAT && !this.hasWarned) {
      this.hasWarned = true;
      kernel.warn(
        `'${scripts[0].name}' was compiled by another release of Pader. Compile it again to restore its speed.`,
      );
    }
    runScript(kernel, scripts[0], echo);
  }

  private start(options: KernelOptions): Session {
    const session = new Session(options);
    session.enter(() => this.runIn(session.kernel, false));
    return session;
  }
}
