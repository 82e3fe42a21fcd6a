//! The two kinds of set of keys, as one trait.

use core::fmt::Debug;

use crate::HasKeys;
use crate::panel::HasButtons;

/// What `read_keys` returns: a chip's [`Keys`](crate::Keys), or a panel's [`Keys`](crate::panel::Keys).
pub trait KeySet: sealed::Sealed + Copy + Debug + FromIterator<Self::Key> {
    /// The enum of the keys.
    type Key: Copy + Eq + Debug + 'static;

    #[doc(hidden)]
    const ALL: &'static [Self::Key];
    #[doc(hidden)]
    type PerKey<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;
    #[doc(hidden)]
    fn per_key<T: Copy>(value: T) -> Self::PerKey<T>;
    #[doc(hidden)]
    fn holds(&self, key: Self::Key) -> bool;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! key_sets {
    ($($set:ty where $owner:ident: $bound:ident;)*) => {$(
        impl<$owner: $bound> sealed::Sealed for $set {}
        impl<$owner: $bound> KeySet for $set {
            type Key = $owner::Key;
            const ALL: &'static [Self::Key] = $owner::KEYS;
            type PerKey<T: Copy> = $owner::PerKey<T>;

            fn per_key<T: Copy>(value: T) -> Self::PerKey<T> {
                $owner::per_key(value)
            }

            fn holds(&self, key: Self::Key) -> bool {
                self.contains(key)
            }
        }
    )*};
}

key_sets! {
    crate::Keys<C> where C: HasKeys;
    crate::panel::Keys<P> where P: HasButtons;
}

/// Whether one key is held, for the project's own tools, which know a board's keys only at run time.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct OneKey(pub bool);

impl FromIterator<()> for OneKey {
    fn from_iter<I: IntoIterator<Item = ()>>(keys: I) -> Self {
        Self(keys.into_iter().next().is_some())
    }
}

impl sealed::Sealed for OneKey {}

impl KeySet for OneKey {
    type Key = ();
    const ALL: &'static [()] = &[()];
    type PerKey<T: Copy> = [T; 1];

    fn per_key<T: Copy>(value: T) -> [T; 1] {
        [value]
    }

    fn holds(&self, (): ()) -> bool {
        self.0
    }
}
