import { posix } from 'node:path'
import { type CodeBlock, type Page, readPage } from './page.ts'
import { isCutFrom } from './snippet.ts'
import { stepsOf } from './steps.ts'

/** The files of the repository, by their path from its root. */
export interface Repository {
  paths: string[]
  read: (path: string) => string
}

const PROGRAMS: ReadonlySet<string> = new Set(['ts', 'typescript', 'js', 'javascript'])

/** A test follows the steps of these pages. Any other block in them must come from a file, output included. */
const GUIDE = 'docs/guide/'

function checkBlock(codeBlock: CodeBlock, page: string, { paths, read }: Repository): string[] {
  const { language, code, from } = codeBlock
  const needsSource: boolean = page.startsWith(GUIDE)
    ? stepsOf(codeBlock).length === 0
    : PROGRAMS.has(language)
  const block = `the snippet that starts "${code.trim().split('\n')[0]}"`
  if (from === undefined) return needsSource ? [`${block} needs a <!-- from: path --> line`] : []
  if (!paths.includes(from)) return [`${block} is from ${from}, which does not exist`]
  return isCutFrom(code, read(from)) ? [] : [`${block} is no longer in ${from}`]
}

function checkLink(link: string, page: string, { paths, read }: Repository): string[] {
  // Checks stay off the network, so a link to another site is not followed.
  if (/^[a-z]+:/i.test(link)) return []
  const [file = '', anchor] = decodeURI(link).split('#')
  const target: string = file ? posix.join(posix.dirname(page), file).replace(/\/$/, '') : page
  if (!paths.some((path) => path === target || path.startsWith(`${target}/`))) {
    return [`the link ${link} leads to no file`]
  }
  const lost: boolean =
    anchor !== undefined && target.endsWith('.md') && !readPage(read(target)).anchors.includes(anchor)
  return lost ? [`the link ${link} leads to no heading`] : []
}

/** The stale snippets and dead links of one Markdown page. */
export function checkPage(path: string, repository: Repository): string[] {
  const { blocks, links }: Page = readPage(repository.read(path))
  return [
    ...blocks.flatMap((block) => checkBlock(block, path, repository)),
    ...links.flatMap((link) => checkLink(link, path, repository)),
  ].map((problem) => `${path}: ${problem}`)
}
