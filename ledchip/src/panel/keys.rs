//! The keys that are held, by the board's names for them.

use core::fmt;

use super::HasButtons;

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

    /// The held keys, in the order of the panel's description.
    pub fn iter(&self) -> KeysIter<P> {
        KeysIter {
            held: *self,
            candidates: P::KEYS.iter(),
        }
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

impl<P: HasButtons, const N: usize> From<[P::Key; N]> for Keys<P> {
    fn from(keys: [P::Key; N]) -> Self {
        keys.into_iter().collect()
    }
}

/// The iterator of [`Keys::iter`].
#[derive(Clone, Debug)]
pub struct KeysIter<P: HasButtons> {
    held: Keys<P>,
    candidates: core::slice::Iter<'static, P::Key>,
}

impl<P: HasButtons> Iterator for KeysIter<P> {
    type Item = P::Key;

    fn next(&mut self) -> Option<P::Key> {
        let held = self.held;
        self.candidates.find(|key| held.contains(**key)).copied()
    }
}

impl<P: HasButtons> IntoIterator for Keys<P> {
    type Item = P::Key;
    type IntoIter = KeysIter<P>;

    fn into_iter(self) -> KeysIter<P> {
        self.iter()
    }
}

impl<P: HasButtons> IntoIterator for &Keys<P> {
    type Item = P::Key;
    type IntoIter = KeysIter<P>;

    fn into_iter(self) -> KeysIter<P> {
        self.iter()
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

impl<P: HasButtons> PartialEq for Keys<P> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<P: HasButtons> Eq for Keys<P> {}

impl<P: HasButtons> fmt::Debug for Keys<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(feature = "defmt")]
impl<P: HasButtons> defmt::Format for Keys<P> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{{");
        for (index, key) in self.iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            defmt::write!(f, "{=str}{=str}", separator, P::key_name(key));
        }
        defmt::write!(f, "}}");
    }
}
