// A set-up file. Stryker counts how often a mutant runs, to end an endless loop. A warm process would still hold
// the last mutant's count while it loads the source for the next.
Object.assign(Reflect.get(globalThis, '__stryker__'), { hitCount: 0 })
