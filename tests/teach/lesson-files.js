import { readdirSync, readFileSync } from "node:fs";
import { root } from "../support/loupe.js";

const FOLDER = `${root}/samples/lessons`;

/** Contents by path, for a host in memory. */
export const lessonFiles = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [`${FOLDER}/${name}`, readFileSync(`${FOLDER}/${name}`, "utf8")]),
);
