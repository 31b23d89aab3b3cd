import type * as Api from 'vitest/node'
import type { HostFile, Reply, Request } from './host-messages.ts'
import { resultsOf, testNames } from './module-results.ts'

export type Run = Extract<Request, { type: 'run' }>
type File = Api.TestModule | Api.TestSpecification

export const levelOf = ({ name }: Api.TestProject): string => name || 'default'
export const fileOf = ({ moduleId, project }: File): HostFile => ({ path: moduleId, level: levelOf(project) })

/** Tells how each file of a run gets on, and ends the run at a failure if that is asked for. */
export class RunReporter implements Api.Reporter {
  cutShort = false
  readonly #send: (reply: Reply) => void
  #run: Run | undefined

  constructor(send: (reply: Reply) => void) {
    this.#send = send
  }

  follow(run: Run): void {
    this.#run = run
    this.cutShort = false
  }

  /** The file's place in the run, or -1. */
  indexOf(file: File): number {
    const { path, level } = fileOf(file)
    return this.#run?.files.findIndex((wanted) => wanted.path === path && wanted.level === level) ?? -1
  }

  onTestModuleQueued(module: Api.TestModule): void {
    this.#send({ type: 'alive', index: this.indexOf(module) })
  }

  onTestCaseResult(test: Api.TestCase): void {
    const index: number = this.indexOf(test.module)
    this.#send({ type: 'alive', index })
    if (!this.#run?.stopEarly || test.result().state !== 'failed') return
    if (this.#run.files[index]?.excused.includes(testNames(test.module).get(test.id) ?? '')) return
    void test.project.vitest.cancelCurrentRun('test-failure')
  }

  // vitest 3 reports no end for a file that does not load or has no test, which would then look like a crash.
  onTestModuleCollected(module: Api.TestModule): void {
    const { version, config } = module.project.vitest
    if (!version.startsWith('3.')) return
    if (module.errors().length > 0) this.onTestModuleEnd(module)
    else if (module.children.size === 0 && !config.passWithNoTests)
      this.#end(module, { tests: [], loadError: 'No test suite found' })
  }

  onTestModuleEnd(module: Api.TestModule): void {
    this.#end(module, resultsOf(module))
  }

  #end(module: Api.TestModule, results: ReturnType<typeof resultsOf>): void {
    this.#send({ type: 'ended', index: this.indexOf(module), cutShort: this.cutShort, ...results })
  }
}
