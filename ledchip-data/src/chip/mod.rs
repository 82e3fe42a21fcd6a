//! A chip: plain data that reads like its YAML, and is right by construction.

mod about;
mod alias;
mod bus;
mod command;
mod display;
mod framing;
mod keys;
mod sequence;

pub use about::{About, Basis, Erratum, Source};
pub use alias::{Alias, Aliases};
pub use bus::{Ack, BitOrder, Bus, Clock, Parity};
pub use command::{Command, Field, Output, Payload, Role, Setting, find_command};
pub use display::{
    Brightness, Counter, Duty, Font, Leds, Level, Mode, PinNames, PowerOn, Ram, Technology,
};
pub use framing::{Framing, Header, Headers};
pub use keys::{KeyBit, KeyCode, KeyLayout, Keys};
pub use sequence::{Frame, Sequence, Startup, Step};

use crate::case::upper_camel_case;
use crate::{Diagnostics, SourceFile, limits};

/// A checked description, with `extends` resolved.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    /// The version that its own file states, or else 1.
    pub format: u32,
    /// The name as the maker prints it.
    pub name: String,
    /// The names of the chips that it extends, nearest first.
    pub lineage: Vec<String>,
    /// What only the documentation needs. A clone inherits none of it.
    pub about: About,
    /// What kind of display it drives.
    pub technology: Technology,
    /// Which LEDs it drives, if known.
    pub leds: Option<Leds>,
    /// The wires and their timing.
    pub bus: Bus,
    /// What a frame holds besides a command and its data.
    pub framing: Framing,
    /// How many of the chip are daisy-chained: 1, unless it has a `chain_filler`. All other fields
    /// describe one chip. The driver's picture has their RAMs in a row, from the chip at the MCU.
    pub chain: u8,
    /// Every command, in file order.
    pub commands: Vec<Command>,
    /// The display memory.
    pub ram: Ram,
    /// At least one display mode.
    pub modes: Vec<Mode>,
    /// The index of the mode to take where none is asked for, if the file names one.
    pub default_mode: Option<usize>,
    /// Whether a command that changes the mode, apart from the control command, switches the
    /// display off.
    pub mode_change_switches_off: bool,
    /// What the chip shows for a byte in a grid that the field `decode` has picked.
    pub font: Option<Font>,
    /// The PWM table.
    pub brightness: Brightness,
    /// The key scan, if it has one whose layout is known.
    pub keys: Option<Keys>,
    /// The state after power-on.
    pub power_on: PowerOn,
    /// How the driver starts the chip.
    pub startup: Startup,
    /// What the datasheet shows on the wire. A clone inherits none of it.
    pub sequences: Vec<Sequence>,
    /// Names that earlier releases had. A clone inherits none of them.
    pub aliases: Aliases,
    /// The chip's own file, then its ancestors'.
    pub files: Vec<SourceFile>,
    /// What is legal in those files, and almost surely a slip.
    pub warnings: Diagnostics,
}

impl Chip {
    /// The name of the generated module: `sm1628c`.
    pub fn module_name(&self) -> String {
        self.name.to_ascii_lowercase()
    }

    /// The name of the generated driver: `Sm1628c`.
    pub fn type_name(&self) -> String {
        upper_camel_case(&self.module_name())
    }

    /// Whether its generated enums are `non_exhaustive`.
    pub fn has_open_enums(&self) -> bool {
        crate::has_open_enums(self.format)
    }

    /// The one command that writes RAM.
    pub fn write_command(&self) -> &Command {
        self.command_with(&Role::Address)
            .expect("a checked chip has a command with an address")
    }

    /// The one command that switches the display on and off, by `display_on` or else by a level.
    pub fn control_command(&self) -> &Command {
        Role::control_owner(&self.commands).expect("a checked chip can be switched off")
    }

    /// The commands whose fields the driver remembers: the control command, those with the
    /// brightness or an output, then those of the start-up that have settings, in its order.
    /// There are at most [`limits::REGISTERS`]; further settings keep their defaults.
    pub fn registers(&self) -> Vec<&Command> {
        let mut registers = vec![self.control_command()];
        let needed = self.commands.iter().filter(|it| it.must_be_remembered());
        let started = self.startup.steps.iter().filter_map(|step| match step {
            Step::Command(name) => self.command(name).filter(|it| it.has_settings()),
            _ => None,
        });
        for command in needed.chain(started) {
            if registers.iter().all(|known| known.name != command.name) {
                registers.push(command);
            }
        }
        registers.truncate(limits::REGISTERS.into());
        registers
    }

    /// The command that a frame begins with. On a chip with headers, `header` is the frame's.
    pub fn command_for(&self, first_byte: u8, header: Option<Header>) -> Option<&Command> {
        find_command(&self.commands, &self.framing, first_byte, header)
    }

    /// The mode to show in an example: the default one, the one at power-on, or the first.
    pub fn usual_mode(&self) -> &Mode {
        &self.modes[self.default_mode.or(self.power_on.mode).unwrap_or(0)]
    }

    /// The size of the driver's picture: the RAM of every chip in the chain.
    pub fn picture_bytes(&self) -> usize {
        usize::from(self.ram.bytes) * usize::from(self.chain)
    }

    /// The command that the driver reads keys with: the first that can.
    pub fn read_command(&self) -> Option<&Command> {
        self.commands.iter().find(|c| c.payload == Payload::Keys)
    }

    /// The command that has a field in this role.
    pub fn command_with(&self, role: &Role) -> Option<&Command> {
        role.owner(&self.commands)
    }

    /// Whether an I²C controller can drive it, though it has no address.
    pub fn is_like_i2c(&self) -> bool {
        self.bus.acknowledges() && self.has_frames_like_i2c()
    }

    /// Whether its ACK is optional, and an I²C controller could drive it. Such a chip takes the
    /// buses of chips with an ACK, and those of chips with none.
    pub fn takes_either_bus(&self) -> bool {
        self.framing.ack_is_optional && self.has_frames_like_i2c()
    }

    /// Whether a controller could drive it, given ACKs. It sends bit 7 first, and takes bit 0 of a
    /// frame for the direction.
    pub fn has_frames_like_i2c(&self) -> bool {
        let tells_direction = |command: &Command| match command.payload {
            Payload::Keys | Payload::Input { .. } => command.opcode & 1 == 1,
            _ => command.encode(|_| 0xFF)[0] & 1 == 0,
        };
        matches!(
            self.bus,
            Bus::TwoWire {
                bit_order: BitOrder::MsbFirst,
                ..
            }
        ) && self.framing.i2c_addresses.is_empty()
            && self.commands.iter().all(tells_direction)
    }

    /// The command of this name.
    pub fn command(&self, name: &str) -> Option<&Command> {
        self.commands.iter().find(|c| c.name == name)
    }
}
