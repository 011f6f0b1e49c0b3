import type { GlobalCell } from "../globals.js";
import type { Cell, Value } from "../values.js";
import type { Code, Key } from "./code.js";

export const read = (key: Key): Code => (frame) => frame[key];

export const write = (value: Code<Value>, key: Key): Code => (frame) => (frame[key] = value(frame));

export const makeCell = (value: Code<Value>): Code<Cell> => (frame) => ({ value: value(frame) });

export const readCell = (cell: Code<Cell>): Code => (frame) => cell(frame).value;

export const writeCell = (value: Code<Value>, cell: Code<Cell>): Code => (frame) => {
  const stored = value(frame);
  return (cell(frame).value = stored);
};

export const readGlobal = (cell: GlobalCell): Code => () => (cell.isReady ? cell.value : cell.initialize());

export const writeGlobal = (value: Code<Value>, cell: GlobalCell): Code => (frame) => {
  const stored = value(frame);
  if (!cell.isReady) cell.initialize();
  return (cell.value = stored);
};
