import type { Content, Described } from '../openapi/openapi-types.ts'

/** `Application/JSON; charset=utf-8` is `application/json`. */
export function essenceOf(contentType: string | null): string {
  return (contentType ?? '').replace(/;.*/, '').trim().toLowerCase()
}

export function isJson(contentType: string | null): boolean {
  return /[/+]json$/.test(essenceOf(contentType))
}

/** What the document says of this content type: by its name, or else by a range such as `image/*`. */
export function describedAs(content: Content, contentType: string | null): Described | undefined {
  const essence: string = essenceOf(contentType)
  for (const wanted of [essence, essence.replace(/\/.*/, '/*'), '*/*']) {
    for (const type in content) if (essenceOf(type) === wanted) return content[type] ?? {}
  }
  return undefined
}

/** Whether a body of this type is compared with its schema. Of any other, only the content type is checked. */
export function isCheckable(contentType: string | null): boolean {
  return isJson(contentType) || essenceOf(contentType) === 'text/plain'
}

/** `Headers` throws for any other name, and no request could carry it. */
export function isHeaderName(name: unknown): boolean {
  return typeof name === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}
