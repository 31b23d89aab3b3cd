import GithubSlugger from 'github-slugger'
import { marked, type Token } from 'marked'

export interface CodeBlock {
  language: string
  code: string
  /** The file named by the `<!-- from: path -->` line above the block. */
  from: string | undefined
}

export interface Page {
  anchors: string[]
  links: string[]
  blocks: CodeBlock[]
}

const plainText = (token: Token): string =>
  'tokens' in token && token.tokens ? token.tokens.map(plainText).join('') : 'text' in token ? token.text : ''

/** What can go stale in a Markdown page. */
export function readPage(markdown: string): Page {
  const page: Page = { anchors: [], links: [], blocks: [] }
  const slugger = new GithubSlugger()
  let from: string | undefined

  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'heading') page.anchors.push(slugger.slug(plainText(token)))
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href)
    if (token.type === 'code') page.blocks.push({ language: token.lang ?? '', code: token.text, from })
    if (token.type === 'html') {
      for (const [, link = ''] of token.raw.matchAll(/\b(?:href|src)="([^"]*)"/g)) page.links.push(link)
    }
    if (token.type !== 'space') from = /^\s*<!-- from: (\S+) -->\s*$/.exec(token.raw)?.[1]
  })
  return page
}
