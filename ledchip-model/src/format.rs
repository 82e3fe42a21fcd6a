//! A file format as a table of fields.
//!
//! One table tells the reader which fields there are, and gives the JSON Schema and the reference
//! page their words, so the three cannot drift apart.

/// The newest version of the formats, which a file states as `format`.
pub const VERSION: u32 = 2;

/// A field that a file may give.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Its name.
    pub name: &'static str,
    /// What its value looks like.
    pub shape: Shape,
    /// What it means, and what holds without it, in Markdown.
    pub doc: &'static str,
    /// Whether it must be given or inherited, wherever the map around it is.
    pub required: bool,
}

/// A field that must be there.
pub(crate) const fn need(name: &'static str, shape: Shape, doc: &'static str) -> Field {
    Field {
        required: true,
        ..may(name, shape, doc)
    }
}

/// A field that may be left out, or that only some files need.
pub(crate) const fn may(name: &'static str, shape: Shape, doc: &'static str) -> Field {
    Field {
        name,
        shape,
        doc,
        required: false,
    }
}

/// What a value looks like.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// Words.
    Text,
    /// A count, in decimal unless it is marked.
    Number,
    /// An opcode or a mask, with a radix mark.
    Bits,
    /// The content of a bit field: one digit, or a number with a radix mark.
    Code,
    /// A time with its unit.
    Time,
    /// A frequency with its unit.
    Frequency,
    /// `true` or `false`.
    Flag,
    /// One of these words.
    Choice(&'static [&'static str]),
    /// Text in a notation of its own, with what the reference calls that.
    Notation(&'static str),
    /// Any number of values.
    List(&'static Shape),
    /// Values under names that the file chooses.
    Map(&'static Shape),
    /// Values under these names.
    Record(&'static [Field]),
    /// Fields of the file's top level, to be laid over it as a clone's are.
    Patch,
    /// Any one of these.
    Either(&'static [Shape]),
}
