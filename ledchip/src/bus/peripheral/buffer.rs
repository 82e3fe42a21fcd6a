//! A frame in one piece, for peripherals that leave gaps between pieces.

use crate::Error;
use crate::contract::limits::FRAME_DATA_BYTES;

/// A header of up to 16 bits, and the data.
const LONGEST_FRAME: usize = 2 + FRAME_DATA_BYTES;

pub(super) struct Buffer {
    bytes: [u8; LONGEST_FRAME],
    len: u8,
}

impl Buffer {
    pub const EMPTY: Self = Self {
        bytes: [0; LONGEST_FRAME],
        len: 0,
    };

    /// Adds the command byte and then the data, and gives the frame. It works in place, since a
    /// buffer that is moved brings `memcpy` into a firmware.
    pub fn fill<E>(&mut self, command: u8, data: &[u8]) -> Result<&mut [u8], Error<E>> {
        check_length(data)?;
        self.push(command);
        for byte in data {
            self.push(*byte);
        }
        Ok(self.bytes())
    }

    /// There is room for any frame whose data has passed [`check_length`].
    pub fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(usize::from(self.len)) {
            *slot = byte;
            self.len += 1;
        }
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.len.into()).unwrap_or_default()
    }
}

pub(super) fn check_length<E>(data: &[u8]) -> Result<(), Error<E>> {
    if data.len() > FRAME_DATA_BYTES {
        return Err(Error::FrameTooLong);
    }
    Ok(())
}
