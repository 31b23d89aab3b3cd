import { UsageError } from '@testlevels/runtime'
import { isObject } from '../formats/json-value.ts'
import { Validator } from '../schema/validator.ts'
import {
  METHODS,
  type Operation,
  type Parameter,
  type PathItem,
  type Server,
  type RawDocument,
  type RawOperation,
} from './openapi-types.ts'
import { PathTemplate } from './path-template.ts'
import { type ReadFile, References } from './references.ts'

export interface DocumentSource {
  /** For messages and the report. */
  file: string
  /** What its references are relative to. */
  url: string
  content: unknown
  readFile: ReadFile
}

/** An OpenAPI 3.0 or 3.1 document. */
export class OpenApi {
  readonly file: string
  readonly title: string
  readonly references: References
  readonly templates: PathTemplate[]
  readonly servers: Server[]
  /** The keys of a query that hold an API key. */
  readonly queryCredentials: string[]
  readonly #document: RawDocument
  readonly #version: '3.0' | '3.1'
  readonly #operations = new Map<string, Operation[]>()
  #requests?: Validator
  #responses?: Validator

  constructor({ file, url, content, readFile }: DocumentSource) {
    const document: RawDocument = isObject(content) ? content : {}
    this.#version = versionOf(file, document)
    const references = new References(file, url, document, readFile)
    this.file = file
    this.title = typeof document.info?.title === 'string' ? document.info.title : file
    this.references = references
    this.#document = {
      ...document,
      paths: references.resolve<object>(document.paths ?? {}) as Record<string, PathItem>,
    }
    this.servers = serversOf(document) ?? [{ url: '/' }]
    this.queryCredentials = Object.values(document.components?.securitySchemes ?? {}).flatMap((each) =>
      each?.in === 'query' ? (each.name ?? []) : [],
    )
    this.templates = Object.keys(this.#document.paths ?? {})
      .filter((path) => path.startsWith('/'))
      .map((path) => new PathTemplate(path))
    if (this.templates.length === 0) throw new UsageError(`${file} has no paths, so it checks nothing`)
  }

  get requests(): Validator {
    return (this.#requests ??= this.#validatorWithout('readOnly'))
  }

  get responses(): Validator {
    return (this.#responses ??= this.#validatorWithout('writeOnly'))
  }

  /** The document's own servers first, then those of single paths and operations. */
  get allServers(): Server[] {
    const inner: Server[] = this.templates.flatMap(({ path }) => {
      try {
        const item: PathItem = this.#itemAt(path)
        return [item, ...METHODS.map((method) => item[method])].flatMap((each) => serversOf(each) ?? [])
      } catch {
        // A reference that cannot be followed is an error only for a check that needs it.
        return []
      }
    })
    return [...this.servers, ...inner]
  }

  operationsAt(path: string): Operation[] {
    if (!this.#operations.has(path)) this.#operations.set(path, this.#readOperations(path))
    return this.#operations.get(path) as Operation[]
  }

  #validatorWithout(omitted: 'readOnly' | 'writeOnly'): Validator {
    return new Validator(this.file, { references: this.references, version: this.#version, omitted })
  }

  #itemAt(path: string): PathItem {
    const written: PathItem = this.#document.paths?.[path] ?? {}
    return { ...this.references.resolve(written), ...written }
  }

  #readOperations(path: string): Operation[] {
    const { references } = this
    const { security, components } = this.#document
    const item: PathItem = this.#itemAt(path)
    return METHODS.filter((method) => item[method]).map((method) => {
      const written: RawOperation = references.resolve<object>(item[method] ?? {})
      const parameters: Parameter[] = [...objectsIn(item.parameters), ...objectsIn(written.parameters)].map(
        (each) => references.resolve(each),
      )
      const credentials: string[][] = objectsIn(written.security ?? security).map(Object.keys)
      return {
        method: method.toUpperCase(),
        path,
        servers: serversOf(item[method]) ?? serversOf(item) ?? this.servers,
        // An operation's parameter replaces the path's of the same name.
        parameters: [...new Map(parameters.map((each) => [identityOf(each), each])).values()],
        requestBody: written.requestBody,
        responses: isObject(written.responses) ? written.responses : {},
        security: (credentials.find(({ length }) => length > 0) ?? []).map((name) =>
          references.resolve(components?.securitySchemes?.[name] ?? {}),
        ),
      }
    })
  }
}

/** Undefined where the servers are inherited. */
function serversOf(holder: Pick<RawOperation, 'servers'> | undefined): Server[] | undefined {
  const servers: Server[] = objectsIn(holder?.servers).filter(({ url }) => typeof url === 'string')
  return servers.length > 0 ? servers : undefined
}

/** The names of headers have no case. */
function identityOf({ in: part, name }: Parameter): string {
  return part === 'header' ? `${part} ${name}`.toLowerCase() : `${part} ${name}`
}

/** In YAML, a dash with nothing after it is null, and a forgotten dash makes an object of a list. */
function objectsIn<Item>(list: Item[] | undefined): Item[] {
  return [list ?? []].flat().filter(isObject) as Item[]
}

function versionOf(file: string, { openapi, swagger }: RawDocument): '3.0' | '3.1' {
  if (swagger !== undefined) {
    throw new UsageError(
      `${file} is Swagger 2.0, and OpenAPI 3.0 or 3.1 is needed. Convert it: npx swagger2openapi ${file} --outfile openapi.json`,
    )
  }
  if (openapi === undefined)
    throw new UsageError(`${file} is not an OpenAPI document: it has no field "openapi"`)
  // YAML reads an unquoted 3.0 as the number 3.
  const version: string = typeof openapi === 'string' ? openapi.trim() : JSON.stringify(openapi)
  if (/^3(\.0(\.|$)|$)/.test(version)) return '3.0'
  if (/^3\.1(\.|$)/.test(version)) return '3.1'
  throw new UsageError(`${file} is OpenAPI ${version}, and only 3.0 and 3.1 can be read`)
}
