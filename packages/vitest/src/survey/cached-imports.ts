import type { RunnerTestFile } from 'vitest'
import type { TestProject, Vitest } from 'vitest/node'
import type { Note, TouchNote } from './journal.ts'

/** The part of Vite's module graph that says who imports whom. */
interface Module {
  file: string | null
  importers: Set<Module>
}

interface ModuleGraph {
  fileToModulesMap: Map<string, unknown>
  getModulesByFile: (file: string) => Set<Module> | undefined
}

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//

/**
 * Sorts the notes by the id of their file. Without `isolate`, a worker loads a module once, for whichever file
 * comes first. What the module touched then also counts for each later file that imports it.
 */
export function withCachedImports(journals: Note[][], vitest: Vitest): Map<string, Note[]> {
  const files = new Map(vitest.state.getFiles().map((file) => [file.id, file]))
  const importers = new Map<string, Set<string>>()
  const notes = new Map<string, Note[]>()

  function imports(file: RunnerTestFile, module: string): boolean {
    const project: TestProject = vitest.getProjectByName(file.projectName ?? '')
    const key = `${project.name} ${module}`
    const found: Set<string> = importers.get(key) ?? importersOf(module, project)
    importers.set(key, found)
    return [file.filepath, ...project.config.setupFiles].some((path) => found.has(path))
  }

  for (const journal of journals) {
    const loaded = new Map<string, TouchNote>()
    for (const note of journal) {
      const file: RunnerTestFile | undefined = files.get(note.file)
      const own: Note[] = notes.get(note.file) ?? []
      notes.set(note.file, own)
      own.push(note)
      if (note.type === 'touch' && note.module)
        loaded.set(`${note.module} ${note.touch} ${note.location}`, note)
      // The `vm` pools load every module anew for each file.
      if (note.type !== 'watched' || !file || file.pool?.startsWith('vm')) continue
      for (const earlier of loaded.values()) if (imports(file, earlier.module ?? '')) own.push(earlier)
    }
  }
  return notes
}

/** Every file that leads to this module. Vite knows a dependency only by its entries. */
function importersOf(module: string, { config, vite }: TestProject): Set<string> {
  // Without Vite's module runner, vitest notes the imports in a graph of its own.
  const graph: ModuleGraph | undefined =
    config.experimental?.viteModuleRunner === false
      ? vite.environments.__vitest__?.moduleGraph
      : vite.moduleGraph
  const folder: string | undefined = PACKAGE_FOLDER.exec(module)?.[0]
  const paths: string[] = folder
    ? [...(graph?.fileToModulesMap.keys() ?? [])].filter((path) => path.startsWith(folder))
    : [module]
  const start: Module[] = paths.flatMap((path) => [...(graph?.getModulesByFile(path) ?? [])])
  const found = new Map<string, Module>()
  const visit = ({ importers }: Module): void => {
    for (const importer of importers)
      if (importer.file && !found.has(importer.file)) found.set(importer.file, importer)
  }
  start.forEach(visit)
  // This also comes to the entries that are added meanwhile.
  found.forEach(visit)
  return new Set(found.keys())
}
