import { C as Callers } from './file-store.shared.js';
export { A as AuditEntry, a as AuditLog, b as Cache, c as Catalog, d as Content, F as FileStore, I as Image, L as LocalFile, P as Page, e as PageRequest, f as Position, R as Records, g as Reservation, S as StoredFile } from './file-store.shared.js';
import 'node:stream';

interface UsersClientOptions {
    /** Where the users service is. It may have a path, as behind a gateway. */
    url: string;
    /** How long the whole answer may take. By default 5000. */
    timeoutMs?: number;
}
/**
 * Asks the users service whose a token is. Only its 401 means "nobody's": any other failure is an outage,
 * for a caller who is told that a good token is bad will throw it away.
 *
 * @example
 * const users = new UsersClient({ url: 'http://127.0.0.1:3001' })
 * const userId = await users.identify(token)
 */
declare class UsersClient implements Callers {
    #private;
    constructor({ url, timeoutMs }: UsersClientOptions);
    identify(token: string): Promise<string>;
}

/** The token is unknown or revoked: 401. */
declare class UnauthenticatedError extends Error {
    name: string;
}
/** Something that the service depends on is down, full or talking nonsense: 503. */
declare class UnavailableError extends Error {
    name: string;
}

export { Callers, UnauthenticatedError, UnavailableError, UsersClient };
export type { UsersClientOptions };
