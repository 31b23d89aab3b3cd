import { posix } from 'node:path'
import { githubLink, githubName, isRelative, pathOfGithubLink } from './github-links.ts'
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

/** For the README of a package that is on npm, the `OWNER/REPO` that its manifest names. */
function publishedFrom(page: string, { paths, read }: Repository): string | undefined {
  const manifest: string = posix.join(posix.dirname(page), 'package.json')
  if (!/^packages\/[^/]+\/README\.md$/.test(page) || !paths.includes(manifest)) return undefined
  return githubName(JSON.parse(read(manifest)).repository?.url ?? '')
}

function checkLink(link: string, page: string, repository: Repository): string[] {
  const github: string | undefined = publishedFrom(page, repository)
  if (link.startsWith('#')) return checkTarget(link, page + link, repository)
  if (isRelative(link)) {
    const path: string = posix.join(posix.dirname(page), link)
    if (github)
      return [`the link ${link} is relative, and npm shows this page. Write ${githubLink(github, path)}`]
    return checkTarget(link, path, repository)
  }
  // Checks stay off the network, so a link to another site is not followed.
  const path: string | undefined = github && pathOfGithubLink(github, link)
  return path ? checkTarget(link, path, repository) : []
}

function checkTarget(link: string, pathAndAnchor: string, { paths, read }: Repository): string[] {
  const [file = '', anchor] = decodeURI(pathAndAnchor).split('#')
  const target: string = file.replace(/\/$/, '')
  if (!paths.some((path) => path === target || path.startsWith(`${target}/`))) {
    return [`the link ${link} leads to no file`]
  }
  const lost: boolean =
    anchor !== undefined && target.endsWith('.md') && !readPage(read(target)).anchors.includes(anchor)
  return lost ? [`the link ${link} leads to no heading`] : []
}

/** The stale snippets and dead links of one Markdown page. */
export function checkPage(path: string, repository: Repository): string[] {
  // A changelog tells of code and files as they were.
  if (posix.basename(path) === 'CHANGELOG.md') return []
  const { blocks, links }: Page = readPage(repository.read(path))
  return [
    ...blocks.flatMap((block) => checkBlock(block, path, repository)),
    ...links.flatMap((link) => checkLink(link, path, repository)),
  ].map((problem) => `${path}: ${problem}`)
}
