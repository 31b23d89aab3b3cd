import GithubSlugger from 'github-slugger'
import { marked, type Token } from 'marked'

export interface CodeBlock {
  language: string
  code: string
  /** The file named by the `<!-- from: path -->` line above the block. */
  from: string | undefined
  /** The paragraph or comment that stands directly above the block. */
  lead: string
}

export interface Page {
  anchors: string[]
  links: string[]
  blocks: CodeBlock[]
}

const BLOCKS: ReadonlySet<string> = new Set(['code', 'heading', 'html', 'list', 'paragraph', 'table'])

const plainText = (token: Token): string =>
  'tokens' in token && token.tokens ? token.tokens.map(plainText).join('') : 'text' in token ? token.text : ''

/** What can go stale in a Markdown page. */
export function readPage(markdown: string): Page {
  const page: Page = { anchors: [], links: [], blocks: [] }
  const slugger = new GithubSlugger()
  let lead = ''

  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'heading') page.anchors.push(slugger.slug(plainText(token)))
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href)
    if (token.type === 'code') {
      const from: string | undefined = /^<!-- from: (\S+) -->$/.exec(lead)?.[1]
      page.blocks.push({ language: token.lang ?? '', code: token.text, from, lead })
    }
    if (token.type === 'html') {
      for (const [, link = ''] of token.raw.matchAll(/\b(?:href|src)="([^"]*)"/g)) page.links.push(link)
    }
    if (BLOCKS.has(token.type)) lead = token.raw.trim()
  })
  return page
}
