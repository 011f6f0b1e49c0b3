export type Paint = (text: string) => string;

/** How text is shown, by role. No meaning may rest on colour alone. */
export interface Style {
  readonly error: Paint;
  readonly warning: Paint;
  /** Fixes, and whatever is as it should be. */
  readonly good: Paint;
  /** Types and secondary marks. */
  readonly accent: Paint;
  readonly strong: Paint;
  readonly dim: Paint;
  readonly keyword: Paint;
  readonly literal: Paint;
  /** The terminal's columns. Null for a file or a pipe, where lines stay whole so that they can be searched. */
  readonly width: number | null;
}

const unchanged: Paint = (text) => text;

export const plainStyle: Style = {
  error: unchanged,
  warning: unchanged,
  good: unchanged,
  accent: unchanged,
  strong: unchanged,
  dim: unchanged,
  keyword: unchanged,
  literal: unchanged,
  width: null,
};
