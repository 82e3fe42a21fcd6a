//! The rules for any LED: it has a pin, and one job.

use super::some_items;
use crate::chip::{Chip, Mode};
use crate::panel::Led;
use crate::read::{Checked, Value, all, marked};
use crate::reference::notation::series;

/// The most RAM that a chip can have.
const ADDRESSES: u8 = 16;

/// The LEDs that have a job so far.
pub(super) struct Wiring<'a, 'c> {
    /// `None` after a mistake, which leaves the pins unknown.
    chip: Option<&'c Chip>,
    mode: Option<usize>,
    /// By address and bit. Without a chip, any address is taken.
    jobs: Vec<Option<(String, Value<'a>)>>,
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
    pub fn new(chip: Option<&'c Chip>, mode: Option<usize>) -> Self {
        Self {
            chip,
            mode,
            jobs: vec![None; 256 * 8],
        }
    }

    /// Reads `address.bit`, and gives that LED a job, such as "the icon `Usb`".
    pub fn led(&mut self, value: Value<'a>, job: &str) -> Checked<Led> {
        let led = notation(value)?;
        self.assign(led, Place::at(value), job)
    }

    /// Reads one LED, or a list of LEDs that light together.
    pub fn leds(&mut self, value: Value<'a>, job: &str) -> Checked<Vec<Led>> {
        let items = if value.is_list() {
            some_items(value)?
        } else {
            vec![value]
        };
        all(items.into_iter().map(|item| self.led(item, job)))
    }

    /// Gives an LED a job.
    pub fn assign(&mut self, led: Led, place: Place<'a>, job: &str) -> Checked<Led> {
        self.check_pin(led, place, job)?;
        let slot = &mut self.jobs[usize::from(led.address) * 8 + usize::from(led.bit)];
        if let Some((first_job, first)) = slot {
            let message = match first_job == job {
                true => format!("the LED {led} stands twice in {job}"),
                false => format!("the LED {led} is used twice: for {first_job}, and for {job}"),
            };
            let hint = "an LED has one job; write `none` for a segment or dot that is not there";
            return place.bit.error(message).also(*first).hint(hint).fail();
        }
        *slot = Some((job.to_owned(), place.bit));
        Ok(led)
    }

    fn check_pin(&self, led: Led, place: Place<'a>, job: &str) -> Checked<()> {
        let Some(chip) = self.chip else {
            return Ok(());
        };
        if usize::from(led.address) >= chip.picture_bytes() {
            let message = format!(
                "the LED {led}, for {job}, is past the end of the RAM of {}",
                chip.name
            );
            let hint = format!(
                "its addresses go from 0 to {}, and are written in decimal",
                chip.ram.bytes - 1
            );
            return place.address.error(message).hint(hint).fail();
        }
        let has_pin = |mode: &Mode| wired_bits(chip, mode, led.address).contains(&led.bit);
        let Some(mode) = self
            .mode
            .map(|mode| &chip.modes[mode])
            .filter(|mode| !has_pin(mode))
        else {
            return Ok(());
        };
        let bits = wired_bits(chip, mode, led.address);
        let mut hint = match bits.is_empty() {
            true => format!("no bit of address {} has one", led.address),
            false => format!(
                "at address {}, the bits with a pin are {}",
                led.address,
                series(bits.iter().map(u8::to_string), "and")
            ),
        };
        let others: Vec<_> = chip
            .modes
            .iter()
            .filter(|mode| has_pin(mode))
            .map(|mode| format!("`{}`", mode.name()))
            .collect();
        if !others.is_empty() {
            hint += &format!("; {led} has a pin in mode {}", series(others, "or"));
        } else if place.has_bare_address()
            && led.address % u16::from(mode.bits_per_grid.div_ceil(8)) != 0
        {
            hint += "; on this chip, a grid starts at an even address";
        }
        let message = format!(
            "the LED {led}, for {job}, has no pin in mode {} of {}",
            mode.name(),
            chip.name
        );
        let culprit = if bits.is_empty() {
            place.address
        } else {
            place.bit
        };
        culprit.error(message).hint(hint).fail()
    }
}

/// The bits of an address that reach a pin.
fn wired_bits(chip: &Chip, mode: &Mode, address: u16) -> Vec<u8> {
    let masks = mode.wired_bits(&chip.ram);
    let mask = masks[usize::from(address) % masks.len()];
    (0..8).filter(|bit| mask >> bit & 1 == 1).collect()
}

fn notation(value: Value<'_>) -> Checked<Led> {
    let decimal = |text: &str| {
        text.parse::<u8>()
            .ok()
            .filter(|number| number.to_string() == text)
    };
    let address = |text: &str| decimal(text).or_else(|| marked(text)?.try_into().ok());
    let hint = "write `address.bit`, as in `8.4` for bit 4 of address 8";
    let (address, bit) = value.parse("an LED", hint, |text| {
        let (before, after) = text.split_once('.')?;
        address(before).zip(decimal(after))
    })?;
    if bit > 7 {
        let hint = match bit < 16 && address < ADDRESSES {
            true => format!(
                "a grid's bit {bit} lies in its next byte: write `{}.{}`",
                address + 1,
                bit - 8
            ),
            false => "bits go from 0 to 7".into(),
        };
        return value
            .error(format!("a byte has no bit {bit}"))
            .hint(hint)
            .fail();
    }
    Ok(Led {
        address: address.into(),
        bit,
    })
}
