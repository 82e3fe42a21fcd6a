//! The setters of a matrix. On one with colours, they light the first colour.

/// For a type that has `Pixels`. Each method gets the bounds in brackets.
macro_rules! pixel_methods {
    (where [$($bounds:tt)*]) => {
        /// Switches a pixel. They count from (0, 0) at the viewer's top left.
        pub fn set_pixel(&mut self, x: usize, y: usize, lit: bool) -> Outcome where $($bounds)* {
            $crate::draw::set_pixel(self, (x, y), $crate::draw::FIRST_PLANE, lit)
        }

        /// Sets every pixel to what `is_lit` says for its x and y.
        pub fn set_pixels(&mut self, mut is_lit: impl FnMut(usize, usize) -> bool)
        where $($bounds)* {
            $crate::draw::fill_pixels(self, |x, y| $crate::draw::FIRST_PLANE * u8::from(is_lit(x, y)));
        }

        /// Whether a pixel is lit in the picture, in any colour. One that does not exist is dark.
        pub fn pixel(&self, x: usize, y: usize) -> bool where $($bounds)* {
            $crate::draw::Pixels::stored_pixel(self, x, y) != 0
        }

        /// Shows a text that scrolls across the matrix by a pixel per step, as it stands at
        /// `now_ms`. One that fits stands still, at the left.
        ///
        /// The font covers printable ASCII, `°` and `µ`, and is 7 pixels high. A lower matrix
        /// goes dark, and the outcome is an overflow.
        pub fn scroll_text(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome
        where $($bounds)* {
            $crate::draw::scroll_pixels(self, $crate::draw::FIRST_PLANE, scroll, now_ms)
        }
    };
}

pub(crate) use pixel_methods;
