//! What a chip's set of keys and a panel's have in common.

/// Defines `KeysIter` and the usual traits for the `Keys<T>` of the calling module, which is
/// `Copy`, has `contains` and `FromIterator`, and whose first field decides equality.
///
/// The traits are written out because a derive would ask `T` for them too.
macro_rules! key_set {
    ($owner:ident: $bound:ident) => {
        impl<$owner: $bound> Keys<$owner> {
            /// The held keys, in the order of the description.
            pub fn iter(&self) -> KeysIter<$owner> {
                KeysIter {
                    held: *self,
                    candidates: $owner::KEYS.iter(),
                }
            }
        }

        /// The iterator of [`Keys::iter`].
        #[derive(Clone, Debug)]
        pub struct KeysIter<$owner: $bound> {
            held: Keys<$owner>,
            candidates: core::slice::Iter<'static, $owner::Key>,
        }

        impl<$owner: $bound> Iterator for KeysIter<$owner> {
            type Item = $owner::Key;

            fn next(&mut self) -> Option<Self::Item> {
                let held = self.held;
                self.candidates.find(|key| held.contains(**key)).copied()
            }
        }

        impl<$owner: $bound> IntoIterator for Keys<$owner> {
            type Item = $owner::Key;
            type IntoIter = KeysIter<$owner>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<$owner: $bound> IntoIterator for &Keys<$owner> {
            type Item = $owner::Key;
            type IntoIter = KeysIter<$owner>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<$owner: $bound, const N: usize> From<[$owner::Key; N]> for Keys<$owner> {
            fn from(keys: [$owner::Key; N]) -> Self {
                keys.into_iter().collect()
            }
        }

        impl<$owner: $bound> PartialEq for Keys<$owner> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$owner: $bound> Eq for Keys<$owner> {}

        impl<$owner: $bound> core::fmt::Debug for Keys<$owner> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }

        #[cfg(feature = "defmt")]
        impl<$owner: $bound> defmt::Format for Keys<$owner> {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "{{");
                for (index, key) in self.iter().enumerate() {
                    let separator = if index == 0 { "" } else { ", " };
                    defmt::write!(f, "{=str}{=str}", separator, $owner::key_name(key));
                }
                defmt::write!(f, "}}");
            }
        }
    };
}

pub(crate) use key_set;
