//! What a panel passes on to its chip's driver.

use core::fmt;

use super::methods::brightness_methods;
use super::{Board, HasButtons, Keys, Orientation, Panel};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Reaches, ReadBus, Transport};
use crate::{Brightness, Driver, Error};

/// # The board as a whole
impl<P: Board, B> Panel<P, B> {
    /// Takes the bus. It does no I/O. A new panel is blank, on, and at its brightest.
    pub const fn new<Via>(bus: B) -> Self
    where
        B: Reaches<P::Chip, Via>,
    {
        Self {
            driver: Driver::<P::Chip, B, P::Mode>::new(bus, P::MODE),
            orientation: Orientation::Upright,
        }
    }

    /// Gives the bus back. The board keeps showing what was last flushed.
    pub fn release(self) -> B {
        self.driver.release()
    }

    /// The chip's driver, which holds the picture.
    pub fn driver(&self) -> &Driver<P::Chip, B, P::Mode> {
        &self.driver
    }

    /// The chip's driver, for its options, and for LEDs that the description leaves out.
    pub fn driver_mut(&mut self) -> &mut Driver<P::Chip, B, P::Mode> {
        &mut self.driver
    }

    /// Blanks everything: digits, icons, LEDs and pixels.
    pub fn clear(&mut self) {
        self.driver.clear();
    }

    /// The brightness, which is kept while the display is off.
    pub fn brightness(&self) -> Brightness<P::Chip> {
        self.driver.brightness()
    }

    /// Sets the brightness. It does not switch the display on.
    ///
    /// On an LCD, no method for brightness compiles:
    ///
    /// ```compile_fail,E0080
    /// use ledchip::{panel::NoBus, panels::Ht1621SixDigit};
    ///
    /// Ht1621SixDigit::new(NoBus).set_brightness_percent(50);
    /// ```
    pub fn set_brightness(&mut self, brightness: Brightness<P::Chip>) {
        self.driver.set_brightness(brightness);
    }

    brightness_methods!(check: Brightness::<P::Chip>::MAX);

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.driver.is_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.driver.set_on(on);
    }
}

/// # Sending and reading
impl<P: Board, B: Transport> Panel<P, B> {
    /// Sends what changed since the last flush, as [`Driver::flush`] does.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        self.driver.flush()
    }

    /// Sends everything again, as a chip needs after a brown-out. It never blanks the display.
    pub fn refresh(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        self.driver.refresh()
    }

    /// Reads the keys that are held. [`KeyEvents`](super::KeyEvents) debounces them.
    pub fn read_keys(&mut self) -> Result<Keys<P>, Error<B::Error>>
    where
        P: HasButtons,
        B: ReadBus,
    {
        self.driver.read_keys().map(Keys::among)
    }

    /// [`flush`](Self::flush), but async. If it is dropped, the next flush starts up again.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.driver.flush_async().await
    }

    /// [`refresh`](Self::refresh), but async.
    pub async fn refresh_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.driver.refresh_async().await
    }

    /// [`read_keys`](Self::read_keys), but async.
    pub async fn read_keys_async(&mut self) -> Result<Keys<P>, Error<B::Error>>
    where
        P: HasButtons,
        B: AsyncReadBus,
    {
        self.driver.read_keys_async().await.map(Keys::among)
    }
}

impl<P: Board, B> fmt::Debug for Panel<P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(P::NAME)
            .field("driver", &self.driver)
            .field("orientation", &self.orientation)
            .finish()
    }
}
