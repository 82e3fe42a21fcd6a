//! The rules for any LED: it has a pin, and one job.

use std::collections::BTreeMap;

use super::one_or_more;
use crate::chip::{Chip, Mode};
use crate::limits;
use crate::panel::Led;
use crate::read::{Checked, Value, all, marked};
use crate::reference::notation::series;

/// The end of the longest chain of the largest chips.
pub(super) const LAST_ADDRESS: u16 = limits::RAM_BYTES as u16 * limits::CHAIN as u16 - 1;

/// The LEDs that have a job so far.
pub(super) struct Wiring<'a, 'c> {
    /// `None` after a mistake, which leaves the pins unknown.
    chip: Option<&'c Chip>,
    mode: Option<usize>,
    /// For each mode, the bits of each address that reach a pin.
    masks: Vec<Vec<u8>>,
    /// Whether the LEDs that are read now belong to one module, which is repeated afterwards.
    is_one_module: bool,
    jobs: BTreeMap<Led, (String, Value<'a>)>,
}

/// Where an LED's address and bit are written: in one value, or in two.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub address: Value<'a>,
    pub bit: Value<'a>,
}

impl<'a> Place<'a> {
    /// Whether the address stands alone, as that of a whole digit or row does.
    fn has_bare_address(self) -> bool {
        self.address
            .as_text()
            .is_some_and(|text| !text.contains('.'))
    }

    pub fn at(value: Value<'a>) -> Self {
        Self {
            address: value,
            bit: value,
        }
    }
}

impl<'a, 'c> Wiring<'a, 'c> {
    pub fn new(chip: Option<&'c Chip>, mode: Option<usize>, is_one_module: bool) -> Self {
        let masks = |chip: &Chip| {
            chip.modes
                .iter()
                .map(|it| it.wired_bits(&chip.ram))
                .collect()
        };
        Self {
            chip,
            mode,
            masks: chip.map(masks).unwrap_or_default(),
            is_one_module,
            jobs: BTreeMap::new(),
        }
    }

    /// How much RAM a grid takes, if the chip and its mode are known.
    pub fn bits_per_grid(&self) -> Option<u8> {
        Some(self.chip?.modes[self.mode?].bits_per_grid)
    }

    /// Gives the first module's jobs to the others too. Later LEDs may be on any chip.
    pub fn end_module(&mut self) {
        let was_one_module = std::mem::take(&mut self.is_one_module);
        let Some(chip) = self.chip.filter(|_| was_one_module) else {
            return;
        };
        for (led, (job, place)) in self.jobs.clone() {
            for module in 1..chip.chain {
                let address = led.address + u16::from(module) * u16::from(chip.ram.bytes);
                let job = format!("{job} in module {module}");
                self.jobs.insert(Led { address, ..led }, (job, place));
            }
        }
    }

    /// Reads `address.bit`, and gives that LED a job, such as "the icon `Usb`".
    pub fn led(&mut self, value: Value<'a>, job: &str) -> Checked<Led> {
        let led = notation(value)?;
        self.assign(led, Place::at(value), job)
    }

    /// Reads one LED, or a list of LEDs that light together.
    pub fn leds(&mut self, value: Value<'a>, job: &str) -> Checked<Vec<Led>> {
        all(one_or_more(value)?
            .into_iter()
            .map(|item| self.led(item, job)))
    }

    /// Gives an LED a job.
    pub fn assign(&mut self, led: Led, place: Place<'a>, job: &str) -> Checked<Led> {
        self.check_pin(led, place, job)?;
        if let Some((first_job, first)) = self.jobs.get(&led) {
            let message = if first_job == job {
                format!("the LED {led} stands twice in {job}")
            } else {
                format!("the LED {led} is used twice: for {first_job}, and for {job}")
            };
            let hint = "an LED has one job; write `none` for a segment or dot that is not there";
            return place.bit.error(message).also(*first).hint(hint).fail();
        }
        self.jobs.insert(led, (job.to_owned(), place.bit));
        Ok(led)
    }

    fn check_pin(&self, led: Led, place: Place<'a>, job: &str) -> Checked<()> {
        let Some(chip) = self.chip else {
            return Ok(());
        };
        self.check_in_ram(chip, led, place, job)?;
        let has_pin = |mode: &usize| self.mask(*mode, led) >> led.bit & 1 == 1;
        let Some(mode) = self.mode.filter(|mode| !has_pin(mode)) else {
            return Ok(());
        };
        let mask = self.mask(mode, led);
        let (culprit, mut hint) = if mask == 0 {
            let hint = format!("no bit of address {} has one", led.address);
            (place.address, hint)
        } else {
            let bits = (0..8).filter(|bit| mask >> bit & 1 == 1);
            let bits = series(bits.map(|bit: u8| bit.to_string()), "and");
            let hint = format!("at address {}, the bits with a pin are {bits}", led.address);
            (place.bit, hint)
        };
        let others = (0..chip.modes.len()).filter(has_pin);
        let others = Vec::from_iter(others.map(|mode| format!("`{}`", chip.modes[mode].name())));
        let mode = &chip.modes[mode];
        if !others.is_empty() {
            hint += &format!("; {led} has a pin in mode {}", series(others, "or"));
        } else if place.has_bare_address() {
            hint += &grid_start_hint(mode, led.address % u16::from(chip.ram.bytes));
        }
        let message = format!(
            "the LED {led}, for {job}, has no pin in mode {} of {}",
            mode.name(),
            chip.name
        );
        culprit.error(message).hint(hint).fail()
    }

    fn check_in_ram(&self, chip: &Chip, led: Led, place: Place<'a>, job: &str) -> Checked<()> {
        let (bytes, advice) = if self.is_one_module {
            let advice = "; with `modules`, give the wiring of the first chip alone";
            (chip.ram.bytes.into(), advice)
        } else {
            (chip.picture_bytes(), "")
        };
        if usize::from(led.address) < bytes {
            return Ok(());
        }
        let message = format!(
            "the LED {led}, for {job}, is past the end of the RAM of {}",
            chip.name
        );
        let last = bytes - 1;
        let hint = format!("its addresses go from 0 to {last}, and are written in decimal{advice}");
        place.address.error(message).hint(hint).fail()
    }

    /// The bits of an LED's byte that reach a pin in a mode.
    fn mask(&self, mode: usize, led: Led) -> u8 {
        let masks = &self.masks[mode];
        masks[usize::from(led.address) % masks.len()]
    }
}

/// Where grids start, if `address` is inside one.
fn grid_start_hint(mode: &Mode, address: u16) -> String {
    match u16::from(mode.bits_per_grid.div_ceil(8)) {
        bytes if address % bytes == 0 => String::new(),
        2 => "; on this chip, a grid starts at an even address".into(),
        bytes => format!("; on this chip, a grid starts at a multiple of {bytes}"),
    }
}

fn notation(value: Value<'_>) -> Checked<Led> {
    let decimal = |text: &str| {
        let number = text.parse::<u16>().ok();
        number.filter(|number| number.to_string() == text)
    };
    let address = |text: &str| decimal(text).or_else(|| marked(text)?.try_into().ok());
    let hint = "write `address.bit`, as in `8.4` for bit 4 of address 8";
    let (address, bit) = value.parse("an LED", hint, |text| {
        let (before, after) = text.split_once('.')?;
        address(before).zip(decimal(after))
    })?;
    let hint = match bit {
        0..8 => {
            let bit = bit as u8;
            return Ok(Led { address, bit });
        }
        8..32 if address <= LAST_ADDRESS => format!(
            "a grid's bit {bit} lies in a later byte: write `{}.{}`",
            address + bit / 8,
            bit % 8
        ),
        _ => "bits go from 0 to 7".into(),
    };
    let error = value.error(format!("a byte has no bit {bit}"));
    error.hint(hint).fail()
}
