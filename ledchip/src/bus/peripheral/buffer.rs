//! A frame in one piece, for peripherals that leave gaps between pieces.

use crate::Error;

/// The command byte, and its data.
const LONGEST_FRAME: usize = 1 + crate::contract::limits::FRAME_DATA_BYTES;

pub(super) struct Buffer {
    bytes: [u8; LONGEST_FRAME],
    len: usize,
}

impl Buffer {
    pub fn new<E>(command: u8, data: &[u8]) -> Result<Self, Error<E>> {
        if data.len() >= LONGEST_FRAME {
            return Err(Error::PastEndOfRam);
        }
        let mut bytes = [command; LONGEST_FRAME];
        for (slot, byte) in bytes.iter_mut().skip(1).zip(data) {
            *slot = *byte;
        }
        let len = 1 + data.len();
        Ok(Self { bytes, len })
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.len).unwrap_or_default()
    }
}
