//! The set of held keys.

pub(crate) mod reply;
pub(crate) mod set_traits;

use core::marker::PhantomData;

use crate::chip::HasKeys;
use reply::bit;
use set_traits::key_set;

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

    /// The keys with these slots.
    pub(crate) fn from_slots(slots: u64) -> Self {
        Self(slots, PhantomData)
    }
}

impl<C: HasKeys> FromIterator<C::Key> for Keys<C> {
    fn from_iter<I: IntoIterator<Item = C::Key>>(keys: I) -> Self {
        let slots = keys
            .into_iter()
            .fold(0, |slots, key| slots | bit(C::slot(key)));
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
