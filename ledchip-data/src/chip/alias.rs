//! Former names, which keep a program compiling after a fact is corrected.

/// A former name, and the present one that it stands for. Both are as Rust spells them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alias {
    /// The name that a program may still use.
    pub old: String,
    /// The name that the description has now.
    pub new: String,
}

/// A chip's former names.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Aliases {
    /// Of the modes' types: `Mode7x11`.
    pub modes: Vec<Alias>,
    /// Of the variants of `Key`.
    pub keys: Vec<Alias>,
    /// Of the functions in `cmd`.
    pub commands: Vec<Alias>,
}
