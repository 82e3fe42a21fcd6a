//! Reference text in Markdown, for rustdoc and the generated pages.
