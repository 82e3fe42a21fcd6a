//! What a person sees on a board, given the LEDs that give light.

mod glass;
mod picture;
mod svg;
mod text;

pub use picture::Picture;
