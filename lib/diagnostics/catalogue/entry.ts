/** What `loupe explain CODE` says. */
export interface Entry {
  /** One line. */
  readonly summary: string;
  /** The rule, its reason and the usual way out. */
  readonly explanation: string;
}
