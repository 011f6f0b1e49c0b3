import { fstatSync, readSync, writeSync } from "node:fs";
import type { Host } from "../host.js";
import { hostError } from "../hosts/errors.js";
import { isHeapFull } from "./engine.js";
import { load } from "./lazy-modules.js";
import { errorCode, nodeFiles } from "./node-files.js";

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;
const INPUT_CHUNK = 1 << 16;
const RETRY_MILLISECONDS = 2;
const MEMORY_CHECK_MILLISECONDS = 25;

/** The real world, unbuffered. It uses descriptors, as `process.stdout` is slow to set up and asynchronous in a worker. */
export function createNodeHost(directory = startDirectory()): Host {
  return {
    write: (stream, text) => writeAll(DESCRIPTORS[stream], encode(text)),
    flush() {},
    readInput: () => readInput(() => {}),
    isTerminal: (stream) => isTerminal(DESCRIPTORS[stream]),
    files: nodeFiles(directory),
    environment: new Map(Object.entries(process.env as Record<string, string>)),
    now: Date.now,
    // Unlike `performance.now`, its origin is the same in every thread.
    monotonic: () => Number(process.hrtime.bigint()) / 1e6,
    sleep,
    random: Math.random,
    secureRandom: () => crypto.getRandomValues(new Uint32Array(1))[0],
    timeZone: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    isLowOnMemory: memoryGauge(),
  };
}

/** It may have been removed, which matters only to a program that uses relative paths. */
function startDirectory(): string {
  try {
    return process.cwd();
  } catch {
    return ".";
  }
}

function encode(text: string): Uint8Array {
  const parts = text.split(/([\udc80-\udcff])/u);
  if (parts.length === 1) return Buffer.from(text);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) & 0xff))),
  );
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (problem) {
      // Nobody reads any more, as after `loupe script.cr | head`.
      if (errorCode(problem) === "EPIPE") process.exit(0);
      waitOrThrow(problem);
    }
  }
}

/** `whileWaiting` may throw to give up. */
export function readInput(whileWaiting: () => void): Uint8Array | null {
  const chunk = new Uint8Array(INPUT_CHUNK);
  for (;;) {
    try {
      const count = readSync(DESCRIPTORS.stdin, chunk);
      return count === 0 ? null : chunk.subarray(0, count);
    } catch (problem) {
      if (errorCode(problem) === "EOF" || errorCode(problem) === "EBADF") return null;
      waitOrThrow(problem);
      whileWaiting();
    }
  }
}

/** A descriptor that is shared with another program, or with the line editor, may be non-blocking. */
function waitOrThrow(problem: unknown): void {
  const code = errorCode(problem);
  if (code === undefined) throw problem;
  if (code !== "EAGAIN" && code !== "EINTR") throw hostError(code);
  sleep(RETRY_MILLISECONDS);
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && load("node:tty").isatty(descriptor);
}

function memoryGauge(): () => boolean {
  let nextCheck = Date.now() + MEMORY_CHECK_MILLISECONDS * 8;
  return () => {
    if (Date.now() < nextCheck) return false;
    nextCheck = Date.now() + MEMORY_CHECK_MILLISECONDS;
    return isHeapFull();
  };
}
