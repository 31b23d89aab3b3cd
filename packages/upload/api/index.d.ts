import { A as Authenticator, C as Clock } from './metadata-store.shared.js';
export { a as AuditEntry, b as AuditLog, c as Cache, d as Callers, e as Catalog, f as Content, F as FileStore, I as Image, g as ImageRepository, L as LocalFile, M as MetadataStore, P as Page, h as PageRequest, i as Position, R as Records, j as Reservation, S as StoredFile } from './metadata-store.shared.js';
import 'node:stream';

interface UsersClientOptions {
    /** Where the users service is. It may have a path, as behind a gateway. */
    url: string;
    /** How long the whole answer may take. By default 5000. */
    timeoutMs?: number;
    /** Measures the timeout. By default the system's. */
    clock?: Clock;
}
/**
 * Asks the users service who owns a token. Only a 401 means that the token is bad. Any other failure is
 * reported as an outage, because a client that is told its token is bad will discard it.
 *
 * @example
 * const users = new UsersClient({ url: 'http://127.0.0.1:3001' })
 * const userId = await users.identify(token)
 */
declare class UsersClient implements Authenticator {
    #private;
    constructor({ url, timeoutMs, clock }: UsersClientOptions);
    identify(token: string): Promise<string>;
}

/** The token is unknown or revoked: 401. */
declare class UnauthenticatedError extends Error {
    name: string;
}
/** A dependency is down, is full or gives invalid answers: 503. */
declare class UnavailableError extends Error {
    name: string;
}

export { Authenticator, UnauthenticatedError, UnavailableError, UsersClient };
export type { UsersClientOptions };
