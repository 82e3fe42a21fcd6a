//! How much a capture may ask of the decoder.

/// The logic channels of a capture.
pub const CHANNELS: usize = 64;
/// The samples in a sigrok archive, unpacked, in bytes.
pub const UNPACKED_BYTES: u64 = 8 << 30;
/// The files in a sigrok archive.
pub const ARCHIVE_FILES: usize = 200_000;
/// The moments at which a channel changes. Each takes about three bytes of a temporary file.
pub const CHANGES: u64 = 500_000_000;
/// The length of a capture, in nanoseconds: a year.
pub const DURATION_NS: u64 = 365 * 24 * 3600 * 1_000_000_000;
/// A line of text, in bytes.
pub const LINE_BYTES: usize = 1 << 20;
/// The frames in a file of hex.
pub const TYPED_FRAMES: usize = 200_000;
/// The bytes of those frames together.
pub const TYPED_BYTES: usize = 4 << 20;
