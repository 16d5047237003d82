const KIB = 1024;
const MIB = 1024 * KIB;

/** The most that one READ or WRITE carries. */
export const MAX_TRANSFER_BYTES = MIB;

/** The largest WRITE, with room for its header and credentials. */
export const MAX_RECORD_BYTES = MAX_TRANSFER_BYTES + 4 * KIB;

/** The most that one page of a listing takes. */
export const MAX_LISTING_BYTES = 128 * KIB;

/** The longest name of an entry. */
export const MAX_NAME_BYTES = 255;
/** The longest target of a link. */
export const MAX_LINK_BYTES = 4096;

/** How many connections may be open at once. */
export const MAX_CONNECTIONS = 256;

/**
 * What the running calls of one connection may weigh together. A call weighs its request and the
 * reply that it asks for, so thousands of small calls can hang before any other has to wait.
 */
export const MAX_RUNNING_WEIGHT = 256 * MIB;
/** What even the smallest call counts as. */
export const MIN_CALL_WEIGHT = 32 * KIB;

/** No new call starts while this much waits for a client that does not read its replies. */
export const MAX_UNSENT_BYTES = 4 * MIB;

/** How many finished changes are remembered for a client that sends one again. */
export const REMEMBERED_CHANGES = 4096;
/** How much is remembered of listings that may be asked for again. */
export const REMEMBERED_LISTING_BYTES = 8 * MIB;
