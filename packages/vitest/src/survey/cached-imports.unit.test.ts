import { expect, test } from 'vitest'
import { withCachedImports } from './cached-imports.ts'

/** Vite's graph of a project in which these files import the logger, through a module between. */
function projectOf(name: string, importers: string[], entry = 'logger.ts') {
  const moduleOf = (file: string, above: object[] = []) => ({ file, importers: new Set(above) })
  const logger = moduleOf(entry, [
    moduleOf(
      'app.ts',
      importers.map((file) => moduleOf(file)),
    ),
  ])
  const fileToModulesMap = new Map([[entry, [logger]]])
  const moduleGraph = { fileToModulesMap, getModulesByFile: (file: string) => fileToModulesMap.get(file) }
  return { name, config: { setupFiles: ['set-up.ts'] }, vite: { moduleGraph } }
}

test('what a module did as it loaded counts for each later file of that worker that imports it', () => {
  const projects = [projectOf('node', ['first', 'second', 'elsewhere']), projectOf('dom', ['pure'])]
  const files = ['node first', 'node pure', 'node second', 'dom second', 'dom pure', 'node elsewhere'].map(
    (id) => {
      const [projectName, filepath] = id.split(' ')
      return { id, projectName, filepath }
    },
  )
  const [first, ...later] = files.map(({ id }) => ({ type: 'watched', file: id }))
  const touch = { type: 'touch', file: first.file, touch: 'write', module: 'logger.ts' }

  const notes = withCachedImports([[first, touch, ...later.slice(0, -1)], later.slice(-1)], {
    state: { getFiles: () => files },
    getProjectByName: (name) => projects.find((project) => project.name === name),
  })

  expect([...notes.keys()].filter((id) => notes.get(id).includes(touch))).toEqual([
    'node first',
    'node second',
    'dom pure',
  ])
})

test.each([
  ['a module of the project', {}, ['write', 'process']],
  ['a module that a set-up file imports', { importer: 'set-up.ts' }, ['write', 'process']],
  [
    'an inner file of a dependency',
    { entry: '/node_modules/log/index.js', module: '/node_modules/log/open.js' },
    ['write', 'process'],
  ],
  [
    'a file of another dependency',
    { entry: '/node_modules/@a/log/index.js', module: '/node_modules/@a/db/open.js' },
    [],
  ],
  ['a module in a vm pool, which loads it anew', { pool: 'vmThreads' }, []],
])(
  'of the touches of %s, the next file gets those that it would have made itself',
  (_, { importer = 'second', entry, module = 'logger.ts', pool }, expected) => {
    const touches = ['write', 'process'].map((touch) => ({ type: 'touch', file: 'first', touch, module }))

    const notes = withCachedImports([[...touches, { type: 'watched', file: 'second' }]], {
      state: { getFiles: () => [{ id: 'second', filepath: 'second', pool }] },
      getProjectByName: () => projectOf('', [importer], entry),
    })

    expect(notes.get('second').flatMap(({ touch }) => touch ?? [])).toEqual(expected)
  },
)

test('without Vite’s module runner, the next file gets the touches of a module that vitest saw it import', () => {
  const touch = { type: 'touch', file: 'first', touch: 'write', module: 'logger.ts' }
  const project = {
    config: { setupFiles: [], experimental: { viteModuleRunner: false } },
    vite: { ...projectOf('', []).vite, environments: { __vitest__: projectOf('', ['second']).vite } },
  }

  const notes = withCachedImports([[touch, { type: 'watched', file: 'second' }]], {
    state: { getFiles: () => [{ id: 'second', filepath: 'second' }] },
    getProjectByName: () => project,
  })

  expect(notes.get('second')).toContain(touch)
})
