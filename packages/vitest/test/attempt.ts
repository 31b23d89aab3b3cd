import { type MockInstance, vi } from 'vitest'
import { intercept, type Rule } from '../src/guard/intercept.ts'
import type { SideEffect } from '../src/guard/side-effect.ts'

export interface Attempt {
  /** What the rules saw, as "permission: description". */
  effects: string[]
  /** "refused", "rejected" for a refusal in a promise, or else what the code gave or threw. */
  outcome: unknown
}

const REFUSAL = new Error('refused')

/** Runs `code` with these rules on Node's real functions, and then takes them off again. */
export async function attempt(
  rules: Rule[],
  code: () => unknown,
  refuses: (effect: SideEffect) => boolean = () => true,
): Promise<Attempt> {
  const effects: string[] = []
  const check = (effect: SideEffect): Error | undefined => {
    effects.push(`${effect.needs}: ${effect.description}`)
    return refuses(effect) ? REFUSAL : undefined
  }
  const undo: (() => unknown)[] = rules.flatMap(({ owner = {}, methods }) =>
    methods.map((name) => {
      const before: PropertyDescriptor | undefined = Object.getOwnPropertyDescriptor(owner, name)
      const value: unknown = Reflect.get(owner, name)
      return () => (before ? Reflect.set(owner, name, value) : Reflect.deleteProperty(owner, name))
    }),
  )
  try {
    for (const rule of rules) intercept(rule, check)
    const outcome: unknown = await Promise.resolve(code()).catch((error) =>
      error === REFUSAL ? 'rejected' : error,
    )
    return { effects, outcome }
  } catch (error) {
    return { effects, outcome: error === REFUSAL ? 'refused' : error }
  } finally {
    for (const restore of undo) restore()
  }
}

/** The rules as they are on a Node.js that has removed `process.binding`. */
export function withoutBindings(makeRules: () => Rule[]): Rule[] {
  const binding: MockInstance = vi
    .spyOn(process as unknown as { binding: () => unknown }, 'binding')
    .mockImplementation(() => {
      throw new Error('process.binding has been removed')
    })
  try {
    return makeRules()
  } finally {
    binding.mockRestore()
  }
}
