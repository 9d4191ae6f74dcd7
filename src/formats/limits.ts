const MEGABYTE = 1024 * 1024;

/** Bounds on input, each well above what real ontologies need. `docs/formats.md` lists them. */
export const LIMITS = {
  /** Bytes of one file, once unpacked. JavaScript strings end at about 512 million characters. */
  fileSize: 500 * MEGABYTE,
  /** Unpacked size over packed size, once the unpacked size has passed `growthAllowance`. */
  gzipGrowth: 200,
  /** Characters produced by XML entities over the file's size, once past `growthAllowance`. */
  entityGrowth: 10,
  growthAllowance: 16 * MEGABYTE,
  /** Depth of brackets, elements or blank nodes. Code that walks a term may recurse this deep. */
  nesting: 500,
} as const;
