const CHARSET = /(?<![\w-])charset\s*=\s*["']?\s*([\w:.-]+)/i

/**
 * The charset of a body that starts with `start`, found in the order that browsers use: the byte order mark, the
 * Content-Type header, then what the document says of itself. `isWhole` says that no more bytes follow.
 */
export function charsetOf(start: Buffer, contentType = '', isWhole = false): string {
  const text: string = start.toString('latin1')
  if (text.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (text.startsWith('\xff\xfe')) return 'utf-16le'
  if (text.startsWith('\xfe\xff')) return 'utf-16be'

  const fromHeader: string | undefined = knownCharset(CHARSET.exec(contentType)?.[1])
  if (fromHeader) return fromHeader
  const declared: string | undefined = /html|xml|^$/i.test(contentType) ? declaredCharset(text) : undefined
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (declared) return declared.startsWith('utf-16') ? 'utf-8' : declared
  return isLegacyText(start, isWhole) ? 'windows-1252' : 'utf-8'
}

function declaredCharset(document: string): string | undefined {
  for (const [tag] of document.replace(/<!--.*?(?:-->|$)/gs, '').matchAll(/<meta[\s/][^<>]{0,1024}>/gi)) {
    // In any other <meta>, `content` is text for people, which may well mention a charset.
    const isContentType: boolean = /http-equiv\s*=\s*["']?content-type/i.test(tag)
    const attributes: string = isContentType ? tag : tag.replace(/content\s*=\s*(?:"[^"]*"|'[^']*')/gi, '')
    const charset: string | undefined = knownCharset(CHARSET.exec(attributes)?.[1])
    if (charset) return charset
  }
  return knownCharset(/^<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)["']/.exec(document)?.[1])
}

function knownCharset(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

/** Whether there are bytes beyond ASCII, and none of them is UTF-8. */
function isLegacyText(bytes: Buffer, isWhole: boolean): boolean {
  const text: string = new TextDecoder().decode(bytes, { stream: !isWhole })
  return text.includes('\ufffd') && !/[^\p{ASCII}\ufffd]/u.test(text)
}
