//! Brightness that does not depend on the chip's count of levels.

/// For a type that has `Controls`. `check` is a constant that fails to compile if it must.
macro_rules! brightness_methods {
    (check: $check:expr) => {
        /// The brightness as a share of the chip's levels: 0 is the dimmest, and 100 the brightest.
        pub fn brightness_percent(&self) -> u8 {
            let _ = $check;
            $crate::draw::Controls::brightness_share(self).scaled_to(100)
        }

        /// Sets the level that is nearest to this share. 0 is the dimmest level, and is not dark.
        pub fn set_brightness_percent(&mut self, percent: u8) {
            let _ = $check;
            let share = $crate::draw::Share::of_percent(percent);
            $crate::draw::Controls::set_brightness_share(self, share);
        }

        /// Goes one level brighter, and tells whether there was one.
        pub fn brighter(&mut self) -> bool {
            let _ = $check;
            $crate::draw::Share::step(self, 1)
        }

        /// Goes one level dimmer, and tells whether there was one.
        pub fn dimmer(&mut self) -> bool {
            let _ = $check;
            $crate::draw::Share::step(self, -1)
        }
    };
}

pub(crate) use brightness_methods;
