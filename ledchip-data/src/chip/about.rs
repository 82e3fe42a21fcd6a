//! Where a chip's facts come from, and what else its reference page shows.

/// Text for people. None of it changes a byte on the wire.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    /// Who makes the chip.
    pub maker: Option<String>,
    /// Where the facts come from. `None` makes no claim.
    pub source: Option<Source>,
    /// The packages that it comes in.
    pub packages: Vec<String>,
    /// Pin names, from pin 1.
    pub pins: Vec<String>,
    /// The supply range.
    pub supply: Option<String>,
    /// Further ratings, by name.
    pub electrical: Vec<(String, String)>,
    /// Misprints in the source.
    pub errata: Vec<Erratum>,
    /// Where working drivers or real parts differ from the source, and what the description takes.
    pub drivers_differ: Vec<String>,
    /// Facts that the source does not state, and where they were taken from.
    pub inferred: Vec<String>,
    /// Anything else that a user should know.
    pub notes: Vec<String>,
}

/// The document behind a description.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// What kind of document it is.
    pub basis: Basis,
    /// Its title.
    pub title: String,
    /// Where to find it.
    pub url: Option<String>,
    /// The section for each topic.
    pub sections: Vec<(String, String)>,
}

/// How far a description can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The maker's datasheet.
    Datasheet,
    /// Other people's drivers, for some or all of the facts.
    Drivers,
}

/// A misprint, and what the description takes instead.
#[derive(Clone, Debug, PartialEq)]
pub struct Erratum {
    /// Where it stands.
    pub section: Option<String>,
    /// What the source says.
    pub says: String,
    /// What is right.
    pub take: String,
}
