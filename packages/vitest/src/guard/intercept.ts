import type { SideEffect } from './side-effect.ts'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Returns the error with which to refuse a side effect, or nothing when it is allowed. */
export type Check = (effect: SideEffect) => Error | undefined

/** Some of Node's functions, and what a call to one of them would do. */
export interface Rule {
  owner: object | undefined
  methods: string[]
  /** Returns nothing for a harmless call. */
  effect: (args: unknown[], self: unknown) => SideEffect | undefined
  /** How the caller learns of a refusal. By default the error is thrown. */
  refuse?: (error: Error, self: unknown) => unknown
}

export const reject = (error: Error): Promise<never> => Promise.reject(error)

/** Runs `check` before every call to one of the rule's methods. Skips a method that this version of Node lacks. */
export function intercept({ owner, methods, effect, refuse }: Rule, check: Check): void {
  const functions = (owner ?? {}) as Record<string, Method | undefined>
  const refusalOf = (args: unknown[], self: unknown): Error | undefined => {
    const attempt: SideEffect | undefined = effect(args, self)
    return attempt && check(attempt)
  }

  for (const name of methods) {
    const original: Method | undefined = functions[name]
    if (typeof original !== 'function') continue
    // A proxy keeps the function's properties, such as the one that `util.promisify` looks for.
    functions[name] = new Proxy(original, {
      apply(target, self, args): unknown {
        const error: Error | undefined = refusalOf(args, self)
        if (!error) return Reflect.apply(target, self, args)
        if (refuse) return refuse(error, self)
        throw error
      },
      construct(target, args, newTarget): object {
        const error: Error | undefined = refusalOf(args, undefined)
        if (error) throw error
        return Reflect.construct(target, args, newTarget)
      },
    })
  }
}

/**
 * The native functions below one of Node's modules. Code that took `fs.writeFileSync` into a variable before the
 * guard was loaded still has to come through here. Node has deprecated `process.binding`, so the rules also
 * cover the module's public functions.
 */
export function nativeBinding(name: string): Record<string, { prototype?: object }> | undefined {
  try {
    return withoutWarnings(() => (process as unknown as { binding: (name: string) => never }).binding(name))
  } catch {
    return undefined
  }
}

/** The user did not ask for what the guard loads, and should not be warned about it. */
export function withoutWarnings<T>(load: () => T): T {
  const emitWarning: unknown = Reflect.get(process, 'emitWarning')
  process.emitWarning = () => {}
  try {
    return load()
  } finally {
    Reflect.set(process, 'emitWarning', emitWarning)
  }
}
