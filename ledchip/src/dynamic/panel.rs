//! The panel of a board that is only known at run time.

use core::fmt;
use core::ops::RangeBounds;
use std::format;
use std::vec::Vec;

use ledchip_model::lower::panel::colors;

use super::{AnyBus, Board, DescriptionError, Driver, wiring};
use crate::Error;
use crate::bus::{Bus, ReadBus};
use crate::draw::wiring::{Wired, Wiring, turn};
use crate::draw::{Controls, Share, Style};
use crate::panel::matrix::Matrix;
use crate::panel::methods::{pixel_methods, whole_display_methods};
use crate::panel::{
    Float, Flush, Glyph, InColor, Integer, Orientation, Outcome, Screen, ScreenDigits, Scroll,
};

/// Drives a [`Board`] on the blocking bus `B`, as the generated [`Panel`](crate::panel::Panel) does.
///
/// Icons, colours and keys go by their names in the description. Drawing on a part that the board
/// lacks is an overflow. Brightness, on and off, and `clear` are methods of [`Screen`].
///
/// ```
/// use ledchip::bus::ThreeWire;
/// use ledchip::dynamic::{Board, Panel};
///
/// # let sim = ledchip::sim::PanelSim::<ledchip::panels::x96_max::Board>::new();
/// # let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
/// let board = Board::built_in("X96Max")?; // or Board::open("my_board.yaml")?
/// let mut panel = Panel::new(&board, bus)?;
/// panel.set_time(12, 34);
/// panel.set_icon("Usb", true)?;
/// panel.flush()?;
/// # assert_eq!(sim.text(), "12:34");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Panel<B> {
    board: Board,
    wiring: &'static Wiring,
    driver: Driver<B>,
    orientation: Orientation,
}

/// # The board as a whole
impl<B> Panel<B> {
    /// Takes the bus. It does no I/O. A new panel is blank, on, and at its brightest.
    pub fn new(board: &Board, bus: B) -> Result<Self, DescriptionError>
    where
        B: AnyBus,
    {
        Ok(Self {
            driver: Driver::in_mode(board.chip(), bus, board.model().mode)?,
            wiring: wiring::of(board.model()),
            board: board.clone(),
            orientation: Orientation::Upright,
        })
    }

    /// Gives the bus back. The board keeps showing what was last flushed.
    pub fn release(self) -> B {
        self.driver.release()
    }

    /// The chip's driver, which holds the picture.
    pub fn driver(&self) -> &Driver<B> {
        &self.driver
    }

    /// The chip's driver, for its levels, and for LEDs that the description leaves out.
    pub fn driver_mut(&mut self) -> &mut Driver<B> {
        &mut self.driver
    }

    /// Which way up the board is mounted.
    pub fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// Says which way up the board is mounted, as
    /// [`Panel::set_orientation`](crate::panel::Panel::set_orientation) does.
    pub fn set_orientation(&mut self, orientation: Orientation) -> Outcome {
        if orientation == self.orientation {
            return Outcome::default();
        }
        let picture = self.driver.ram().to_vec();
        turn(self, &picture, |panel| panel.orientation = orientation)
    }

    /// Sends what changed since the last flush.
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

    /// The names of the keys that are held, in the order of the description. A board with no keys
    /// is not asked, and gives none.
    pub fn read_keys(&mut self) -> Result<Vec<&str>, Error<B::Error>>
    where
        B: ReadBus,
    {
        let keys = &self.board.model().keys;
        if keys.is_empty() {
            return Ok(Vec::new());
        }
        let chip_keys = self.driver.read_keys()?;
        let held = keys
            .iter()
            .filter(|key| chip_keys.contains(&&*key.chip_key));
        Ok(held.map(|key| key.name.as_str()).collect())
    }
}

/// # Text, numbers and times
///
/// On a board with several rows of digits, the setters use the top row.
impl<B> Panel<B> {
    whole_display_methods!(where []);

    /// A part of the display, or with `..` all its rows, to write to with options.
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> ScreenDigits<'_> {
        ScreenDigits::new(Style::part(range, self.wiring.digits.count), self)
    }

    /// One row of digits, counted from 0 at the viewer's top. One that does not exist is empty.
    pub fn row(&mut self, index: usize) -> ScreenDigits<'_> {
        let digits = self.wiring.digits.row(index, self.orientation);
        ScreenDigits::new(Style::row(digits), self)
    }

    fn top_row(&mut self) -> ScreenDigits<'_> {
        self.row(0)
    }
}

/// # Icons, LEDs, bars and pixels
///
/// Where LEDs or pixels have colours, the methods that name none light the first.
impl<B> Panel<B> {
    /// Switches the icon of this name.
    pub fn set_icon(&mut self, name: &str, lit: bool) -> Result<(), DescriptionError> {
        let model = self.board.model();
        let names = model.icons.iter().map(|icon| icon.name.as_str());
        let icon = self.find("icon", name, names, &model.aliases.icons)?;
        self.store_icon(icon, lit);
        Ok(())
    }

    /// Switches one of the row of LEDs, which count from 0 at the left of the upright board.
    pub fn set_led(&mut self, index: usize, lit: bool) -> Outcome {
        self.store_led(index, |row| lit && row == 0)
    }

    /// Lights one of the row of LEDs in the colour of this name.
    pub fn set_led_color(&mut self, index: usize, name: &str) -> Result<Outcome, DescriptionError> {
        let parts = self.parts_of_color(name)?;
        if self
            .board
            .model()
            .leds
            .iter()
            .any(|row| row.color.is_none())
        {
            return Err(self.lacks("LEDs with colours"));
        }
        Ok(self.store_led(index, |row| parts.contains(&row)))
    }

    /// Lights the first `level` steps of the bar. A level past its end fills it.
    pub fn set_level(&mut self, level: usize) -> Outcome {
        self.store_level(level)
    }

    /// The level that fills the bar.
    pub fn max_level(&self) -> usize {
        self.full_level()
    }

    /// How many columns the matrix has.
    pub fn width(&self) -> usize {
        self.wiring.matrix.width
    }

    /// How many rows the matrix has.
    pub fn height(&self) -> usize {
        self.wiring.matrix.height
    }

    pixel_methods!(where []);

    /// The matrix as a plain one, whose lit pixels have the colour of this name.
    pub fn in_color(&mut self, name: &str) -> Result<InColor<'_>, DescriptionError> {
        let parts = self.parts_of_color(name)?;
        if self
            .board
            .model()
            .matrix
            .iter()
            .all(|plane| plane.color.is_none())
        {
            return Err(self.lacks("matrix with colours"));
        }
        let planes = (0..u8::BITS as usize).filter(|plane| parts.contains(plane));
        Ok(InColor::new(self, planes.map(|plane| 1 << plane).sum()))
    }

    fn parts_of_color(&self, name: &str) -> Result<Vec<usize>, DescriptionError> {
        let model = self.board.model();
        let mut colors = colors(model);
        let names = colors.iter().map(|color| color.name.as_str());
        let index = self.find("colour", name, names, &model.aliases.colors)?;
        Ok(colors.swap_remove(index).parts)
    }

    /// The index of a present or former name among `names`.
    fn find<'a>(
        &self,
        kind: &str,
        name: &str,
        names: impl Iterator<Item = &'a str>,
        aliases: &[ledchip_model::chip::Alias],
    ) -> Result<usize, DescriptionError> {
        let alias = aliases.iter().find(|alias| alias.old == name);
        let present = alias.map_or(name, |alias| &alias.new);
        let names = Vec::from_iter(names);
        match names.iter().position(|known| *known == present) {
            Some(index) => Ok(index),
            None if names.is_empty() => Err(self.lacks(&format!("{kind}s"))),
            None => Err(self.lacks(&format!("{kind} {name:?}: it has {}", names.join(", ")))),
        }
    }

    fn lacks(&self, part: &str) -> DescriptionError {
        DescriptionError::new(format!("{} has no {part}", self.board.name()))
    }
}

impl<B> Wired for Panel<B> {
    fn wiring(&self) -> &'static Wiring {
        self.wiring
    }

    fn seen(&self) -> Orientation {
        self.orientation
    }

    fn picture(&self) -> &[u8] {
        self.driver.ram()
    }

    fn store_bits(&mut self, address: usize, mask: u8, bits: u8) {
        self.driver.set_bits(address, mask, bits);
    }
}

impl<B> Controls for Panel<B> {
    fn brightness_share(&self) -> Share {
        Share::of_levels(self.driver.level(), self.driver.level_count().into())
    }

    fn set_brightness_share(&mut self, share: Share) {
        let level = share.nearest_level(self.driver.level_count().into());
        // Only an LCD refuses that level, and a screen leaves its contrast alone.
        self.driver.set_level(level).ok();
    }

    fn is_switched_on(&self) -> bool {
        self.driver.is_on()
    }

    fn switch_display(&mut self, on: bool) {
        self.driver.set_on(on);
    }

    fn blank_picture(&mut self) {
        self.driver.clear();
    }
}

impl<B> Screen for Panel<B> {}

impl<B> Matrix for Panel<B> {}

impl<B: Bus> Flush for Panel<B> {
    type Error = Error<B::Error>;

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.driver.flush()
    }

    fn refresh(&mut self) -> Result<(), Self::Error> {
        self.driver.refresh()
    }
}

impl<B> fmt::Debug for Panel<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.board.name())
            .field("driver", &self.driver)
            .field("orientation", &self.orientation)
            .finish()
    }
}
