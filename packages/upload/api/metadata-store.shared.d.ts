import { Readable } from 'node:stream';

/** Time, as far as a program needs it. Production passes `systemClock`; a test passes a `FakeClock`. */
interface Clock {
    /** Milliseconds since some fixed moment. It never goes back, so use it for intervals. */
    now(): number;
    /** The time of day, for people to read. */
    date(): Date;
    /** Calls `callback` once, `ms` from now. Returns the function that cancels it. */
    after(ms: number, callback: () => void): () => void;
}

/** Knows who is calling. */
interface Authenticator {
    /**
     * The id of the token's owner. Rejects with an `UnauthenticatedError` when the token is nobody's, and with
     * an `UnavailableError` when there is no telling.
     */
    identify(token: string): Promise<string>;
}

/** A place in a list that is sorted by time. The serial number orders the items of one millisecond. */
interface Position {
    time: number;
    serial: number;
}
interface PageRequest {
    limit: number;
    after?: Position | undefined;
}
/** Part of a list, newest first. `next` is undefined on the last page. */
interface Page<Item> {
    items: Item[];
    next: Position | undefined;
}

interface AuditEntry {
    action: 'upload' | 'delete';
    imageId: string;
    name: string;
    createdAt: Date;
}
/** What each owner has uploaded and deleted. Entries are never changed or removed. */
interface AuditLog {
    append(owner: string, entry: AuditEntry): Promise<void>;
    list(owner: string, page: PageRequest): Promise<Page<AuditEntry>>;
}

/**
 * Keeps thumbnails at hand, which spares a read from the file store. It may forget at any time, and it may
 * miss a delete, so it is never asked whether an image exists.
 */
interface Cache {
    get(key: string): Promise<Uint8Array | undefined>;
    set(key: string, value: Uint8Array): Promise<void>;
    delete(key: string): Promise<void>;
}

/** An uploaded image. Width and height are as displayed, upright. */
interface Image {
    id: string;
    name: string;
    contentType: string;
    bytes: number;
    width: number;
    height: number;
    sha256: string;
    createdAt: Date;
}

/** A note that the file store may hold files under this id which belong to no image. */
interface Reservation {
    id: string;
    /** The process that is writing the files. Undefined once they are abandoned. */
    writer: string | undefined;
    ageMs: number;
}
/**
 * Knows which images exist. Every stored file has either an image or a reservation here, from before its
 * first byte is written until after it is deleted, so a sweep never has to guess whose a file is.
 */
interface ImageRepository {
    reserve(id: string, writer: string): Promise<void>;
    /** Turns the reservation into an image. False, with nothing added, if it is abandoned or gone. */
    add(owner: string, image: Image): Promise<boolean>;
    find(owner: string, id: string): Promise<Image | undefined>;
    list(owner: string, page: PageRequest): Promise<Page<Image>>;
    /** Turns the image into an abandoned reservation, and returns it. Undefined if the owner has none such. */
    remove(owner: string, id: string): Promise<Image | undefined>;
    /** Makes sure that the reservation never becomes an image. False if there is none, or none any more. */
    abandon(id: string): Promise<boolean>;
    /** Forgets a reservation whose files are gone. */
    release(id: string): Promise<void>;
    /** Up to `limit` reservations, in the order of their ids. */
    reservations(limit: number, afterId?: string): Promise<Reservation[]>;
}

/** @deprecated Use `Authenticator`. */
type Callers = Authenticator;
/** @deprecated Use `ImageRepository`. */
type Records = ImageRepository;
/** @deprecated Use `MetadataStore`, in which `records` is called `images`. */
interface Catalog extends CatalogTables {
    transaction<Result>(work: (tables: CatalogTables) => Promise<Result>): Promise<Result>;
}
interface CatalogTables {
    records: ImageRepository;
    audit: AuditLog;
}

/** What to store: bytes in memory, or a file that has arrived. */
type Content = Uint8Array | LocalFile;
interface LocalFile {
    path: string;
    bytes: number;
    read(): Readable;
}
interface StoredFile {
    bytes: number;
    /** Read it to its end, or destroy it. */
    stream: Readable;
}
/** Keeps files under keys such as `originals/<id>`. When it is down or full, an `UnavailableError` says so. */
interface FileStore {
    /** Resolves once the file would survive a crash. A key is written once. */
    put(key: string, content: Content): Promise<void>;
    get(key: string): Promise<StoredFile | undefined>;
    /** Succeeds also when there is no such file. */
    delete(key: string): Promise<void>;
}

interface Tables {
    images: ImageRepository;
    audit: AuditLog;
}
/** The images and the audit log, kept in one place so that they cannot disagree. */
interface MetadataStore extends Tables {
    /**
     * Keeps all that `work` writes, or none of it. If this rejects after `work` has resolved, the writes may
     * have been kept all the same: it is the answer to the commit that was lost.
     */
    transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result>;
}

export type { Authenticator as A, Clock as C, FileStore as F, Image as I, LocalFile as L, MetadataStore as M, Page as P, Records as R, StoredFile as S, Tables as T, AuditEntry as a, AuditLog as b, Cache as c, Callers as d, Catalog as e, Content as f, ImageRepository as g, PageRequest as h, Position as i, Reservation as j, CatalogTables as k };
