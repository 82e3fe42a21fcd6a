//! The set of held keys, and how a chip's reply becomes one.

pub(crate) mod set_traits;

use core::marker::PhantomData;

use crate::Error;
use crate::bus::{AsyncReadBus, ReadBus, Transport};
use crate::chip::keys::set_traits::key_set;
use crate::chip::{HasKeys, Ram};
use crate::contract::KeyLayout;

/// The keys of the chip `C` that are held.
///
/// ```
/// use ledchip::chips::sm1628c::{Key, Keys};
///
/// let held = Keys::from([Key::Ks3K2, Key::Ks1K1]);
/// assert!(held.contains(Key::Ks3K2));
/// assert_eq!(held.iter().collect::<Vec<_>>(), [Key::Ks1K1, Key::Ks3K2]);
/// ```
pub struct Keys<C>(u64, PhantomData<C>);

impl<C: HasKeys> Keys<C> {
    /// Whether `key` is held.
    pub fn contains(&self, key: C::Key) -> bool {
        self.0 & bit(C::slot(key)) != 0
    }

    /// Whether no key is held.
    pub fn is_empty(&self) -> bool {
        self.0 == 0
    }

    /// How many keys are held.
    pub fn len(&self) -> usize {
        self.0.count_ones() as usize
    }

    pub(crate) fn read<B: ReadBus>(bus: &mut B, opcode: u8) -> Result<Self, Error<B::Error>> {
        let mut reply = C::Reply::BLANK;
        bus.read(C::READ_LINK, opcode, reply.as_mut())?;
        Self::decode(reply.as_ref()).ok_or_else(|| distrust(bus))
    }

    pub(crate) async fn read_async<B: AsyncReadBus>(
        bus: &mut B,
        opcode: u8,
    ) -> Result<Self, Error<B::Error>> {
        let mut reply = C::Reply::BLANK;
        bus.read_async(C::READ_LINK, opcode, reply.as_mut()).await?;
        Self::decode(reply.as_ref()).ok_or_else(|| distrust(bus))
    }

    /// The keys in `reply`, unless the chip cannot have sent it.
    fn decode(reply: &[u8]) -> Option<Self> {
        let slots = match C::LAYOUT {
            KeyLayout::Bits { keys, zeros } => {
                let bits = (reply.iter().rev()).fold(0, |bits, byte| bits << 8 | u64::from(*byte));
                // All ones is what a pull-up gives with no chip, unless every bit is a key.
                let floats = reply.iter().all(|byte| *byte == 0xFF) && bits != keys;
                (bits & zeros == 0 && !floats).then_some(bits & keys)?
            }
            KeyLayout::Codes {
                codes,
                idle_mask,
                idle_bits,
            } => {
                let reply = *reply.first()?;
                match codes.iter().find(|(code, _)| *code == reply) {
                    Some((_, [first, second])) => bit(*first) | bit(*second),
                    None => (reply & idle_mask == idle_bits).then_some(0)?,
                }
            }
        };
        Some(Self(slots, PhantomData))
    }
}

/// The reply was garbled, so the lines may have changed.
fn distrust<B: Transport>(bus: &mut B) -> Error<B::Error> {
    bus.restart();
    Error::ImpossibleKeys
}

fn bit(slot: u8) -> u64 {
    1u64.wrapping_shl(slot.into())
}

impl<C: HasKeys> FromIterator<C::Key> for Keys<C> {
    fn from_iter<I: IntoIterator<Item = C::Key>>(keys: I) -> Self {
        let slots = (keys.into_iter()).fold(0, |slots, key| slots | bit(C::slot(key)));
        Self(slots, PhantomData)
    }
}

impl<C> Default for Keys<C> {
    fn default() -> Self {
        Self(0, PhantomData)
    }
}

impl<C> Clone for Keys<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Keys<C> {}

key_set!(C: HasKeys);
