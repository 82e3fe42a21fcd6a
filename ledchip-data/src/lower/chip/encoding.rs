//! How the driver's frames are spelled.

use super::Link;
use crate::chip::{Chip, Payload, Role, Step};

/// How the driver's frames are spelled.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Encoding {
    pub power_on_ms: u16,
    pub before_write: Option<u8>,
    pub addresses: Addresses,
    pub lookahead: u8,
    pub breaks: Vec<u8>,
    pub ram_link: Option<Link>,
    pub chain: Option<Chain>,
    pub control_opcode: Option<u8>,
    pub off_mask: u8,
    pub off_bits: u8,
    pub control_first: bool,
    pub starts_again_after_off: bool,
}

/// The command that starts a burst at each address.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Addresses {
    Linear { first: u8, step: u8 },
    Table(Vec<u8>),
}

/// A daisy chain of more than one chip.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Chain {
    pub length: u8,
    pub bytes_per_chip: u8,
    pub filler: [u8; 2],
}

impl Encoding {
    pub(super) fn of(chip: &Chip) -> Self {
        let (write, control) = (chip.write_command(), chip.control_command());
        let before_write = write.after.as_ref().and_then(|name| chip.command(name));
        let has_bursts = write.payload == Payload::Data && chip.ram.max_burst != Some(1);
        let mut steps = chip.startup.steps.iter();
        let first = steps.find(|step| matches!(step, Step::Ram | Step::Control));
        let (off_mask, off_bits) = off(chip);
        Self {
            power_on_ms: chip.power_on.wait_ms,
            before_write: before_write.map(|command| command.opcode),
            addresses: Addresses::of(chip),
            lookahead: if has_bursts { lookahead(chip) } else { 0 },
            breaks: if has_bursts { breaks(chip) } else { Vec::new() },
            ram_link: Link::for_ram(chip),
            chain: Chain::of(chip),
            control_opcode: control.argument.map(|_| control.opcode),
            off_mask,
            off_bits,
            control_first: first == Some(&Step::Control),
            starts_again_after_off: chip.startup.again_after_off,
        }
    }
}

/// A burst runs over as many unchanged bytes as it costs to start a new one.
fn lookahead(chip: &Chip) -> u8 {
    let has_data_command = chip.write_command().after.is_some();
    let has_i2c_address = !chip.framing.i2c_addresses.is_empty();
    let cost_of_a_burst = 1 + u8::from(has_data_command) + u8::from(has_i2c_address);
    (1 << (cost_of_a_burst + 1)) - 1
}

/// The addresses that a burst cannot run into.
fn breaks(chip: &Chip) -> Vec<u8> {
    let is_past_longest = |address| chip.ram.max_burst.is_some_and(|most| address % most == 0);
    (1..chip.ram.bytes)
        .filter(|&address| !chip.ram.continues_at(address.into()) || is_past_longest(address))
        .collect()
}

/// The bits of the control byte that switch the display off, and their values then.
fn off(chip: &Chip) -> (u8, u8) {
    let control = chip.control_command();
    if let Some(switch) = control.field(&Role::DisplayOn) {
        return (switch.mask(), 0);
    }
    let level = control.field(&Role::Brightness);
    let (level, code) = level
        .zip(chip.brightness.off_code)
        .expect("a checked chip can be switched off");
    (level.mask(), level.place(code))
}

impl Addresses {
    fn of(chip: &Chip) -> Self {
        let command = |code: &u8| chip.write_command().field_byte(|_| *code);
        let commands: Vec<_> = chip.ram.address_codes.iter().map(command).collect();
        let mut steps = commands.windows(2).map(|two| two[1].wrapping_sub(two[0]));
        let (first, step) = (commands[0], steps.next().unwrap_or(1));
        if steps.all(|other| other == step) {
            Self::Linear { first, step }
        } else {
            Self::Table(commands)
        }
    }
}

impl Chain {
    fn of(chip: &Chip) -> Option<Self> {
        let filler = chip.command(chip.framing.chain_filler.as_ref()?)?;
        (chip.chain > 1).then_some(Self {
            length: chip.chain,
            bytes_per_chip: chip.ram.bytes,
            filler: [filler.opcode, filler.argument.unwrap_or(0)],
        })
    }

    pub(super) fn frame_bytes(self) -> usize {
        usize::from(self.length) * self.filler.len()
    }
}
