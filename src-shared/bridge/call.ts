import type { z } from 'zod'

export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly args: Schema
  /** Never set. It only carries the type. */
  readonly result?: readonly [Result]
}

/** Declares one call across the bridge: `takes(schema).gives<Result>()`. */
export function takes<Schema extends z.ZodType>(args: Schema) {
  return { gives: <Result = void>(): Call<Schema, Result> => ({ args }) }
}

type Calls = Record<string, Call>
export type InputsOf<Of extends Calls> = { [Name in keyof Of]: z.input<Of[Name]['args']> }
export type ArgsOf<Of extends Calls> = { [Name in keyof Of]: z.output<Of[Name]['args']> }
export type ResultsOf<Of extends Calls> = { [Name in keyof Of]: NonNullable<Of[Name]['result']>[0] }
