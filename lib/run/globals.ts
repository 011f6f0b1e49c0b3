import type { Global } from "../infer/typed-tree.js";
import type { Machine } from "./machine.js";
import type { Value } from "./values.js";

/** Holds a constant or a class variable. */
export class GlobalCell {
  value: Value;
  isReady = false;
  private isInitializing = false;

  constructor(private readonly global: Global, private readonly machine: Machine) {
    this.value = machine.layouts.blankOf(global.type);
  }

  /** Whether this is a constant that has its value. */
  get isSettled(): boolean {
    const { initializer, name } = this.global;
    return this.isReady && initializer !== null && !name.includes("@@");
  }

  initialize(): Value {
    const { global: { initializer, name, type }, machine } = this;
    if (this.isInitializing) {
      machine.raise("Exception", `Recursion while initializing class variables and/or constants (${name})`);
    }
    if (initializer) {
      this.isInitializing = true;
      try {
        this.value = machine.conversions.convert(machine.unitOf(initializer).call() as Value, initializer.type, type);
      } finally {
        this.isInitializing = false;
      }
    }
    this.isReady = true;
    return this.value;
  }
}
