//! A frame in one piece, for peripherals that leave gaps between pieces.

use crate::Error;
use crate::contract::limits::FRAME_DATA_BYTES;

/// A header of up to 16 bits, and the data.
const LONGEST_FRAME: usize = 2 + FRAME_DATA_BYTES;

pub(super) struct Buffer {
    bytes: [u8; LONGEST_FRAME],
    len: usize,
}

impl Buffer {
    pub const EMPTY: Self = Self {
        bytes: [0; LONGEST_FRAME],
        len: 0,
    };

    /// The command byte, and then the data.
    pub fn new<E>(command: u8, data: &[u8]) -> Result<Self, Error<E>> {
        check_length(data)?;
        let mut buffer = Self::EMPTY;
        buffer.push(command);
        for byte in data {
            buffer.push(*byte);
        }
        Ok(buffer)
    }

    /// There is room for any frame whose data has passed [`check_length`].
    pub fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.len).unwrap_or_default()
    }
}

pub(super) fn check_length<E>(data: &[u8]) -> Result<(), Error<E>> {
    if data.len() > FRAME_DATA_BYTES {
        return Err(Error::FrameTooLong);
    }
    Ok(())
}
