//! A frame, and how it is handed to a bus.

use super::{Chain, Encoding, Sizes};
use crate::bus::Link;

/// A command byte, and what follows it.
///
/// It is no enum, because moving one of those calls `memcpy`, which is 600 bytes on Cortex-M0.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    command: u8,
    own_byte: Option<u8>,
    borrowed: &'a [u8],
    writes_ram: bool,
}

impl<'a> Frame<'a> {
    /// A frame of one byte.
    #[inline(always)]
    pub const fn bare(command: u8) -> Self {
        Self {
            command,
            own_byte: None,
            borrowed: &[],
            writes_ram: false,
        }
    }

    /// A frame of two bytes.
    #[inline(always)]
    pub const fn with_byte(command: u8, byte: u8) -> Self {
        Self {
            own_byte: Some(byte),
            ..Self::bare(command)
        }
    }

    /// A register's `value`, after its `opcode` if it has one.
    #[inline(always)]
    pub(crate) fn register(opcode: Option<u8>, value: u8) -> Self {
        match opcode {
            Some(opcode) => Self::with_byte(opcode, value),
            None => Self::bare(value),
        }
    }

    /// A write of `bytes` to RAM. In a chain, they run from the first chip's byte to the end of
    /// the picture, and each chip is sent its own byte of them.
    #[inline(always)]
    pub(crate) const fn ram_bytes(command: u8, bytes: &'a [u8]) -> Self {
        Self {
            borrowed: bytes,
            writes_ram: true,
            ..Self::bare(command)
        }
    }

    /// A write of one byte to RAM.
    #[inline(always)]
    pub(crate) const fn ram_byte(command: u8, byte: u8) -> Self {
        Self {
            writes_ram: true,
            ..Self::with_byte(command, byte)
        }
    }

    #[inline(always)]
    pub(crate) fn parts(&self) -> (u8, &[u8]) {
        let own = self.own_byte.as_ref().map(core::slice::from_ref);
        (self.command, own.unwrap_or(self.borrowed))
    }

    /// The arguments of [`Bus::write`](crate::bus::Bus::write).
    ///
    /// In a chain, the frame is for `only_chip`, or else for every chip.
    #[inline(always)]
    pub(crate) fn spell<'b, S: Sizes>(
        &'b self,
        link: Link,
        encoding: &Encoding,
        only_chip: Option<u8>,
        buffer: &'b mut S::FrameBuffer,
    ) -> (Link, u8, &'b [u8]) {
        let (command, data) = match encoding.chain_for::<S>() {
            Some(chain) => self.spell_for_chain(chain, only_chip, buffer.as_mut()),
            None => self.parts(),
        };
        let ram_link = encoding.ram_link.filter(|_| self.writes_ram);
        (ram_link.unwrap_or(link), command, data)
    }

    /// Two bytes for each chip. The farthest chip's go first, as they must pass all the others.
    fn spell_for_chain<'b>(
        &self,
        chain: Chain,
        only_chip: Option<u8>,
        buffer: &'b mut [u8],
    ) -> (u8, &'b [u8]) {
        let bytes = buffer.get_mut(..2 * usize::from(chain.length));
        let bytes = bytes.unwrap_or_default();
        let mut rest = &mut *bytes;
        for chip in (0..chain.length).rev() {
            let [command, value, later @ ..] = rest else {
                break;
            };
            let in_picture = usize::from(chip) * usize::from(chain.bytes_per_chip);
            let own = self.borrowed.get(in_picture).copied().or(self.own_byte);
            [*command, *value] = match own {
                Some(own) if only_chip.is_none_or(|only| only == chip) => [self.command, own],
                _ => chain.filler,
            };
            rest = later;
        }
        let (first, others) = bytes.split_first().unwrap_or((&0, &[]));
        (*first, others)
    }
}
