//! Drawing in one place, and sending from another.

use super::{Board, Panel};
use crate::bus::Carries;

/// In place of a bus, for a panel that is only drawn on. Such a panel has no `flush`.
///
/// Keep one under a lock, and draw on it from anywhere, an interrupt too. Whoever has the real
/// panel copies the picture under that lock with [`Panel::copy_from`], and flushes after it.
///
/// ```
/// use core::cell::RefCell;
/// use critical_section::Mutex;
/// use ledchip::panel::NoBus;
/// use ledchip::panels::Tm1637Clock;
///
/// static PICTURE: Mutex<RefCell<Tm1637Clock<NoBus>>> =
///     Mutex::new(RefCell::new(Tm1637Clock::new(NoBus)));
///
/// critical_section::with(|cs| PICTURE.borrow_ref_mut(cs).set_time(12, 34));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct NoBus;

impl<Protocol> Carries<Protocol> for NoBus {}

/// # Drawing without the bus
impl<P: Board, B> Panel<P, B> {
    /// Takes over the picture, orientation, brightness and on or off of a panel of the same board.
    ///
    /// It does no I/O. The next flush sends only what differs from what this panel had.
    pub fn copy_from(&mut self, other: &Panel<P, impl Sized>) {
        self.driver.set_ram(*other.driver.ram());
        self.driver.set_on(other.driver.is_on());
        if let Some(level) = other.driver.level() {
            self.driver.set_level(level);
        }
        self.orientation = other.orientation;
    }
}
