//! One key read, and how its reply becomes a set of keys: a `u64` with a bit for each key's slot.

use crate::Error;
use crate::bus::{AsyncReadBus, ReadBus, Transport};
use crate::contract::{KeyLayout, KeyScan, limits};

const _: () = assert!(limits::KEY_BYTES <= size_of::<u64>());

#[inline(always)]
pub(crate) fn read<B: ReadBus>(
    bus: &mut B,
    scan: &KeyScan,
    opcode: u8,
    reply: &mut [u8],
) -> Result<u64, Error<B::Error>> {
    bus.read(scan.link, opcode, reply)?;
    decode(&scan.layout, reply).ok_or_else(|| reject_reply(bus))
}

pub(crate) async fn read_async<B: AsyncReadBus>(
    bus: &mut B,
    scan: &KeyScan,
    opcode: u8,
    reply: &mut [u8],
) -> Result<u64, Error<B::Error>> {
    bus.read_async(scan.link, opcode, reply).await?;
    decode(&scan.layout, reply).ok_or_else(|| reject_reply(bus))
}

/// The keys in `reply`, unless the chip cannot have sent it.
#[inline(always)]
fn decode(layout: &KeyLayout, reply: &[u8]) -> Option<u64> {
    match *layout {
        KeyLayout::Bits { keys, zeros } => {
            let bytes = reply.iter().rev();
            let bits = bytes.fold(0, |bits, byte| bits << 8 | u64::from(*byte));
            // All ones is what a pull-up gives with no chip, unless every bit is a key.
            let floats = reply.iter().all(|byte| *byte == 0xFF) && bits != keys;
            (bits & zeros == 0 && !floats).then_some(bits & keys)
        }
        KeyLayout::Codes {
            codes,
            idle_mask,
            idle_bits,
        } => {
            let reply = *reply.first()?;
            match codes.iter().find(|(code, _)| *code == reply) {
                Some((_, [first, second])) => Some(bit(*first) | bit(*second)),
                None => (reply & idle_mask == idle_bits).then_some(0),
            }
        }
    }
}

/// The reply was garbled, so the lines may have changed.
fn reject_reply<B: Transport>(bus: &mut B) -> Error<B::Error> {
    bus.restart();
    Error::ImpossibleKeys
}

/// The set of the one key in `slot`.
pub(crate) fn bit(slot: u8) -> u64 {
    1u64.wrapping_shl(slot.into())
}
