//! The keys that are held, by the board's names for them.

use super::HasButtons;
use crate::chip::keys::set_traits::key_set;

/// The set of a panel's keys that `read_keys` found held.
pub struct Keys<P: HasButtons>(crate::Keys<P::Chip>);

impl<P: HasButtons> Keys<P> {
    /// Leaves out the chip's keys that the board does not name.
    pub(super) fn among(chip_keys: crate::Keys<P::Chip>) -> Self {
        Self(chip_keys).iter().collect()
    }

    /// Whether this key is held.
    pub fn contains(&self, key: P::Key) -> bool {
        self.0.contains(P::chip_key(key))
    }

    /// How many keys are held.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether no key is held.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<P: HasButtons> FromIterator<P::Key> for Keys<P> {
    fn from_iter<I: IntoIterator<Item = P::Key>>(keys: I) -> Self {
        Self(keys.into_iter().map(P::chip_key).collect())
    }
}

impl<P: HasButtons> Default for Keys<P> {
    fn default() -> Self {
        Self(crate::Keys::default())
    }
}

impl<P: HasButtons> Clone for Keys<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: HasButtons> Copy for Keys<P> {}

key_set!(P: HasButtons);
