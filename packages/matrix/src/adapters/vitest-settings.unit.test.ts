import { availableParallelism } from 'node:os'
import { expect, test } from 'vitest'
import { canSwap, isStateful, useEveryCore } from './vitest-settings.ts'

const ALL = availableParallelism()

test.each([
  ['nothing is set', {}, {}, [ALL, ALL]],
  [
    'vitest 5 has chosen by itself',
    { maxWorkers: 99, providedOptions: { maxWorkers: false } },
    {},
    [ALL, ALL],
  ],
  ['the root sets it', { maxWorkers: 99 }, {}, [99, undefined]],
  ['a project sets it', {}, { maxWorkers: 99 }, [ALL, 99]],
  ['files are to run one by one', { fileParallelism: false }, {}, [undefined, undefined]],
])(
  'the workers of the root and of a project follow the config, or else the cores, when %s',
  (_when, root, project, workers) => {
    useEveryCore({ config: root, projects: [{ config: project }] })

    expect([root.maxWorkers, project.maxWorkers]).toEqual(workers)
  },
)

test.each([
  ['5.0.0', { globalSetup: ['start.ts'] }, true],
  ['5.3.0', { isolate: false }, false],
  ['3.2.0', {}, false],
  ['3.2.0', { isolate: false }, true],
  ['3.2.0', { poolOptions: { forks: { isolate: false } } }, true],
])('whether a run leaves something in vitest %s with %j', (version, config, expected) => {
  expect(isStateful({ vitest: { version }, config: { isolate: true, globalSetup: [], ...config } })).toBe(
    expected,
  )
})

const project = ({
  modules = [] as string[],
  configFileDependencies = [] as string[],
  plugins = [] as object[],
}) => ({
  vite: {
    moduleGraph: { getModulesByFile: (path: string) => (modules.includes(path) ? new Set([{}]) : undefined) },
    config: { configFileDependencies, plugins },
  },
})

test.each([
  ['modules of the tests', {}, true],
  ['a file that no test has imported', { modules: ['a.ts'] }, false],
  ['a file that the config imports', { configFileDependencies: ['b.ts'] }, false],
  [
    'anything under a plugin that hooks into vitest',
    { plugins: [{ name: 'a' }, { name: 'db', configureVitest() {} }] },
    false,
  ],
  [
    'modules under other plugins',
    { plugins: [{ name: 'a' }, { name: 'vitest:own', configureVitest() {} }] },
    true,
  ],
])('whether a running vitest can swap %s', (_what, more, expected) => {
  const projects = [project({}), project({ modules: ['a.ts', 'b.ts'], ...more })]

  expect(canSwap(projects, ['a.ts', 'b.ts'])).toBe(expected)
})
