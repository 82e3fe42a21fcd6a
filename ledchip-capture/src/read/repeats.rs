//! Most samples repeat the one before, and are passed over many at a time.

/// How many copies of the first `size` bytes follow them.
#[inline]
pub fn repeats(bytes: &[u8], size: usize) -> usize {
    const STEP: usize = 16;
    // As long as they repeat, each byte is like the one `size` bytes later.
    let later = &bytes[size..];
    let steps = bytes.chunks_exact(STEP).zip(later.chunks_exact(STEP));
    let rough = STEP * steps.take_while(|(a, b)| a == b).count();
    let rest = bytes[rough..].iter().zip(&later[rough..]);
    (rough + rest.take_while(|(a, b)| a == b).count()) / size
}
