//! Finds out how an unknown board is wired, in the notation of a panel's YAML.

use core::fmt;

use super::Driver;
use crate::chip::keys::Keys;
use crate::chip::{Chip, Grid, HasKeys, Mode, Segment, place};

/// Lights the LEDs of the chip `C` one at a time, and names the keys that are pressed.
///
/// It does no I/O, so it serves blocking and async firmware alike.
///
/// ```
/// # use ledchip::{bus::ThreeWire, chips::tm1638, sim::Sim};
/// # let sim = Sim::<tm1638::Chip>::new();
/// # let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
/// use ledchip::chips::tm1638::Tm1638;
/// use ledchip::finder::Finder;
///
/// let mut chip = Tm1638::new(bus);
/// let mut finder = Finder::new();
/// while let Some(led) = finder.light_next(&mut chip) {
///     chip.flush()?;
///     println!("{led}"); // 0.0, 0.1, …, 15.1
///     // Wait here, and note what is lit.
///     for key in finder.newly_pressed(chip.read_keys()?) {
///         println!("{key}"); // Ks1K3
///     }
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Finder<C> {
    lit: Option<Led>,
    held: Keys<C>,
}

/// One bit of a chip's RAM. It prints as a panel's YAML writes it: `address.bit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Led {
    address: u8,
    bit: u8,
}

impl Led {
    /// Its byte of RAM, from 0.
    pub fn address(self) -> u8 {
        self.address
    }

    /// Its bit of that byte, from 0 to 7.
    pub fn bit(self) -> u8 {
        self.bit
    }
}

impl<C: Chip> Finder<C> {
    /// A finder that stands before the first LED.
    pub fn new() -> Self {
        Self {
            lit: None,
            held: Keys::default(),
        }
    }

    /// Makes the next LED that has a pin in the chip's mode the only one in the picture.
    ///
    /// After the last LED it blanks the picture and returns `None`; the call after that starts
    /// again. Flush to see the change.
    pub fn light_next<B, M: Mode<C>, const TAKES_MODE: bool>(
        &mut self,
        chip: &mut Driver<C, B, M, TAKES_MODE>,
    ) -> Option<Led> {
        let later = leds::<C, M>().filter(|led| Some(*led) > self.lit);
        self.light(later.min(), chip)
    }

    /// [`light_next`](Self::light_next), but backwards.
    pub fn light_previous<B, M: Mode<C>, const TAKES_MODE: bool>(
        &mut self,
        chip: &mut Driver<C, B, M, TAKES_MODE>,
    ) -> Option<Led> {
        let earlier = leds::<C, M>().filter(|led| self.lit.is_none_or(|lit| *led < lit));
        self.light(earlier.max(), chip)
    }

    fn light<B, M: Mode<C>, const TAKES_MODE: bool>(
        &mut self,
        led: Option<Led>,
        chip: &mut Driver<C, B, M, TAKES_MODE>,
    ) -> Option<Led> {
        chip.clear();
        if let Some(Led { address, bit }) = led {
            chip.set_bits(address, 0xFF, 1 << bit);
        }
        self.lit = led;
        led
    }

    /// Takes what `read_keys` returned, and names the keys that were not held the time before.
    pub fn newly_pressed(&mut self, held: Keys<C>) -> impl Iterator<Item = &'static str> + use<C>
    where
        C: HasKeys,
    {
        let before = core::mem::replace(&mut self.held, held);
        let pressed = held.iter().filter(move |key| !before.contains(*key));
        pressed.map(C::key_name)
    }
}

/// Every LED that has a pin in the mode `M`.
fn leds<C: Chip, M: Mode<C>>() -> impl Iterator<Item = Led> {
    Grid::<M>::all().flat_map(|grid| {
        Segment::all().filter_map(move |segment| {
            let (address, bit) = place::locate(grid, segment);
            let address = address.try_into().ok()?;
            Some(Led { address, bit })
        })
    })
}

impl<C: Chip> Default for Finder<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C> fmt::Debug for Finder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut finder = f.debug_struct("Finder");
        finder.field("lit", &self.lit).finish_non_exhaustive()
    }
}

impl fmt::Display for Led {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.address, self.bit)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Led {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=u8}.{=u8}", self.address, self.bit);
    }
}
