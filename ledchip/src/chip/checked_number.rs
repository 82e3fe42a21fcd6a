//! Small numbers that belong to one chip or mode.

/// Defines `$name<T>` around a `u8` that `$is_valid` accepts.
///
/// The traits are written out because a derive would ask `T` for them too.
macro_rules! checked_number {
    (
        $(#[$doc:meta])*
        $name:ident<$owner:ident: $bound:path>, $quantity:ident, $has:ident,
        |$value:ident| $is_valid:expr
    ) => {
        $(#[$doc])*
        pub struct $name<$owner>(pub(crate) u8, core::marker::PhantomData<$owner>);

        impl<$owner: $bound> $name<$owner> {
            /// The one with the number `N`. It does not compile if there is none.
            pub const fn new<const N: u8>() -> Self
            where
                $owner: $crate::chip::$has<N>,
            {
                Self::unchecked(N)
            }

            /// Every one, from the lowest number.
            pub fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
                (0..=u8::MAX).filter_map(|number| Self::try_from(number).ok())
            }

            const fn unchecked(number: u8) -> Self {
                Self(number, core::marker::PhantomData)
            }
        }

        impl<$owner: $bound> TryFrom<u8> for $name<$owner> {
            type Error = $crate::OutOfRange;

            fn try_from($value: u8) -> Result<Self, Self::Error> {
                if $is_valid {
                    return Ok(Self::unchecked($value));
                }
                Err($crate::OutOfRange {
                    quantity: $crate::error::Quantity::$quantity,
                    value: $value,
                })
            }
        }

        impl<$owner> From<$name<$owner>> for u8 {
            fn from(number: $name<$owner>) -> u8 {
                number.0
            }
        }

        impl<$owner> Clone for $name<$owner> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$owner> Copy for $name<$owner> {}

        impl<$owner> PartialEq for $name<$owner> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$owner> Eq for $name<$owner> {}

        impl<$owner> PartialOrd for $name<$owner> {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$owner> Ord for $name<$owner> {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.0.cmp(&other.0)
            }
        }

        impl<$owner> core::hash::Hash for $name<$owner> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.0.hash(state);
            }
        }

        impl<$owner> core::fmt::Debug for $name<$owner> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.0).finish()
            }
        }

        #[cfg(feature = "defmt")]
        impl<$owner> defmt::Format for $name<$owner> {
            fn format(&self, formatter: defmt::Formatter<'_>) {
                defmt::write!(formatter, "{=str}({=u8})", stringify!($name), self.0);
            }
        }
    };
}

pub(crate) use checked_number;
