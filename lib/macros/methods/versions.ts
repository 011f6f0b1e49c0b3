const SEMANTIC_VERSION = /^(\d+)\.(\d+)\.(\d+)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

/** Orders two versions by the rules of Semantic Versioning 2.0. */
export function compareVersions(left: string, right: string, refuse: (message: string) => never): number {
  const [first, second] = [left, right].map((text) => {
    const parts = SEMANTIC_VERSION.exec(text) ?? refuse(`Not a semantic version: ${JSON.stringify(text)}`);
    return { release: parts.slice(1, 4), prerelease: parts.at(4)?.split(".") };
  });
  const byRelease = compareIdentifiers(first.release, second.release);
  if (byRelease !== 0) return byRelease;
  if (first.prerelease && second.prerelease) return compareIdentifiers(first.prerelease, second.prerelease);
  return Number(!first.prerelease) - Number(!second.prerelease);
}

function compareIdentifiers(left: readonly string[], right: readonly string[]): number {
  const at = left.findIndex((identifier, index) => identifier !== right[index]);
  if (at < 0 || at >= right.length) return Math.sign(left.length - right.length);
  const [isLeftNumber, isRightNumber] = [/^\d+$/.test(left[at]), /^\d+$/.test(right[at])];
  if (isLeftNumber && isRightNumber) return Math.sign(Number(left[at]) - Number(right[at]));
  if (isLeftNumber !== isRightNumber) return isLeftNumber ? -1 : 1;
  return left[at] < right[at] ? -1 : 1;
}
