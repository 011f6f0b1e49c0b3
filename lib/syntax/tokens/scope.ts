export interface Binding {
  /** False until the builders have passed the value of the variable's first assignment. */
  assigned: boolean;
}

/** The local variables in sight, which tell `a -1` the subtraction from `a -1` the call. */
export class Scope {
  private bindings: Map<string, Binding> | null = null;

  constructor(private readonly parent: Scope | null) {}

  find(name: string): Binding | null {
    return this.bindings?.get(name) ?? this.parent?.find(name) ?? null;
  }

  declare(name: string, assigned = true): Binding {
    const binding = { assigned };
    (this.bindings ??= new Map()).set(name, binding);
    return binding;
  }
}
