//! A small `memset`, like the C library's. Rust's own works in words, and takes 166 bytes.

use core::ffi::{c_int, c_void};

#[unsafe(no_mangle)]
unsafe extern "C" fn memset(start: *mut c_void, value: c_int, length: usize) -> *mut c_void {
    let mut next = start.cast::<u8>();
    for _ in 0..length {
        // SAFETY: the caller gives `length` bytes. A plain write would be turned into a `memset`.
        unsafe {
            next.write_volatile(value as u8);
            next = next.add(1);
        }
    }
    start
}
