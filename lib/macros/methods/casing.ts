export const upcase = (text: string, _: number): string => text.toUpperCase();
export const downcase = (text: string, _: number): string => text.toLowerCase();
export const capitalize = (text: string, _: number): string => text.toLowerCase().replace(/^./u, (char) => char.toUpperCase());
export const titleize = (text: string, _: number): string => text.replace(/\S+/g, (word) => capitalize(word, 0));
export const underscore = (text: string, _: number): string =>
  text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase();
export const camelcase = (text: string, _: number, lower: boolean): string =>
  text.replace(/_+(.?)/gu, (_, char: string) => char.toUpperCase()).replace(/^./u, (char) => (lower ? char.toLowerCase() : char.toUpperCase()));
