//! Finds what stands twice, in linear time.

use std::collections::HashMap;

/// Names, each with the index at which it first stood.
///
/// Every user shares this one type, as each further kind of hash map slows a clean build.
#[derive(Debug, Default)]
pub(crate) struct Seen(HashMap<String, usize>);

impl Seen {
    /// Notes a new name at `index`. For a known one, gives the index that it has.
    pub fn add(&mut self, name: &str, index: usize) -> Option<usize> {
        let first = self.index_of(name);
        if first.is_none() {
            self.0.insert(name.to_owned(), index);
        }
        first
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.0.get(name).copied()
    }
}
