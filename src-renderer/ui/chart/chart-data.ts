export interface Series {
  readonly name: string
  /** `area` and `bars` have the accent colour. The others are for what is compared with them. */
  readonly look: 'area' | 'bars' | 'dashes' | 'quiet-bars'
  /** One for each label. A series that is shorter ends early. */
  readonly values: readonly number[]
}

export interface ChartData {
  /** What the labels are, such as "Day". */
  readonly axis: string
  readonly labels: readonly string[]
  readonly series: readonly Series[]
  readonly format: (value: number) => string
  /** For values that are not counts: how the scale writes them. */
  readonly formatScale?: (value: number) => string
  /** Shows every so many labels. Left out, as many show as fit. */
  readonly labelStep?: number
}

export const isAccented = ({ look }: Series) => look === 'area' || look === 'bars'
