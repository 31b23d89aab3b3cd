import type { Program } from 'oxc-parser'
import { isText, type FileVersions } from '../diff/changed-file.ts'
import { type Hunk, hunksOf } from '../diff/hunks.ts'
import { isBalanced } from '../diff/diff-blocks.ts'
import type { Edits } from '../runner/suite.ts'
import { lineFinder, parse, walk } from '../diff/syntax.ts'

/** The start of a block. An edit inside the block has no effect on a program that never enters it. */
export interface Probe {
  file: string
  offset: number
}

const bracketsOf = (lines: string[]): string => lines.join('').replace(/[^{}]/g, '')

function probeFor(program: Program, text: string, { file, start, removed, added }: Hunk): Probe | undefined {
  const lineAt: (offset: number) => number = lineFinder(text)
  // Any other edit could move the end of the block, as a new `} else {` does.
  const keepsBlocks: boolean =
    (isBalanced(removed) && isBalanced(added)) || bracketsOf(removed) === bracketsOf(added)
  let probe: Probe | undefined
  walk(program, (node) => {
    if (
      node.type === 'BlockStatement' &&
      lineAt(node.start) < start &&
      start + added.length <= lineAt(node.end - 1)
    )
      probe = { file, offset: node.start + 1 }
  })
  return keepsBlocks ? probe : undefined
}

/** The innermost block around each edit of a bug, or `undefined` if an edit lies outside all blocks. */
export function probesFor(files: FileVersions[]): Probe[] | undefined {
  const probes: (Probe | undefined)[] = files.flatMap(({ file, before, after }) => {
    const program: Program | undefined = isText(before) ? parse(file, String(before)) : undefined
    if (!program || !isText(after)) return [undefined]
    // Seen from the bug, so that each hunk's place is in the file as it is.
    return hunksOf(file, String(after), String(before)).map((hunk) => probeFor(program, String(before), hunk))
  })
  return probes.every((probe) => probe !== undefined) ? probes : undefined
}

/** The files, with each probe writing its mark when it is reached: in any process, and through any bundler. */
export function withProbes(marks: Map<Probe, string>, textOf: (file: string) => string): Edits {
  const texts = new Map<string, string>()
  for (const [{ file, offset }, path] of [...marks].toSorted(([a], [b]) => b.offset - a.offset)) {
    const text: string = texts.get(file) ?? textOf(file)
    const write = `globalThis.process?.getBuiltinModule('fs').writeFileSync(${JSON.stringify(path)}, '');`
    texts.set(file, text.slice(0, offset) + write + text.slice(offset))
  }
  return new Map([...texts].map(([file, text]) => [file, Buffer.from(text)]))
}
