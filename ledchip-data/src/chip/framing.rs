//! What a frame holds besides a command and its data.

use super::{BitOrder, Command, Role};

/// How commands are wrapped into frames. The default is one command a frame, in whole bytes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Framing {
    /// On a three-wire bus that sends bit 7 first: the bits around each command.
    pub headers: Option<Headers>,
    /// On a two-wire bus: the 7-bit I²C addresses that the chip's pins can give it. Each frame
    /// begins with one, and a reply is a transfer of its own. Empty if the chip has no address.
    pub i2c_addresses: Vec<u8>,
    /// Whether a command with no payload may be followed by another in the same frame. Where there
    /// are headers, the ID is not repeated.
    pub commands_in_a_row: bool,
    /// On a three-wire chip whose frames all have two bytes: the command that does nothing. Such a
    /// chip passes on what it is sent, and acts on the last two bytes, so it can be daisy-chained.
    pub chain_filler: Option<String>,
    /// On a two-wire bus with a ninth clock: whether parts or boards differ in giving an ACK. The
    /// driver then never checks it, and takes both an I²C controller and plain outputs.
    pub ack_is_optional: bool,
}

/// The start of each frame, on a chip whose commands are not whole bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Headers {
    /// For the command that writes RAM.
    pub ram: Header,
    /// For every other command.
    pub command: Header,
    /// Which end of a RAM byte goes first.
    pub data_bit_order: BitOrder,
}

impl Headers {
    /// The one that begins a frame of `command`.
    pub fn of(self, command: &Command) -> Header {
        match command.field(&Role::Address) {
            Some(_) => self.ram,
            None => self.command,
        }
    }
}

/// An ID, the low bits of a command byte, and spare bits: at most 16 in all, highest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    /// The bits that tell the kind of frame.
    pub id: u8,
    /// How many of them there are.
    pub id_bits: u8,
    /// How many bits of the command byte follow, from 1 to 8.
    pub code_bits: u8,
    /// How many bits after that the chip ignores. The driver sends zeros.
    pub spare_bits: u8,
}

impl Header {
    /// Whether both begin the same kind of frame.
    pub fn has_id_of(self, other: Self) -> bool {
        (self.id, self.id_bits) == (other.id, other.id_bits)
    }

    /// How many bits it has in all.
    pub fn bit_count(self) -> u8 {
        self.id_bits + self.code_bits + self.spare_bits
    }
}
