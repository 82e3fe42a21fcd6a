//! How much a description may ask of the reader and of the runtime, which is given these figures.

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

/// The RAM of one chip, in bytes. The driver keeps a bit for each.
pub const RAM_BYTES: u8 = 128;
/// The chips in a daisy chain.
pub const CHAIN: u8 = 255;
/// The commands whose fields a driver remembers, the control command included.
pub const REGISTERS: u8 = 8;
/// The reply to a key read, in bytes. A set of keys has a bit for each of its bits.
pub const KEY_BYTES: u8 = 8;
/// The data after a command byte that every bus takes in one frame, in bytes.
pub const FRAME_DATA_BYTES: u8 = 16;
