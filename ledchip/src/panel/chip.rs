//! What a panel passes on to its chip's driver.

use core::fmt;

use super::wiring::Led;
use super::{Board, HasButtons, Keys, Orientation, Panel};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus, Transport};
use crate::{Brightness, Chip, Driver, Error};

/// # The board as a whole
impl<P: Board, B> Panel<P, B> {
    /// Takes the bus. It does no I/O. A new panel is blank, on, and at its brightest.
    pub fn new(bus: B) -> Self
    where
        B: Carries<<P::Chip as Chip>::Protocol>,
    {
        Self {
            driver: Driver::<P::Chip, B, P::Mode>::new(bus, P::Mode::default()),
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
    pub fn set_brightness(&mut self, brightness: Brightness<P::Chip>) {
        self.driver.set_brightness(brightness);
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.driver.is_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.driver.set_on(on);
    }

    /// Switches one LED of the picture. `NO_LED` is past the end of RAM, and so does nothing.
    pub(super) fn switch(&mut self, led: Led, lit: bool) {
        let bits = if lit { u8::MAX } else { 0 };
        self.driver.set_bits(led / 8, 1 << (led % 8), bits);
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
