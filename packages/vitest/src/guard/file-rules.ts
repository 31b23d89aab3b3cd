import type { SideEffect } from './side-effect.ts'
import { nativeBinding, reject, type Rule, withoutWarnings } from './intercept.ts'

const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs')
const { fstatSync, readlinkSync, statSync } = fs
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants

// Node's public functions and its native ones, by the argument that is changed. Each may also have a `Sync` form.
const WRITES_TO_FIRST: string[] = withSync(
  'writeFile appendFile write writev writeFileUtf8 writeBuffer writeBuffers writeString',
)
const CHANGES_FIRST: string[] = [
  'truncate ftruncate mkdir mkdtemp mkdtempDisposable rm rmdir unlink',
  'chmod lchmod fchmod chown lchown fchown utimes lutimes futimes',
].flatMap(withSync)
const CHANGES_SECOND: string[] = withSync('copyFile cp link symlink cpSyncCopyDir cpSyncOverrideFile')

// Loggers write to these, and no file comes of it.
const SINKS = new Set<unknown>([1, 2, '/dev/stdout', '/dev/stderr', '/dev/null'])

export function fileRules(): Rule[] {
  const rulesFor = (owner: object | undefined, refuse?: Rule['refuse']): Rule[] => [
    { owner, methods: WRITES_TO_FIRST, effect: ([target]) => writing(target), refuse },
    { owner, methods: CHANGES_FIRST, effect: ([target]) => changing(target), refuse },
    { owner, methods: CHANGES_SECOND, effect: ([, target]) => changing(target), refuse },
    { owner, methods: withSync('rename'), effect: renaming, refuse },
    { owner, methods: withSync('open openFileHandle readFileUtf8'), effect: opening, refuse },
  ]
  return [
    ...rulesFor(fs),
    ...rulesFor(fs.promises, reject),
    // A FileHandle's methods are seen only here.
    ...rulesFor(nativeBinding('fs')),
    {
      owner: fs,
      methods: ['createWriteStream', 'WriteStream'],
      effect: ([path, options]) => writing((options as { fd?: unknown } | undefined)?.fd ?? path),
    },
    {
      owner: process.report,
      methods: ['writeReport'],
      effect: ([path]) => changing(typeof path === 'string' ? path : 'a report file'),
    },
    {
      owner: process.getBuiltinModule('node:v8'),
      methods: ['writeHeapSnapshot'],
      effect: ([path]) => changing(path ?? 'a heap snapshot file'),
    },
    ...sqliteRules(),
  ]
}

/** SQLite opens its files without Node's help. Node 20 does not have it. */
function sqliteRules(): Rule[] {
  const owner: object | undefined = withoutWarnings(() => process.getBuiltinModule('node:sqlite'))
  const inMemory = (path: unknown): boolean => /^(file:)?:memory:|^$|[?&]mode=memory/.test(String(path))
  return [
    {
      owner,
      methods: ['DatabaseSync', 'Database'],
      effect: ([path, options]) =>
        inMemory(path) || (options as { readOnly?: boolean } | undefined)?.readOnly
          ? undefined
          : writing(path),
    },
    { owner, methods: ['backup'], effect: ([, path]) => writing(path), refuse: reject },
  ]
}

function withSync(names: string): string[] {
  return names.split(' ').flatMap((name) => [name, `${name}Sync`])
}

function opening([path, flags]: unknown[]): SideEffect | undefined {
  const forWriting: boolean =
    typeof flags === 'number'
      ? (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0
      : typeof flags === 'string' && /[wa+]/.test(flags)
  return forWriting ? writing(path) : undefined
}

function renaming([from, to]: unknown[]): SideEffect {
  return { needs: 'write', description: `rename ${String(from)} to ${String(to)}` }
}

function writing(target: unknown): SideEffect | undefined {
  const file: unknown = fileIn(target)
  return SINKS.has(file) || (typeof file === 'number' && leadsToSink(file)) ? undefined : changing(file)
}

function leadsToSink(descriptor: number): boolean {
  const identity: string | undefined = identityOf(descriptor)
  return identity !== undefined && [1, 2, '/dev/null'].some((sink) => identityOf(sink) === identity)
}

/** The same for every path and descriptor of one file. Undefined if there is no such file. */
function identityOf(file: number | string): string | undefined {
  try {
    const { dev, ino } =
      typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true })
    return `${dev}:${ino}`
  } catch {
    return undefined
  }
}

function changing(target: unknown): SideEffect {
  const file: unknown = fileIn(target)
  return { needs: 'write', description: `write to ${typeof file === 'number' ? pathOf(file) : String(file)}` }
}

/** `target` is a path, a descriptor or a FileHandle. */
function fileIn(target: unknown): unknown {
  return (target as { fd?: unknown } | undefined)?.fd ?? target
}

function pathOf(descriptor: number): string {
  try {
    return readlinkSync(`/proc/self/fd/${descriptor}`)
  } catch {
    // Only Linux has /proc/self/fd.
    return `file descriptor ${descriptor}`
  }
}
