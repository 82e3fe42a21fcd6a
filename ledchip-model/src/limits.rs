//! How much a description may ask of the reader. Real files stay far below all of these.

/// The size of a file, in bytes.
pub const FILE_BYTES: usize = 256 * 1024;
/// How deep lists and maps nest.
pub const NESTING: usize = 16;
/// The names and values in a file, with every alias expanded.
pub const VALUES: usize = 50_000;
/// The text in a file, in bytes, with every alias expanded.
pub const EXPANDED_BYTES: usize = 1024 * 1024;
/// The ancestors of a chip.
pub const ANCESTORS: usize = 16;
/// The errors that one run shows.
pub const ERRORS: usize = 100;
/// The length of a name.
pub const NAME_BYTES: usize = 64;
