/** Why a page cannot be audited, in a sentence for the user. */
export class PageError extends Error {}

/** An option of the audit that names nothing, or cannot be read. */
export class OptionError extends Error {}
