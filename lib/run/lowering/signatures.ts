import type { Instance } from "../../infer/instance.js";
import type { Variable } from "../../infer/typed-tree.js";
import type { Type } from "../../types/type.js";

/** The type in which an instance takes its receiver; null when it takes none. */
export function receiverTypeOf({ primitive, method, selfType, typing }: Instance): Type | null {
  if (primitive === null) return typing.self?.type ?? null;
  return method?.side === "instance" && method.owner.namespace ? selfType : null;
}

export function argumentTypesOf({ argTypes, typing }: Instance): readonly Type[] {
  return typing.params.length < argTypes.length ? argTypes : typing.params.map((param) => param.type);
}

/** The receiver's type, if it is passed, and then the arguments'. */
export function parameterTypesOf(instance: Instance): readonly Type[] {
  const receiver = receiverTypeOf(instance);
  return receiver ? [receiver, ...argumentTypesOf(instance)] : argumentTypesOf(instance);
}

export function parametersOf({ typing }: Instance): readonly Variable[] {
  return typing.self ? [typing.self, ...typing.params] : typing.params;
}
