import type { InjectionKey, Ref } from 'vue'
import type { Problem } from '#shared/problems/problem'

export interface FormState {
  readonly problems: Readonly<Ref<readonly Problem[]>>
  /** The fields that show their own problems. The form shows the rest. */
  readonly fields: Set<string>
}

export const formKey: InjectionKey<FormState> = Symbol('form')
