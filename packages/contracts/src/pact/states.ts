import { UsageError } from '@testlevels/runtime'
import type { Interaction, Pact } from './pact.ts'

export const SKIPPED = 'its state is skipped'

export const STATES_HINT =
  'Another interaction makes the same request in another provider state, and one array of handlers cannot ' +
  'answer both. Export a function that takes the states and returns the handlers, or use --skip-state.'

/** The names of the states that the texts stand for: the state of that very name, or else each that contains it. */
export function statesToSkip(pacts: Pact[], texts: readonly string[]): Set<string> {
  const names = new Set<string>(
    pacts.flatMap(({ interactions }) => interactions.flatMap(({ states }) => states.map(({ name }) => name))),
  )
  const skipped: string[] = texts.flatMap((untrimmed) => {
    const text: string = untrimmed.trim()
    if (text === '') throw new UsageError('A state to skip needs a name')
    return names.has(text) ? [text] : [...names].filter((name) => name.includes(text))
  })
  return new Set(skipped)
}

/** Whether another interaction makes the same request, and differs in its provider states. */
export function dependsOnState(interaction: Interaction, { interactions }: Pact): boolean {
  const states: string = JSON.stringify(interaction.states)
  return interactions.some(
    (other) => other.request === interaction.request && JSON.stringify(other.states) !== states,
  )
}
