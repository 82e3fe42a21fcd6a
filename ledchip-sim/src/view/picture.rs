//! What a panel shows at one moment.

use core::fmt;
use std::sync::Arc;

use ledchip_model::panel::{Key, Led, Panel};

/// What a simulated panel shows at one moment, and which of its keys are held.
///
/// [`text`](Self::text) and the methods after it read it as a person would.
/// `Display` draws it as text, and [`svg`](Self::svg) as an image. Both are schematic: a panel's
/// description does not say where on the board its parts are.
#[derive(Clone)]
pub struct Picture {
    pub(super) panel: Arc<Panel>,
    lit: Vec<u8>,
    held: Vec<Key>,
}

impl Picture {
    /// `lit` is laid out as RAM is. For the project's own tools too, which have no generated type.
    #[doc(hidden)]
    pub fn of_model(panel: Arc<Panel>, lit: Vec<u8>, held: Vec<Key>) -> Self {
        Self { panel, lit, held }
    }

    /// Whether any of `leds` gives light.
    pub(super) fn shines<'a>(&self, leds: impl IntoIterator<Item = &'a Led>) -> bool {
        leds.into_iter().any(|led| led.is_set(&self.lit))
    }

    /// Whether any LED of a segment or a dot gives light.
    pub(super) fn segment_shines(&self, segment: Option<Led>) -> bool {
        segment.is_some_and(|led| self.shines(&self.panel.with_ties(led)))
    }

    /// The width and height of the matrix. Zero if there is none.
    pub(super) fn matrix_size(&self) -> (usize, usize) {
        let plane = self.panel.matrix.first();
        plane.map_or((0, 0), |plane| (plane.width(), plane.height()))
    }

    pub(super) fn is_held(&self, key: &Key) -> bool {
        self.held.contains(key)
    }

    /// The keys in rows: one row of up to eight, or else a pad that is about square.
    pub(super) fn key_rows(&self) -> impl Iterator<Item = &[Key]> {
        let keys = &self.panel.keys;
        let per_row = match keys.len() {
            ..=8 => 8,
            count => (count - 1).isqrt() + 1,
        };
        keys.chunks(per_row)
    }
}

/// Pictures are equal if they look the same, whatever is in RAM that the board does not wire up.
impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string() && self.text() == other.text()
    }
}

impl Eq for Picture {}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
