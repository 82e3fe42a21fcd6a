//! What a person sees on a board, given the LEDs that give light.

pub mod font;
mod glass;
mod palette;
mod picture;
mod reading;
mod svg;
mod text;

pub use picture::Picture;
